package org.qoca.diagram.internal.relations;

import java.util.List;
import org.qoca.diagram.Condition;
import org.qoca.diagram.LineGlyph;
import org.qoca.diagram.Measure;
import org.qoca.diagram.RelationBadge;
import org.qoca.diagram.RelationCommand;
import org.qoca.diagram.RelationCommand.MenuSection;
import org.qoca.model.Axis;
import org.qoca.model.Concentric;
import org.qoca.model.Element;
import org.qoca.model.QocaPackage.Literals;
import org.qoca.model.Relation;
import org.qoca.scene.Box;
import org.qoca.scene.GeometrySource;

/** All members have the same centre. */
final class ConcentricKind extends RelationKind<Concentric> {
  private static final String ID = "concentric";
  private static final LineGlyph GLYPH =
      LineGlyph.parse("-4,-4 4,-4 4,4 -4,4 -4,-4; -1,-1 1,-1 1,1 -1,1 -1,-1");

  /**
   * How many screen pixels outside a member its outline is drawn, and the radius of its corners.
   */
  private static final double OUTLINE_MARGIN = 3;

  ConcentricKind() {
    super(Literals.CONCENTRIC);
  }

  @Override
  List<Condition> conditions(Concentric concentric, GeometrySource geometry) {
    return Equations.allEqual(concentric.getMembers(), Measure.CENTER_X, Measure.CENTER_Y);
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
  public boolean nestsMembers() {
    return true;
  }

  @Override
  public boolean linesUp(Concentric concentric, Axis axis) {
    return true;
  }

  @Override
  public boolean isSymmetric() {
    return true;
  }

  @Override
  public List<RelationCommand> commands() {
    return List.of(
        new RelationCommand(
            ID,
            "Concentric",
            "Keeps two or more shapes on the same centre",
            MenuSection.PLACE,
            ConcentricKind::make));
  }

  private static List<Relation> make(List<Element> selection) {
    return List.of(MemberLists.with(FACTORY.createConcentric(), MemberLists.shapes(selection)));
  }

  @Override
  public String sentence(Concentric concentric, MemberNames names) {
    return names.members(concentric) + " have the same centre";
  }

  @Override
  public String summary(Concentric concentric, MemberNames names) {
    return names.summary("Concentric", concentric);
  }

  @Override
  public String iconName(Concentric concentric) {
    return ID;
  }

  @Override
  public RelationBadge draw(Concentric concentric, GuidePainter painter) {
    for (Box box : painter.members()) {
      painter.surface().roundedBox(box.grown(OUTLINE_MARGIN), OUTLINE_MARGIN);
    }
    return painter.cornerBadge(GLYPH);
  }
}
