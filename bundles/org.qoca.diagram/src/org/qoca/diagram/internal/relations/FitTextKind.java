package org.qoca.diagram.internal.relations;

import java.util.ArrayList;
import java.util.List;
import org.qoca.diagram.Condition;
import org.qoca.diagram.LineGlyph;
import org.qoca.diagram.Measure;
import org.qoca.diagram.RelationBadge;
import org.qoca.diagram.RelationCommand;
import org.qoca.diagram.RelationCommand.MenuSection;
import org.qoca.model.Comparison;
import org.qoca.model.Element;
import org.qoca.model.FitText;
import org.qoca.model.QocaPackage.Literals;
import org.qoca.model.Relation;
import org.qoca.model.Shape;
import org.qoca.scene.GeometrySource;
import org.qoca.scene.LabelMetrics;
import org.qoca.scene.Vec;

/** Each member is large enough for its label. */
final class FitTextKind extends RelationKind<FitText> {
  private static final String ID = "fit-text";
  private static final LineGlyph GLYPH =
      LineGlyph.parse("-4,-2.5 -4,-4 4,-4 4,-2.5; 0,-4 0,4; -2,4 2,4");

  /** A label that may wrap makes its shape no wider than this, a readable line, and then taller. */
  private static final double WRAP_WIDTH = 320;

  FitTextKind() {
    super(Literals.FIT_TEXT);
  }

  @Override
  List<Condition> conditions(FitText fit, GeometrySource geometry) {
    List<Condition> conditions = new ArrayList<>();
    for (Element member : fit.getMembers()) {
      Shape shape = (Shape) member;
      Vec needed = LabelMetrics.neededSize(shape);
      if (wraps(shape, needed)) {
        double width = Math.max(WRAP_WIDTH, geometry.box(shape).width());
        needed = new Vec(WRAP_WIDTH, LabelMetrics.neededHeight(shape, width));
      }
      conditions.add(
          Condition.of(member, Measure.WIDTH, Comparison.AT_LEAST, Math.ceil(needed.x())));
      conditions.add(
          Condition.of(member, Measure.HEIGHT, Comparison.AT_LEAST, Math.ceil(needed.y())));
    }
    return conditions;
  }

  private static boolean wraps(Shape shape, Vec unwrapped) {
    return shape.isWrap() && unwrapped.x() > WRAP_WIDTH;
  }

  @Override
  public boolean dependsOnWidth(FitText fit, Shape member) {
    return wraps(member, LabelMetrics.neededSize(member));
  }

  @Override
  public boolean dependsOnAttributes(FitText fit, Shape member) {
    return true;
  }

  @Override
  List<Element> references(List<Element> members) {
    return MemberLists.first(members);
  }

  @Override
  public ResizeRule resizeRule() {
    return ResizeRule.RESIZES;
  }

  @Override
  public boolean growsAboutCenter() {
    return true;
  }

  @Override
  public List<RelationCommand> commands() {
    return List.of(
        new RelationCommand(
            ID,
            "Fit Text",
            "Keeps the selected shapes large enough for their labels",
            MenuSection.SIZE,
            FitTextKind::make));
  }

  private static List<Relation> make(List<Element> selection) {
    return MemberLists.shapes(selection).stream()
        .map(shape -> MemberLists.with(FACTORY.createFitText(), List.of(shape)))
        .toList();
  }

  @Override
  public String sentence(FitText fit, MemberNames names) {
    return names.subject(fit, "is large enough for its text", "are large enough for their text");
  }

  @Override
  public String summary(FitText fit, MemberNames names) {
    return names.summary("Fit text", fit);
  }

  @Override
  public String iconName(FitText fit) {
    return ID;
  }

  @Override
  public RelationBadge draw(FitText fit, GuidePainter painter) {
    return painter.cornerBadge(GLYPH);
  }
}
