package org.qoca.launcher;

import java.io.IOException;
import java.net.URISyntaxException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Starts the workbench under OSGi, or a command on a plain class path, which is far quicker. */
public final class Launcher {
  private static final int BAD_USAGE = 2;

  private Launcher() {}

  /** Takes the arguments of {@code qoca}. */
  public static void main(String[] arguments)
      throws URISyntaxException, ReflectiveOperationException {
    Path self = Path.of(Launcher.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    Path home = self.getParent().getParent();
    // Text is measured with AWT's fonts, and AWT's windows do not mix with SWT's.
    System.setProperty("java.awt.headless", "true");
    try {
      if (arguments.length == 0 || namesFile(arguments[0])) {
        openWorkbench(home, self, List.of(arguments));
      } else {
        run(jars(home, "*.jar"), "org.qoca.cli.Main", List.of(arguments));
      }
    } catch (IOException failure) {
      fail("qoca: cannot start: " + failure.getMessage());
    }
  }

  /** No command or option has a dot or a separator in its name, and every diagram's path has. */
  private static boolean namesFile(String argument) {
    return !argument.startsWith("-") && argument.matches(".*[./\\\\].*");
  }

  private static void openWorkbench(Path home, Path self, List<String> files)
      throws IOException, ReflectiveOperationException {
    List<String> arguments = new ArrayList<>(List.of("-nosplash"));
    for (String file : files) {
      if (!Files.isRegularFile(Path.of(file))) {
        fail(file + ": no such file");
      }
      arguments.add(Path.of(file).toAbsolutePath().normalize().toString());
    }
    if (!hasDisplay()) {
      fail(
          "qoca: there is no display for the workbench. These commands work without one: "
              + "replay, inspect, check, drag, relate, route, convert, tidy, layout (see qoca --help)");
    }
    Path state = stateFolder();
    try (InstanceFolder instance = InstanceFolder.claim(state, self.toString())) {
      System.setProperty("qoca.state", state.toString());
      System.setProperty("qoca.examples", home.resolve("examples").toString());
      setLocation("osgi.install.area", home);
      setLocation("osgi.sharedConfiguration.area", home.resolve("configuration"));
      setLocation("osgi.configuration.area", instance.configuration());
      setLocation("osgi.instance.area", instance.data());
      System.setProperty("osgi.configuration.cascaded", "true");
      run(
          jars(home, "org.eclipse.equinox.launcher_*.jar"),
          "org.eclipse.equinox.launcher.Main",
          arguments);
    }
  }

  /** Equinox takes file URLs without their escapes. */
  private static void setLocation(String property, Path folder) {
    System.setProperty(property, "file:" + folder.toString().replace('\\', '/') + "/");
  }

  private static boolean hasDisplay() {
    String system = System.getProperty("os.name");
    return system.startsWith("Windows")
        || system.startsWith("Mac")
        || !environment("DISPLAY").isEmpty()
        || !environment("WAYLAND_DISPLAY").isEmpty();
  }

  private static Path stateFolder() {
    if (!environment("QOCA_STATE").isEmpty()) {
      return Path.of(environment("QOCA_STATE")).toAbsolutePath();
    }
    String home = environment("HOME");
    return Path.of(home.isEmpty() ? System.getProperty("user.home") : home, ".qoca");
  }

  private static String environment(String name) {
    return System.getenv().getOrDefault(name, "");
  }

  private static List<URL> jars(Path home, String pattern) throws IOException {
    List<URL> jars = new ArrayList<>();
    try (DirectoryStream<Path> found = Files.newDirectoryStream(home.resolve("plugins"), pattern)) {
      for (Path jar : found) {
        jars.add(jar.toUri().toURL());
      }
    }
    // Jars are opened as the search reaches them, and most classes are in ours.
    jars.sort(
        Comparator.comparing((URL jar) -> !jar.getPath().contains("/plugins/org.qoca."))
            .thenComparing(URL::getPath));
    return jars;
  }

  private static void run(List<URL> jars, String mainClass, List<String> arguments)
      throws ReflectiveOperationException {
    ClassLoader loader = new URLClassLoader(jars.toArray(URL[]::new));
    Thread.currentThread().setContextClassLoader(loader);
    loader
        .loadClass(mainClass)
        .getMethod("main", String[].class)
        .invoke(null, (Object) arguments.toArray(String[]::new));
  }

  private static void fail(String message) {
    System.err.println(message);
    System.exit(BAD_USAGE);
  }
}
