package org.qoca.release;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.objectweb.asm.Opcodes.ACC_PUBLIC;
import static org.objectweb.asm.Opcodes.ACC_STATIC;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * The built bundles keep all that their released packages have offered: exports, types, supertypes,
 * signatures, throws clauses and the values of constants. Additions pass, even of a method to an
 * interface, since clients do not implement the released ones.
 *
 * <p>src/test/resources/released-api holds a listing for each bundle. A passing run writes the
 * present listings to target/released-api. At a release, copy those over the checked-in ones, which
 * extends the promise to what the release adds. At no other time should a listing change.
 */
class ApiCompatibilityTest {
  private static final String SOLVER = "org.qoca.solver";
  private static final String MODEL = "org.qoca.model";

  private static BundleApi built(String bundle) throws IOException {
    List<Path> jars =
        Release.siteBundles().stream()
            .filter(jar -> jar.getFileName().toString().startsWith(bundle + "_"))
            .toList();
    assertEquals(1, jars.size(), bundle + " on the update site");
    return BundleApi.read(jars.get(0));
  }

  private static List<String> released(String bundle) throws IOException {
    return Files.readAllLines(Path.of("src/test/resources/released-api", bundle + ".txt"));
  }

  private static List<String> brokenBy(String bundle, Consumer<BundleApi> change)
      throws IOException {
    BundleApi api = built(bundle);
    change.accept(api);
    return api.broken(released(bundle));
  }

  private static void assertBreaks(String promise, String bundle, Consumer<BundleApi> change)
      throws IOException {
    List<String> broken = brokenBy(bundle, change);
    assertTrue(broken.stream().anyMatch(line -> line.contains(promise)), broken::toString);
  }

  private static ClassNode type(BundleApi api, String name) {
    return api.classes().get("org/qoca/" + name);
  }

  private static MethodNode method(BundleApi api, String type, String name) {
    return type(api, type).methods.stream()
        .filter(m -> m.name.equals(name))
        .findAny()
        .orElseThrow();
  }

  @ParameterizedTest
  @ValueSource(strings = {SOLVER, MODEL})
  void keepsEverythingThatWasReleased(String bundle) throws IOException {
    BundleApi api = built(bundle);
    List<String> released = released(bundle);
    assertFalse(released.isEmpty());
    assertEquals("", String.join("\n", api.broken(released)), "gone or changed");

    Path folder = Files.createDirectories(Path.of("target/released-api"));
    Files.write(folder.resolve(bundle + ".txt"), api.listing());
  }

  @Test
  void failsForARemovedMethodOrType() throws IOException {
    assertEquals(
        List.of("org/qoca/solver/Edit.cancel()V public"),
        brokenBy(
            SOLVER,
            api -> type(api, "solver/Edit").methods.removeIf(m -> m.name.equals("cancel"))));
    assertBreaks(
        "Timing public class", SOLVER, api -> api.classes().remove("org/qoca/solver/trace/Timing"));
  }

  @Test
  void failsForAChangedDeclaration() throws IOException {
    assertBreaks(
        "euclidean", SOLVER, api -> method(api, "solver/Solvers", "euclidean").access = ACC_STATIC);
    assertBreaks(
        "euclidean", SOLVER, api -> method(api, "solver/Solvers", "euclidean").access = ACC_PUBLIC);
    assertBreaks("names", SOLVER, api -> method(api, "solver/Solvers", "names").signature = null);
    assertBreaks(
        "resolve",
        SOLVER,
        api -> method(api, "solver/Edit", "resolve").exceptions.add("java/io/IOException"));
    assertBreaks("AutoCloseable", SOLVER, api -> type(api, "solver/Edit").interfaces.clear());
  }

  @Test
  void failsForARenumberedFeature() throws IOException {
    assertBreaks(
        "QocaPackage.SHAPE__WIDTH ",
        MODEL,
        api ->
            type(api, "model/QocaPackage").fields.stream()
                .filter(field -> field.name.equals("SHAPE__WIDTH"))
                .forEach(field -> field.value = (Integer) field.value + 1));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        ",org.qoca.model.io;version=\"1.0.0\";x-internal:=true",
        ",org.qoca.model.io;version=\"2.0.0\""
      })
  void failsForAWithdrawnExport(String clause) throws IOException {
    assertBreaks(
        "exports org.qoca.model.io",
        MODEL,
        api ->
            api.manifest().putValue("Export-Package", "org.qoca.model;version=\"1.0.0\"" + clause));
  }

  @Test
  void passesWhatANewModelClassOrFeatureRenumbers() throws IOException {
    Set<String> shifted = Set.of("ANCHOR", "SHAPE_FEATURE_COUNT");
    assertEquals(
        List.of(),
        brokenBy(
            MODEL,
            api ->
                type(api, "model/QocaPackage").fields.stream()
                    .filter(field -> shifted.contains(field.name))
                    .forEach(field -> field.value = (Integer) field.value + 1)));
  }

  @Test
  void passesAnAdditionAndAMoveToASupertype() throws IOException {
    assertEquals(
        List.of(),
        brokenBy(
            MODEL,
            api -> {
              MethodNode getWidth = method(api, "model/Shape", "getWidth");
              type(api, "model/Shape").methods.remove(getWidth);
              type(api, "model/Element").methods.add(getWidth);
              type(api, "model/Page")
                  .methods
                  .add(new MethodNode(ACC_PUBLIC, "added", "()V", null, null));
            }));
  }
}
