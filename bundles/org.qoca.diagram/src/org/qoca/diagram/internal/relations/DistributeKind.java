package org.qoca.diagram.internal.relations;

import java.util.ArrayList;
import java.util.List;
import org.qoca.diagram.Condition;
import org.qoca.diagram.Condition.MeasureTerm;
import org.qoca.diagram.LineGlyph;
import org.qoca.diagram.Measure;
import org.qoca.diagram.RelationBadge;
import org.qoca.diagram.RelationCommand;
import org.qoca.diagram.RelationCommand.MenuSection;
import org.qoca.model.Axis;
import org.qoca.model.Distribute;
import org.qoca.model.Element;
import org.qoca.model.QocaPackage.Literals;
import org.qoca.model.Relation;
import org.qoca.scene.GeometrySource;

/** The gaps between consecutive members are equal. */
final class DistributeKind extends RelationKind<Distribute> {
  private static final LineGlyph GLYPH = LineGlyph.parse("-4,-4 -4,4; 0,-4 0,4; 4,-4 4,4");

  DistributeKind() {
    super(Literals.DISTRIBUTE);
  }

  /** The centre of each inner member is midway between the facing edges of its neighbours. */
  @Override
  List<Condition> conditions(Distribute distribute, GeometrySource geometry) {
    List<Element> members = distribute.getMembers();
    Axis axis = distribute.getAxis();
    List<Condition> conditions = new ArrayList<>();
    for (int i = 1; i + 1 < members.size(); i++) {
      conditions.add(
          Equations.sumIsZero(
              new MeasureTerm(1, members.get(i - 1), Measure.end(axis)),
              new MeasureTerm(-2, members.get(i), Measure.center(axis)),
              new MeasureTerm(1, members.get(i + 1), Measure.start(axis))));
    }
    return conditions;
  }

  @Override
  List<Element> references(List<Element> members) {
    return List.of(members.get(0), members.get(members.size() - 1));
  }

  @Override
  public ResizeRule resizeRule() {
    return ResizeRule.KEEPS_SIZE;
  }

  @Override
  public Axis rowAxis(Distribute distribute) {
    return distribute.getAxis();
  }

  /** A fixed gap between only some of the members stays, and sets the spacing of them all. */
  @Override
  public boolean supersedes(Distribute distribute, Relation older) {
    return RelationKinds.of(older).rowAxis(older) == distribute.getAxis()
        && (older instanceof Distribute
            || older.getMembers().size() >= distribute.getMembers().size());
  }

  @Override
  public int dependentTerm() {
    return 1;
  }

  /** A copy of a row with a hole in it would close up, so it gets no relation. */
  @Override
  public boolean isCopiedWith(Distribute distribute, List<Element> copied) {
    return survives(distribute, copied) && MemberLists.areConsecutive(distribute, copied);
  }

  @Override
  public List<RelationCommand> commands() {
    return List.of(
        command(
            Axis.X, "Distribute Horizontally", "Keeps the gaps across three or more shapes equal"),
        command(Axis.Y, "Distribute Vertically", "Keeps the gaps down three or more shapes equal"));
  }

  private static RelationCommand command(Axis axis, String title, String description) {
    return new RelationCommand(
        id(axis), title, description, MenuSection.DISTRIBUTE, selection -> make(selection, axis));
  }

  private static List<Relation> make(List<Element> selection, Axis axis) {
    Distribute distribute = FACTORY.createDistribute();
    distribute.setAxis(axis);
    return List.of(MemberLists.with(distribute, MemberLists.sortedOnAxis(selection, axis)));
  }

  private static String id(Axis axis) {
    return "distribute-" + axis.getLiteral();
  }

  @Override
  public String sentence(Distribute distribute, MemberNames names) {
    return names.members(distribute)
        + " are evenly spaced "
        + Phrases.direction(distribute.getAxis());
  }

  @Override
  public String summary(Distribute distribute, MemberNames names) {
    return names.summary("Distribute", distribute);
  }

  @Override
  public String iconName(Distribute distribute) {
    return id(distribute.getAxis());
  }

  @Override
  public RelationBadge draw(Distribute distribute, GuidePainter painter) {
    Axis axis = distribute.getAxis();
    return new RelationBadge(
        GLYPH.on(axis), "", painter.gaps(axis), GuidePainter.point(axis, 0, 1));
  }
}
