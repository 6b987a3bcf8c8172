package org.qoca.diagram.internal.relations;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.jdt.annotation.Nullable;
import org.qoca.diagram.Condition;
import org.qoca.diagram.Condition.MeasureTerm;
import org.qoca.diagram.FormulaException;
import org.qoca.diagram.LineGlyph;
import org.qoca.diagram.RelationBadge;
import org.qoca.diagram.RelationCommand;
import org.qoca.diagram.internal.formula.FormulaPrinter;
import org.qoca.diagram.internal.formula.ParsedFormula;
import org.qoca.diagram.internal.structure.DistinctNames;
import org.qoca.model.Element;
import org.qoca.model.Formula;
import org.qoca.model.QocaPackage.Literals;
import org.qoca.model.Relation;
import org.qoca.model.Shape;
import org.qoca.scene.GeometrySource;
import org.qoca.scene.Vec;

/** A linear equation or inequality, written as text that names its members by id. */
final class FormulaKind extends RelationKind<Formula> {
  private static final LineGlyph GLYPH =
      LineGlyph.parse("3.5,-4.5 1.5,-4.5 0.5,-3 -0.5,3 -1.5,4.5 -3.5,4.5; -2.5,-1 3,-1");

  FormulaKind() {
    super(Literals.FORMULA);
  }

  @Override
  List<Condition> conditions(Formula formula, GeometrySource geometry) {
    try {
      return List.of(ParsedFormula.of(formula, geometry).condition());
    } catch (FormulaException unreadable) {
      return RelationCompiler.IMPOSSIBLE;
    }
  }

  @Override
  public boolean dependsOnWidth(Formula formula, Shape member) {
    return formula.getText().toLowerCase(Locale.ROOT).contains("textheight");
  }

  @Override
  public boolean dependsOnAttributes(Formula formula, Shape member) {
    return true;
  }

  @Override
  public Optional<String> syntaxError(Formula formula) {
    try {
      ParsedFormula.of(formula);
      return Optional.empty();
    } catch (FormulaException fault) {
      return Optional.of(fault.getMessage());
    }
  }

  @Override
  Optional<Relation> express(Condition condition) {
    Formula formula = FACTORY.createFormula();
    formula.setText(FormulaPrinter.print(condition));
    return Optional.of(
        MemberLists.with(
            formula, condition.terms().stream().map(MeasureTerm::element).distinct().toList()));
  }

  @Override
  List<Element> references(List<Element> members) {
    return MemberLists.allButFirst(members);
  }

  @Override
  public ResizeRule resizeRule() {
    return ResizeRule.RESIZES;
  }

  @Override
  public boolean isAssignment() {
    return true;
  }

  @Override
  public void deriveMembers(Formula formula, Function<String, @Nullable Element> elements) {
    try {
      ParsedFormula.of(formula.getText(), elements).applyTo(formula);
    } catch (FormulaException unreadable) {
      return; // It then compiles to an impossible condition, and is refused or switched off.
    }
  }

  @Override
  boolean toleratesLoss(Formula formula, List<Element> rest) {
    return false;
  }

  @Override
  public Optional<Runnable> preparePaste(Formula formula, Vec offset) {
    try {
      ParsedFormula parsed = ParsedFormula.of(formula);
      return Optional.of(() -> formula.setText(parsed.rewritten(offset)));
    } catch (FormulaException unreadable) {
      // Under the new ids it could come to mean something that nobody wrote.
      return Optional.empty();
    }
  }

  /** A formula is typed, and cannot be made from a selection alone. */
  @Override
  public List<RelationCommand> commands() {
    return List.of();
  }

  @Override
  public String sentence(Formula formula, MemberNames names) {
    return DistinctNames.oneLine(names.usesIds() ? formula.getText() : withNames(formula, names));
  }

  @Override
  public String summary(Formula formula, MemberNames names) {
    return withNames(formula, names);
  }

  private static String withNames(Formula formula, MemberNames names) {
    try {
      return ParsedFormula.of(formula).withNames(names::of);
    } catch (FormulaException unreadable) {
      return formula.getText();
    }
  }

  @Override
  public String iconName(Formula formula) {
    return "formula";
  }

  @Override
  public RelationBadge draw(Formula formula, GuidePainter painter) {
    painter.spokes(painter.focus());
    return painter.cornerBadge(GLYPH);
  }
}
