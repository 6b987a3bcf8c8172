package org.qoca.diagram.internal.relations;

import java.util.List;
import java.util.Optional;
import org.qoca.diagram.Condition;
import org.qoca.diagram.LineGlyph;
import org.qoca.diagram.Measure;
import org.qoca.diagram.RelationBadge;
import org.qoca.diagram.RelationCommand;
import org.qoca.diagram.RelationCommand.MenuSection;
import org.qoca.diagram.internal.structure.Elements;
import org.qoca.model.Axis;
import org.qoca.model.Element;
import org.qoca.model.QocaPackage.Literals;
import org.qoca.model.Relation;
import org.qoca.model.SameSize;
import org.qoca.scene.Box;
import org.qoca.scene.GeometrySource;

/** All members have the same width, or the same height. */
final class SameSizeKind extends RelationKind<SameSize> {
  private static final LineGlyph GLYPH =
      LineGlyph.parse("-5,0 5,0; -2.5,-2.5 -5,0 -2.5,2.5; 2.5,-2.5 5,0 2.5,2.5");

  /**
   * How many screen pixels outside a member its dimension line runs, to clear the resize handles.
   */
  private static final double DIMENSION_OFFSET = 9;

  SameSizeKind() {
    super(Literals.SAME_SIZE);
  }

  @Override
  List<Condition> conditions(SameSize same, GeometrySource geometry) {
    return Equations.allEqual(same.getMembers(), Measure.size(same.getAxis()));
  }

  @Override
  Optional<Relation> express(Condition condition) {
    return Equations.equatedMeasure(condition)
        .filter(Measure::isSize)
        .map(size -> create(size.axis(), Equations.membersOfDifference(condition)));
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
  public boolean supersedes(SameSize same, Relation older) {
    return older instanceof SameSize other && other.getAxis() == same.getAxis();
  }

  @Override
  public boolean isSymmetric() {
    return true;
  }

  @Override
  public List<RelationCommand> commands() {
    return List.of(
        command(Axis.X, "Same Width", "Keeps two or more shapes as wide as each other"),
        command(Axis.Y, "Same Height", "Keeps two or more shapes as high as each other"));
  }

  private static RelationCommand command(Axis axis, String title, String description) {
    return new RelationCommand(
        id(axis),
        title,
        description,
        MenuSection.SIZE,
        selection -> List.of(create(axis, MemberLists.shapes(selection))));
  }

  private static Relation create(Axis axis, List<? extends Element> members) {
    SameSize same = FACTORY.createSameSize();
    same.setAxis(axis);
    return MemberLists.with(same, members);
  }

  private static String id(Axis axis) {
    return "same-" + Measure.size(axis).word();
  }

  @Override
  public String sentence(SameSize same, MemberNames names) {
    return names.members(same) + " have the same " + Measure.size(same.getAxis()).word();
  }

  @Override
  public String summary(SameSize same, MemberNames names) {
    return names.summary("Same " + Measure.size(same.getAxis()).word(), same);
  }

  @Override
  public String iconName(SameSize same) {
    return id(same.getAxis());
  }

  @Override
  public RelationBadge draw(SameSize same, GuidePainter painter) {
    Axis axis = same.getAxis();
    for (Box box : painter.members()) {
      double level = Measure.end(Elements.other(axis)).of(box) + DIMENSION_OFFSET;
      painter.dimension(axis, Measure.start(axis).of(box), Measure.end(axis).of(box), level);
    }
    return painter.cornerBadge(GLYPH.on(axis));
  }
}
