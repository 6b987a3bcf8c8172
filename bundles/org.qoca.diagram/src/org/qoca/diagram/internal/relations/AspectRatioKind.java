package org.qoca.diagram.internal.relations;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EAttribute;
import org.qoca.diagram.Condition;
import org.qoca.diagram.Condition.MeasureTerm;
import org.qoca.diagram.LineGlyph;
import org.qoca.diagram.Measure;
import org.qoca.diagram.RelationBadge;
import org.qoca.diagram.RelationCommand;
import org.qoca.diagram.RelationCommand.MenuSection;
import org.qoca.diagram.RelationSetting;
import org.qoca.model.AspectRatio;
import org.qoca.model.Element;
import org.qoca.model.QocaPackage.Literals;
import org.qoca.model.Relation;
import org.qoca.model.Shape;
import org.qoca.model.support.Decimals;
import org.qoca.scene.GeometrySource;

/** The width of each member is its height times a ratio. */
final class AspectRatioKind extends RelationKind<AspectRatio> {
  private static final String ID = "aspect-ratio";
  private static final LineGlyph GLYPH = LineGlyph.parse("-4,4 4,-4; 0,-4 4,-4 4,0; -4,0 -4,4 0,4");

  /**
   * The most that may be entered. Its reciprocal, the least, is the least that a field can show.
   */
  private static final double MAX_RATIO = 1000;

  AspectRatioKind() {
    super(Literals.ASPECT_RATIO);
  }

  @Override
  List<Condition> conditions(AspectRatio aspect, GeometrySource geometry) {
    return aspect.getMembers().stream()
        .map(
            member ->
                Equations.sumIsZero(
                    new MeasureTerm(1, member, Measure.WIDTH),
                    new MeasureTerm(-aspect.getRatio(), member, Measure.HEIGHT)))
        .toList();
  }

  /** Recognises only a square. */
  @Override
  Optional<Relation> express(Condition condition) {
    Element shape = condition.terms().get(0).element();
    return Equations.isDifference(condition)
            && Equations.isHomogeneous(condition)
            && condition.terms().stream()
                .allMatch(term -> term.element() == shape && term.measure().isSize())
        ? Optional.of(MemberLists.with(FACTORY.createAspectRatio(), List.of(shape)))
        : Optional.empty();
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
  public List<RelationCommand> commands() {
    return List.of(
        new RelationCommand(
            ID,
            "Keep Aspect Ratio",
            "Keeps the proportions of the selected shapes",
            MenuSection.SIZE,
            AspectRatioKind::make));
  }

  private static List<Relation> make(List<Element> selection) {
    List<Relation> made = new ArrayList<>();
    for (Shape shape : MemberLists.shapes(selection)) {
      if (shape.getWidth() > 0 && shape.getHeight() > 0) {
        AspectRatio aspect = FACTORY.createAspectRatio();
        aspect.setRatio(shape.getWidth() / shape.getHeight());
        made.add(MemberLists.with(aspect, List.of(shape)));
      }
    }
    return made;
  }

  @Override
  public String sentence(AspectRatio aspect, MemberNames names) {
    String ratio = Decimals.brief(aspect.getRatio());
    String times = ratio.equals("1") ? "" : " " + ratio + " times";
    return names.subject(aspect, "is", "are") + times + " as wide as high";
  }

  @Override
  public String summary(AspectRatio aspect, MemberNames names) {
    return names.summary("Aspect ratio", aspect);
  }

  @Override
  public String iconName(AspectRatio aspect) {
    return ID;
  }

  @Override
  public RelationBadge draw(AspectRatio aspect, GuidePainter painter) {
    return painter.cornerBadge(GLYPH);
  }

  @Override
  public RelationSetting setting(EAttribute attribute) {
    return new RelationSetting(attribute, "Ratio", 1 / MAX_RATIO, MAX_RATIO);
  }
}
