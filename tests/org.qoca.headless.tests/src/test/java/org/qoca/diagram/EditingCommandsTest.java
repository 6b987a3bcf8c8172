package org.qoca.diagram;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.qoca.cli.Main;
import org.qoca.model.Shape;
import org.qoca.model.io.DocumentFormat;

class EditingCommandsTest {
  @TempDir Path folder;

  private final PageFixture s = new PageFixture();
  private final Shape a = s.box(0, 0);
  private final Shape b = s.box(0, 50);
  private final StringWriter out = new StringWriter();
  private final StringWriter err = new StringWriter();

  private int run(Object... arguments) {
    return Main.run(
        new PrintWriter(out),
        new PrintWriter(err),
        Stream.of(arguments).map(String::valueOf).toArray(String[]::new));
  }

  private Path save(String name) throws IOException {
    return Files.writeString(folder.resolve(name), s.text());
  }

  @Test
  void dragWritesWhatTheEditorWouldAndSaysWhatHeldItBack() throws IOException {
    s.relate(Commands.ALIGN_LEFT, a, b);
    s.formula("a.top >= -10");
    Pages.add(s.live.document(), 0);
    Path in = save("in.qoca");
    Path result = folder.resolve("out.qoca");

    assertEquals(0, run("drag", in, "a", -12.5, -30, "-o", result));

    s.drag(a, -12.5, -30);
    PageFixture.assertAt(b, -12.5, 50);
    assertEquals(s.text(), Files.readString(result));
    assertEquals(in + ": held back by r2 (a.top >= -10)", err.toString().strip());
  }

  @ParameterizedTest
  @CsvSource({"nobody, 1, no shape has the id 'nobody'", "a, NaN, within the limit", "a, x, DX"})
  void dragRefusesBadArgumentsInOneLineAndWritesNothing(String id, String dx, String cause)
      throws IOException {
    Path result = folder.resolve("out.qoca");
    assertEquals(2, run("drag", save("in.qoca"), id, dx, 0, "-o", result));
    assertEquals(1, err.toString().lines().count());
    assertTrue(err.toString().contains(cause), err.toString());
    assertFalse(Files.exists(result));
  }

  @Test
  void checkNamesWhatIsBrokenAndWhatConflictsInEveryFile() throws IOException {
    s.relate(Commands.ALIGN_LEFT, a, b);
    Path sound = save("sound.qoca");
    b.setX(7);
    Path broken = save("broken.qoca");
    s.page.getRelations().addAll(Commands.PIN.make(List.of(a, b)));
    Path merged = save("merged.qoca");

    assertEquals(0, run("check", sound));
    assertEquals(1, run("check", broken, sound, merged));

    String subject = ": Page 1: r1 (rectangle a and rectangle b are aligned by left edge)";
    assertEquals(
        List.of(
            broken + subject + " is broken by 7 px",
            merged
                + subject
                + " conflicts with r2 (rectangle a is pinned at (0, 0)), r3 (rectangle b is pinned at (7, 50))"),
        out.toString().lines().toList());
    assertEquals(2, run("check", folder.resolve("missing.qoca"), broken));
  }

  private PageFixture result(Path file) throws IOException {
    return new PageFixture(DocumentFormat.read(file));
  }

  @Test
  void dropIsTheWholeGestureAndFreeLetsGo() throws IOException {
    Path in = Files.writeString(folder.resolve("in.qoca"), PageFixture.open("three-tiers").text());
    Path result = folder.resolve("out.qoca");
    assertEquals(0, run("drag", in, "f", -100, 380, "--drop", "-o", result));
    assertEquals("Data", result(result).named("Admin").getParent().getLabel());
    assertEquals(
        in
            + ": Let go of “Align middle: Web app, Mobile, Admin”, “Align centre: Admin, ETL”,"
            + " “Align bottom: Admin, Legend”.",
        err.toString().strip());
    assertEquals(0, run("drag", in, "h", 900, 0, "--free", "-o", result));
    assertTrue(result(result).summaries().contains("Distribute: Gateway, Billing, Search"));
    assertEquals(0, run("drag", in, "f", -100, 380, "-o", result));
    assertEquals("Frontend", result(result).named("Admin").getParent().getLabel());
  }

  @Test
  void relateMakesARelationOrListsWhatStandsInItsWay() throws IOException {
    Path file = save("in.qoca");
    assertEquals(0, run("relate", file, "formula", "b.top = a.bottom + 5", "-o", file));
    assertEquals(0, run("relate", file, "align-left", "a", "b", "-o", file));
    PageFixture.assertAt(result(file).page.getShapes().get(1), 0, 25);
    String before = Files.readString(file);
    assertEquals(1, run("relate", file, "align-top", "a", "b", "-o", file));
    assertTrue(err.toString().contains("conflicts with r1 (b.top = a.bottom + 5)"), err::toString);
    assertEquals(before, Files.readString(file));
    assertEquals(0, run("relate", file, "align-top", "a", "b", "--preferred", "-o", file));
  }

  @Test
  void relateStacksShapesOnlyWhenToldTo() throws IOException {
    s.relate(Commands.ALIGN_LEFT, a, b);
    Path file = save("in.qoca");
    assertEquals(1, run("relate", file, "align-top", "a", "b", "-o", file));
    assertTrue(err.toString().contains("would put"), err::toString);
    assertEquals(0, run("relate", file, "align-top", "a", "b", "--allow-overlap", "-o", file));
    PageFixture.assertAt(result(file).page.getShapes().get(1), 0, 0);
  }

  @ParameterizedTest
  @CsvSource({
    "align, a, the kinds are align-left",
    "pin, nobody, no shape has the id 'nobody'",
    "distribute-x, a, does not suit a",
    "formula, a.left = z.left, z",
    "formula, 1 = 1, can move"
  })
  void relateRefusesBadArgumentsInOneLineAndWritesNothing(
      String kind, String argument, String cause) throws IOException {
    Path result = folder.resolve("out.qoca");
    assertEquals(2, run("relate", save("in.qoca"), kind, argument, "-o", result));
    assertEquals(1, err.toString().lines().count());
    assertTrue(err.toString().contains(cause), err.toString());
    assertFalse(Files.exists(result));
  }

  @Test
  void checkFailsOnAnOverlapOnlyWhenAskedAboutLegibility() throws IOException {
    s.drag(b, 10, -35);
    Path file = save("in.qoca");
    assertEquals(0, run("check", file));
    assertEquals(1, run("check", "--legibility", file));
    assertEquals(file + ": Page 1: b (rectangle) overlaps a (rectangle)", out.toString().strip());
  }
}
