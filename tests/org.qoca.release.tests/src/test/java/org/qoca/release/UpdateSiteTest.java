package org.qoca.release;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.objectweb.asm.tree.ClassNode;

class UpdateSiteTest {
  private static final Path PRODUCT_BUNDLES =
      Release.ROOT.resolve("releng/org.qoca.product/target/products/qoca/linux/gtk/x86_64/plugins");

  private static List<ClassNode> load(GefUses uses, List<Path> jars, String namePattern)
      throws IOException {
    List<ClassNode> classes = new ArrayList<>();
    for (Path jar : jars) {
      if (jar.getFileName().toString().matches(namePattern)) {
        classes.addAll(uses.load(jar));
      }
    }
    assertFalse(classes.isEmpty(), namePattern);
    return classes;
  }

  private static List<String> offences(GefUses uses, List<ClassNode> classes) throws IOException {
    Set<String> dropped =
        Files.readAllLines(Path.of("src/test/resources/gef-api-to-avoid.txt")).stream()
            .map(line -> line.replaceAll(" +", " "))
            .collect(Collectors.toSet());
    return classes.stream()
        .flatMap(
            type ->
                uses.of(type).stream().filter(dropped::contains).map(u -> u + " in " + type.name))
        .toList();
  }

  @Test
  void ourBytecodeUsesNothingThatTheCurrentGefHasDropped() throws IOException {
    GefUses uses = new GefUses();
    List<ClassNode> oldGef =
        load(uses, Release.tree(PRODUCT_BUNDLES), "org\\.eclipse\\.(gef|draw2d)_.*");
    List<ClassNode> ours = load(uses, Release.siteBundles(), "org\\.qoca\\..*");

    assertEquals(List.of(), offences(uses, ours));
    // The old GEF offends in every way, which shows that the search can find something.
    assertEquals(
        Set.of("class", "extend", "method"),
        offences(uses, oldGef).stream().map(o -> o.split(" ")[0]).collect(Collectors.toSet()));
  }

  @Test
  void bringsNeitherGefNorEmfNorTheFragment() throws IOException {
    assertEquals(
        List.of(),
        Release.siteBundles().stream()
            .map(jar -> jar.getFileName().toString())
            .filter(name -> name.matches(".*\\.(gef|draw2d|emf)[._].*"))
            .toList());
  }

  @Test
  void isCategorisedAndAlsoZipped() throws IOException {
    Path zipped = Release.SITE.resolveSibling("qoca-" + Release.VERSION + "-update-site.zip");
    try (ZipFile site = new ZipFile(zipped.toFile());
        ZipFile content = new ZipFile(Release.SITE.resolve("content.jar").toFile())) {
      assertNotNull(site.getEntry("content.jar"));
      String xml =
          new String(content.getInputStream(content.getEntry("content.xml")).readAllBytes(), UTF_8);
      assertTrue(xml.contains("name='org.eclipse.equinox.p2.type.category' value='true'"));
      assertTrue(xml.contains("name='org.eclipse.gef' range='[3.2.100,4.0.0)'"));
    }
  }
}
