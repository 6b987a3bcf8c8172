package org.qoca.diagram.internal.relations;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.jdt.annotation.Nullable;
import org.qoca.diagram.Condition;
import org.qoca.diagram.Measure;
import org.qoca.diagram.RelationBadge;
import org.qoca.diagram.RelationCommand;
import org.qoca.diagram.RelationCommand.MenuSection;
import org.qoca.diagram.RelationSetting;
import org.qoca.model.Axis;
import org.qoca.model.Comparison;
import org.qoca.model.Distribute;
import org.qoca.model.Element;
import org.qoca.model.Gap;
import org.qoca.model.QocaPackage.Literals;
import org.qoca.model.Relation;
import org.qoca.model.support.Decimals;
import org.qoca.scene.GeometrySource;

/** Consecutive members are a distance apart, exactly or at least. */
final class GapKind extends RelationKind<Gap> {
  /**
   * The most that a new minimum gap asks for, and the gap for shapes that overlap: two steps of the
   * default grid.
   */
  private static final double DEFAULT_DISTANCE = 20;

  GapKind() {
    super(Literals.GAP);
  }

  @Override
  List<Condition> conditions(Gap gap, GeometrySource geometry) {
    List<Element> members = gap.getMembers();
    List<Condition> conditions = new ArrayList<>();
    for (int i = 1; i < members.size(); i++) {
      conditions.add(
          Condition.between(
              members.get(i - 1),
              Measure.end(gap.getAxis()),
              members.get(i),
              Measure.start(gap.getAxis()),
              comparison(gap),
              gap.getDistance()));
    }
    return conditions;
  }

  private static Comparison comparison(Gap gap) {
    return gap.isMinimum() ? Comparison.AT_LEAST : Comparison.EQUAL;
  }

  @Override
  List<Element> references(List<Element> members) {
    return MemberLists.first(members);
  }

  @Override
  public ResizeRule resizeRule() {
    return ResizeRule.SPACES;
  }

  @Override
  public Axis orderAxis(Gap gap) {
    return gap.getAxis();
  }

  @Override
  public @Nullable Axis rowAxis(Gap gap) {
    return gap.isMinimum() ? null : gap.getAxis();
  }

  /** A distribution over more shapes stays, and takes its spacing from the gap. */
  @Override
  public boolean supersedes(Gap gap, Relation older) {
    if (older instanceof Gap other) {
      return other.getAxis() == gap.getAxis()
          && (other.isMinimum() == gap.isMinimum()
              || other.getMembers().size() == gap.getMembers().size());
    }
    return older instanceof Distribute other
        && other.getAxis() == rowAxis(gap)
        && other.getMembers().size() <= gap.getMembers().size();
  }

  /** A copy of a row with a hole in it would close up, so it gets no relation. */
  @Override
  public boolean isCopiedWith(Gap gap, List<Element> copied) {
    return survives(gap, copied) && MemberLists.areConsecutive(gap, copied);
  }

  @Override
  public List<RelationCommand> commands() {
    return List.of(
        command(Axis.X, false, "Fixed Horizontal Gap", "a fixed distance apart, side by side"),
        command(Axis.Y, false, "Fixed Vertical Gap", "a fixed distance apart, one above the other"),
        command(
            Axis.X, true, "Minimum Horizontal Gap", "side by side and no closer than a distance"),
        command(
            Axis.Y,
            true,
            "Minimum Vertical Gap",
            "one above the other and no closer than a distance"));
  }

  private static RelationCommand command(Axis axis, boolean minimum, String title, String keeps) {
    return new RelationCommand(
        id(axis, minimum),
        title,
        "Keeps two or more shapes " + keeps,
        MenuSection.GAP,
        selection -> make(selection, axis, minimum));
  }

  /** A fixed gap is the mean of the present ones; a minimum gap leaves room to come closer. */
  private static List<Relation> make(List<Element> selection, Axis axis, boolean minimum) {
    List<Element> members = MemberLists.sortedOnAxis(selection, axis);
    double least = DEFAULT_DISTANCE;
    double mean = 0;
    for (int i = 1; i < members.size(); i++) {
      double distance =
          Measure.start(axis).inModel(members.get(i))
              - Measure.end(axis).inModel(members.get(i - 1));
      least = Math.min(least, distance);
      mean += distance / (members.size() - 1);
    }
    double chosen =
        Decimals.denoise(minimum ? least : members.size() == 2 ? mean : Math.rint(mean));
    Gap gap = FACTORY.createGap();
    gap.setAxis(axis);
    gap.setMinimum(minimum);
    gap.setDistance(chosen < 0 ? DEFAULT_DISTANCE : chosen);
    return List.of(MemberLists.with(gap, members));
  }

  private static String id(Axis axis, boolean minimum) {
    return (minimum ? "minimum-gap-" : "gap-") + axis.getLiteral();
  }

  @Override
  public String sentence(Gap gap, MemberNames names) {
    String distance = (gap.isMinimum() ? "at least " : "") + Decimals.brief(gap.getDistance());
    if (gap.getMembers().size() > 2) {
      return names.members(gap) + " are " + distance + " apart " + Phrases.direction(gap.getAxis());
    }
    String where = gap.getAxis() == Axis.X ? " to the right of " : " below ";
    return names.member(gap, 1) + " is " + distance + where + names.member(gap, 0);
  }

  @Override
  public String summary(Gap gap, MemberNames names) {
    return names.summary(
        "Gap " + Phrases.sign(comparison(gap)) + Decimals.format(gap.getDistance()), gap);
  }

  @Override
  public String iconName(Gap gap) {
    return id(gap.getAxis(), gap.isMinimum());
  }

  @Override
  public RelationBadge draw(Gap gap, GuidePainter painter) {
    return GuidePainter.distanceBadge(
        comparison(gap), gap.getDistance(), painter.gaps(gap.getAxis()), gap.getAxis());
  }

  @Override
  public RelationSetting setting(EAttribute attribute) {
    return attribute == Literals.GAP__MINIMUM
        ? new RelationSetting(attribute, "The gap may be larger", 0, 0)
        : super.setting(attribute);
  }
}
