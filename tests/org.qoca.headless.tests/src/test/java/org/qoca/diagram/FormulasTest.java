package org.qoca.diagram;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.qoca.model.Axis;
import org.qoca.model.Formula;
import org.qoca.model.QocaFactory;
import org.qoca.model.Shape;

class FormulasTest {
  private final PageFixture s = new PageFixture();
  private final Shape a = s.box(10, 20, 40, 30);
  private final Shape b = s.box(0, 0);

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          b.left = a.right + 2 * a.width          | 130
          b.x == a.centerX - -5                   | 35
          b.RIGHT = (a.y + a.bottom) / 2 * 3      | 65
          2 * b.centerX = 1e2 + .5 * a.height     | 37.5
          b.left ≥ a.fontSize * a.width           | 520
          b.left <= −3 × a.centerY                | -105
          "b".left = 'a'.left + g1                | 17
          b.left = g1.position + a.headerSize     | 33
          """)
  void whatAFormulaBeginsWithGetsItsValue(String text, double left) {
    s.edit(tx -> Edits.addGuideline(tx, Axis.X, 7));
    s.formula(text);
    PageFixture.assertAt(b, left, 0);
    PageFixture.assertBox(a, 10, 20, 40, 30);
  }

  @Test
  void aFormulaThatBeginsWithASizeSetsIt() {
    s.formula("b.width = a.right + 2 * b.height");
    PageFixture.assertBox(b, 0, 0, 90, 20);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          ``                          | 0  | 0  | expected a number
          a.left                      | 6  | 0  | expected =, <= or >= at the end
          a.left = nobody.left        | 9  | 6  | no shape or guideline has the id 'nobody'
          a.lft = 1                   | 2  | 3  | expected one of left
          a = 1                       | 0  | 1  | as in a.left
          a.left = b.left * b.width   | 16 | 1  | not linear
          a.left = 1 / b.width        | 11 | 1  | not linear
          a.left = 1 / (2 - 2)        | 11 | 1  | divides by zero
          a.left < 3                  | 7  | 1  | write <=
          a.left = 1 = 2              | 11 | 1  | only one
          a.left = (1 + 2             | 9  | 1  | not closed
          a.left = "b.left            | 9  | 7  | not closed
          a.left = 1,5                | 10 | 1  | decimals with a point
          a.left = 2 b.left           | 11 | 1  | expected +, -, * or /
          a.left = 1e999              | 9  | 5  | beyond the limit
          a.left = 1e6 * b.left       | 0  | 21 | factors must be
          a.fontSize = 3              | 0  | 14 | nothing in this formula can move
          """)
  void aFaultIsNamedAndPlaced(String text, int position, int length, String message) {
    FormulaException fault =
        assertThrows(FormulaException.class, () -> Formulas.create(s.live, text));
    assertTrue(fault.getMessage().contains(message), fault.getMessage());
    assertEquals(List.of(position, length), List.of(fault.position(), fault.length()));
  }

  @ParameterizedTest
  @ValueSource(strings = {"b.bottom >= a.bottom + 5", "b.height >= a.bottom + 5 - b.top"})
  void aPinnedShapeGrowsForAFormulaAboutItsFarEdge(String text) {
    s.relate(Commands.PIN, a);
    s.relate(Commands.PIN, b);
    s.formula(text);
    s.edit(tx -> a.setHeight(70));
    PageFixture.assertBox(a, 10, 20, 40, 70);
    PageFixture.assertBox(b, 0, 0, 40, 95);
  }

  @Test
  void lengthAndNestingAreLimited() throws FormulaException {
    Formulas.create(s.live, "a.left = " + "(".repeat(50) + "1" + ")".repeat(50));
    Formulas.create(s.live, "a.left = " + "-".repeat(3900) + "1");
    for (String rest : List.of("(".repeat(51) + "1" + ")".repeat(51), "1+".repeat(2000) + "1")) {
      assertThrows(FormulaException.class, () -> Formulas.create(s.live, "a.left = " + rest));
    }
  }

  @Test
  void anOddIdIsQuotedAndTheMembersFollowTheText() {
    Shape odd = QocaFactory.eINSTANCE.createShape();
    odd.setId("2 \"x\\-y");
    s.edit(tx -> tx.page().getShapes().add(odd));
    Formula formula = (Formula) s.formula("b.top = a.top");
    s.edit(tx -> formula.setText(Formulas.nameOf(odd) + ".top = a.bottom"));
    assertEquals(List.of(odd, a), formula.getMembers());
    assertEquals(50, odd.getY());
    assertEquals(
        new Conflict(List.of(formula)), s.live.edit("Text", tx -> formula.setText("nonsense")));
  }

  @Test
  void anyMutationOfATextIsAFormulaOrAFaultWithinTheText() {
    Random random = new Random(3);
    String pieces = "ab.()\"'\\*/+-=<> 0e9é😀";
    int accepted = 0;
    for (int i = 0; i < 3000; i++) {
      StringBuilder text = new StringBuilder("b.left >= (a.right + 2 * \"a\".width) / 3");
      int at = random.nextInt(text.length());
      text.replace(at, at + random.nextInt(3), "" + pieces.charAt(random.nextInt(pieces.length())));
      try {
        accepted += Formulas.create(s.live, text.toString()).getMembers().isEmpty() ? 0 : 1;
      } catch (FormulaException fault) {
        assertTrue(fault.position() >= 0 && fault.position() + fault.length() <= text.length());
      }
    }
    assertTrue(accepted > 50 && accepted < 2000, "accepted " + accepted);
  }
}
