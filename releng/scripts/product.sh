# Sourced after maven.sh. Finds the built product, and builds it when it is missing or stale.

installed=$root/releng/org.qoca.product/target/products/qoca

product_folder() {
  local arch
  case $(uname -m) in
    arm64 | aarch64) arch=aarch64 ;;
    *) arch=x86_64 ;;
  esac
  case $(uname) in
    Darwin) echo "$installed/macosx/cocoa/$arch/QOCA.app/Contents/Eclipse" ;;
    *) echo "$installed/linux/gtk/$arch" ;;
  esac
}

# Arguments are further sources to watch. A folder counts too, since deleting a file changes only it.
is_stale() {
  [ ! -f "$installed/complete" ] || [ -n "$(
    find "$root"/{pom.xml,bundles,features,examples} "$root"/releng/org.qoca.{product,target} "$@" \
      \( -name target -o -name '.*' -o -name pom.tycho \) -prune -o \
      \( -type f -o -path '*/src/*' \) -newer "$installed/complete" -print -quit
  )" ]
}

build_if_stale() {
  is_stale "$@" || return 0
  mkdir -p "$root/.cache"
  (
    # Of two commands started at once, the second waits for the first one's build.
    if command -v flock >/dev/null; then flock 9; fi
    is_stale "$@" || exit 0
    echo "qoca: building, which takes a minute or two" >&2
    local log=$root/.cache/build.log
    find_maven
    if ! maven -f "$root/pom.xml" clean package -Dquick </dev/null 2>&1 | tee "$log" |
      sed -u -n 's/^\[INFO\] Building \(.*\) [^ ]*SNAPSHOT *\(\[[0-9/]*\]\)$/  \2 \1/p' >&2; then
      sed -n '/BUILD FAILURE/,$ { /^\[ERROR\]/p; }' "$log" | head -n 20 >&2
      fail "the build failed; see $log"
    fi
  ) 9>"$root/.cache/build.lock"
}

# Whether this is Linux without the library. Other systems bring their own widgets and fonts.
lacks_library() {
  [ "$(uname)" = Linux ] && [[ $(PATH=$PATH:/sbin:/usr/sbin ldconfig -p) != *"$1"* ]]
}

lacks_font() {
  [ "$(uname)" = Linux ] && [ -z "$(find /usr/share/fonts -iname "$1" -print -quit 2>/dev/null)" ]
}

# Prints the packages that measuring text lacks, with or without a display. Liberation has the
# metrics of Arial, so labels take the same room as on Windows and macOS.
missing_font_packages() {
  if lacks_library libfontconfig.so || lacks_library libharfbuzz.so || lacks_font 'LiberationSans*'; then
    echo fontconfig libharfbuzz0b fonts-dejavu-core fonts-liberation
  fi
}
