package org.qoca.release;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;

import java.io.File;
import java.io.IOException;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LibraryTest {
  private static Path published(String ending) {
    return Release.LIBRARY
        .resolve("org/qoca/qoca-solver")
        .resolve(Release.VERSION)
        .resolve("qoca-solver-" + Release.VERSION + ending);
  }

  @Test
  void aSeparateProjectResolvesItByCoordinatesAndRuns(@TempDir Path outside) throws Exception {
    Path template = Path.of("src/test/resources/consumer");
    Path project = outside.resolve("consumer");
    for (Path path : Release.tree(template)) {
      Files.copy(path, project.resolve(template.relativize(path)));
    }
    // A new local repository, behind which stand ours and then the one that has Maven's plug-ins.
    Run.of(
            project,
            Path.of(System.getProperty("maven.home"), "bin", "mvn"),
            "-B",
            "-Dmaven.repo.local=" + outside.resolve("repository"),
            "-Dmaven.repo.local.tail="
                + Release.LIBRARY
                + ","
                + System.getProperty("maven.repository"),
            "compile")
        .output();

    String middle =
        Run.of(
                project,
                Path.of(System.getProperty("java.home"), "bin", "java"),
                "--module-path=target/classes" + File.pathSeparator + published(".jar"),
                "--module=example/example.Midpoint")
            .output();

    assertEquals((1000 * 100 + 2 * 52.5) / 1002, Double.parseDouble(middle), 1e-9);
  }

  @Test
  void exportsOnlyItsApiAndDependsOnNothing() throws IOException {
    ModuleDescriptor module =
        ModuleFinder.of(published(".jar")).find("org.qoca.solver").orElseThrow().descriptor();
    assertEquals(
        List.of("org.qoca.solver", "org.qoca.solver.trace"),
        module.exports().stream().map(ModuleDescriptor.Exports::source).sorted().toList());
    assertFalse(Files.readString(published(".pom")).matches("(?s).*<(dependencies|parent).*"));
  }

  @Test
  void comesWithSourcesAndJavadoc() throws IOException {
    try (ZipFile sources = new ZipFile(published("-sources.jar").toFile());
        ZipFile javadoc = new ZipFile(published("-javadoc.jar").toFile())) {
      assertNotNull(sources.getEntry("org/qoca/solver/Solver.java"));
      assertNotNull(javadoc.getEntry("org.qoca.solver/org/qoca/solver/Solver.html"));
    }
  }
}
