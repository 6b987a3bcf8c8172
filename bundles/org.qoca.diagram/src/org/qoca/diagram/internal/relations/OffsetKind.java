package org.qoca.diagram.internal.relations;

import java.util.List;
import java.util.Optional;
import org.qoca.diagram.Condition;
import org.qoca.diagram.Measure;
import org.qoca.diagram.RelationBadge;
import org.qoca.diagram.RelationCommand;
import org.qoca.model.Axis;
import org.qoca.model.Comparison;
import org.qoca.model.Element;
import org.qoca.model.Offset;
import org.qoca.model.QocaPackage.Literals;
import org.qoca.model.Relation;
import org.qoca.model.support.Decimals;
import org.qoca.scene.Box;
import org.qoca.scene.GeometrySource;

/** An anchor of the second member lies a distance beyond an anchor of the first. */
final class OffsetKind extends RelationKind<Offset> {

  OffsetKind() {
    super(Literals.OFFSET);
  }

  @Override
  List<Condition> conditions(Offset offset, GeometrySource geometry) {
    return List.of(
        Condition.between(
            offset.getMembers().get(0),
            Measure.of(offset.getFirstAnchor()),
            offset.getMembers().get(1),
            Measure.of(offset.getSecondAnchor()),
            offset.getComparison(),
            offset.getDistance()));
  }

  @Override
  Optional<Relation> express(Condition condition) {
    if (!Equations.isDifference(condition)) {
      return Optional.empty();
    }
    List<Element> members = Equations.membersOfDifference(condition);
    Measure first = condition.terms().get(1).measure();
    Measure second = condition.terms().get(0).measure();
    if (members.get(0) == members.get(1)
        || first.isSize()
        || second.isSize()
        || first.axis() != second.axis()) {
      return Optional.empty();
    }
    Offset offset = FACTORY.createOffset();
    offset.setFirstAnchor(Equations.anchorOf(first));
    offset.setSecondAnchor(Equations.anchorOf(second));
    offset.setComparison(condition.comparison());
    offset.setDistance(condition.constant());
    return Optional.of(MemberLists.with(offset, members));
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
  public boolean linesUp(Offset offset, Axis axis) {
    return offset.getComparison() == Comparison.EQUAL
        && Measure.of(offset.getFirstAnchor()).axis() == axis;
  }

  /** Only layouts and visual languages make offsets. */
  @Override
  public List<RelationCommand> commands() {
    return List.of();
  }

  @Override
  public String sentence(Offset offset, MemberNames names) {
    boolean forward = offset.getDistance() >= 0;
    String bound =
        offset.getComparison() == Comparison.EQUAL
            ? ""
            : (offset.getComparison() == Comparison.AT_LEAST) == forward ? "at least " : "at most ";
    String distance = bound + Decimals.brief(Math.abs(offset.getDistance()));
    boolean horizontal = Measure.of(offset.getSecondAnchor()).axis() == Axis.X;
    String side =
        horizontal ? (forward ? "to the right of" : "to the left of") : forward ? "below" : "above";
    return String.join(
        " ",
        "the " + Phrases.anchor(offset.getSecondAnchor()) + " of " + names.member(offset, 1),
        distance.equals("0") ? "is in line with" : "is " + distance + " " + side,
        "the " + Phrases.anchor(offset.getFirstAnchor()) + " of " + names.member(offset, 0));
  }

  @Override
  public String summary(Offset offset, MemberNames names) {
    String distance = Phrases.sign(offset.getComparison()) + Decimals.format(offset.getDistance());
    return names.summary("Offset " + distance, offset);
  }

  @Override
  public String iconName(Offset offset) {
    return "offset";
  }

  @Override
  public RelationBadge draw(Offset offset, GuidePainter painter) {
    Measure first = Measure.of(offset.getFirstAnchor());
    Box a = painter.members().get(0);
    Box b = painter.members().get(painter.members().size() - 1);
    Axis axis = first.axis();
    double from = first.of(a);
    double to = Measure.of(offset.getSecondAnchor()).of(b);
    double level = GuidePainter.level(axis, a, b);
    double middleOfA = GuidePainter.middle(axis, a, b);
    double middleOfB = GuidePainter.middle(axis, b, a);
    painter.crossLine(axis, from, Math.min(level, middleOfA), Math.max(level, middleOfA));
    painter.crossLine(axis, to, Math.min(level, middleOfB), Math.max(level, middleOfB));
    return GuidePainter.distanceBadge(
        offset.getComparison(),
        offset.getDistance(),
        painter.dimension(axis, from, to, level),
        axis);
  }
}
