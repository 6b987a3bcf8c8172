# Sourced by the project's scripts, with $root set. Defines `maven`, which runs Maven 3.9 or later.

maven_version=3.9.16

fail() {
  echo "qoca: $*" >&2
  exit 2
}

# Installs Debian packages if that needs no password; otherwise prints the command and fails.
install_packages() {
  local as_root=() command="apt-get install -y $*"
  command -v apt-get >/dev/null || fail "install your system's counterparts of these Debian packages: $*"
  if [ "$(id -u)" != 0 ]; then
    sudo -n true 2>/dev/null || fail "some packages are missing. Run: sudo $command"
    as_root=(sudo -n)
  fi
  echo "qoca: installing $*" >&2
  { "${as_root[@]}" apt-get update -qq && "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive $command -qq --no-install-recommends; } \
    >/dev/null </dev/null || fail "that failed. Run: sudo $command"
}

need_jdk() {
  local javac=${JAVA_HOME:+$JAVA_HOME/bin/}javac
  command -v "$javac" >/dev/null || install_packages default-jdk-headless
  "$javac" --release 17 -version >/dev/null 2>&1 || fail "building needs a JDK of version 17 or later; set JAVA_HOME to one"
}

# An older Maven fetches the newer one by its coordinates, so the user's own mirror is used.
find_maven() {
  local home=$root/.cache/apache-maven-$maven_version
  need_jdk
  if [ ! -x "$home/bin/mvn" ]; then
    command -v mvn >/dev/null || install_packages maven
    case $(cd / && mvn -B -version 2>/dev/null) in
      *"Apache Maven 3.9."* | *"Apache Maven 3."[1-9][0-9].*) mvn=mvn; return ;;
    esac
    echo "qoca: fetching Maven $maven_version, which Tycho needs" >&2
    local download
    download=$(mktemp -d)
    (cd "$download" && mvn -B -q org.apache.maven.plugins:maven-dependency-plugin:3.8.1:copy \
      -Dartifact=org.apache.maven:apache-maven:$maven_version:tar.gz:bin -DoutputDirectory=. >&2 &&
      tar -xzf apache-maven-*.tar.gz) || fail "could not fetch Maven $maven_version"
    mkdir -p "$root/.cache"
    mv "$download/apache-maven-$maven_version" "$home"
    rm -rf "$download"
  fi
  mvn=$home/bin/mvn
}

maven() {
  [ -n "${mvn:-}" ] || find_maven
  "$mvn" -B --no-transfer-progress "$@"
}
