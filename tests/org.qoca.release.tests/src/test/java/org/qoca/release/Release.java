package org.qoca.release;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Where the build puts what it ships. */
final class Release {
  static final String VERSION = System.getProperty("qoca.version");
  static final Path ROOT = Path.of(System.getProperty("qoca.root"));
  static final Path SITE = ROOT.resolve("releng/org.qoca.site/target/repository");
  static final Path LIBRARY = ROOT.resolve("releng/org.qoca.library/target/repository");

  private Release() {}

  static Path archive(String platformAndExtension) {
    return ROOT.resolve("releng/org.qoca.product/target")
        .resolve("qoca-" + VERSION + "-" + platformAndExtension);
  }

  static List<Path> tree(Path folder) throws IOException {
    try (Stream<Path> paths = Files.walk(folder)) {
      return paths.sorted().toList();
    }
  }

  static List<Path> siteBundles() throws IOException {
    return tree(SITE.resolve("plugins")).stream().filter(Files::isRegularFile).toList();
  }
}
