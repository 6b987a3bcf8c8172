package org.qoca.diagram.internal.relations;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.qoca.diagram.Condition;
import org.qoca.diagram.Condition.MeasureTerm;
import org.qoca.diagram.LineGlyph;
import org.qoca.diagram.Measure;
import org.qoca.diagram.RelationBadge;
import org.qoca.diagram.RelationCommand;
import org.qoca.diagram.RelationCommand.MenuSection;
import org.qoca.model.Axes;
import org.qoca.model.Axis;
import org.qoca.model.Element;
import org.qoca.model.Midpoint;
import org.qoca.model.QocaPackage.Literals;
import org.qoca.model.Relation;
import org.qoca.model.Shape;
import org.qoca.scene.Box;
import org.qoca.scene.GeometrySource;
import org.qoca.scene.Vec;

/** The centre of the first member is midway between those of the other two. */
final class MidpointKind extends RelationKind<Midpoint> {
  private static final String ID = "midpoint";
  private static final LineGlyph GLYPH =
      LineGlyph.parse("-5,0 5,0; -5,-2 -5,2; 5,-2 5,2; 0,-4 0,4");

  MidpointKind() {
    super(Literals.MIDPOINT);
  }

  @Override
  List<Condition> conditions(Midpoint midpoint, GeometrySource geometry) {
    List<Element> members = midpoint.getMembers();
    return Equations.each(midpoint.getAxes()).stream()
        .map(Measure::center)
        .map(
            center ->
                Equations.sumIsZero(
                    new MeasureTerm(1, members.get(0), center),
                    new MeasureTerm(-0.5, members.get(1), center),
                    new MeasureTerm(-0.5, members.get(2), center)))
        .toList();
  }

  @Override
  Optional<Relation> express(Condition condition) {
    List<MeasureTerm> terms = condition.terms();
    Axis axis = terms.get(0).measure().axis();
    if (!Equations.isHomogeneous(condition)
        || terms.size() != 3
        || terms.stream().anyMatch(term -> term.measure() != Measure.center(axis))
        || terms.stream().skip(1).anyMatch(term -> term.factor() != -0.5)) {
      return Optional.empty();
    }
    Midpoint midpoint = FACTORY.createMidpoint();
    midpoint.setAxes(axis == Axis.X ? Axes.X : Axes.Y);
    return Optional.of(
        MemberLists.with(midpoint, terms.stream().map(MeasureTerm::element).toList()));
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
  public int dependentTerm() {
    return 0;
  }

  @Override
  public List<RelationCommand> commands() {
    return List.of(
        new RelationCommand(
            ID,
            "Midpoint",
            "Keeps the middle one of three shapes halfway between the others",
            MenuSection.PLACE,
            MidpointKind::make));
  }

  /** The shape that is nearest to the middle of the three becomes the midpoint. */
  private static List<Relation> make(List<Element> selection) {
    List<Shape> shapes = MemberLists.shapes(selection);
    if (shapes.size() != 3) {
      return List.of();
    }
    Vec mean =
        shapes.stream().map(s -> Box.of(s).center()).reduce(Vec.ZERO, Vec::plus).times(1.0 / 3);
    Shape middle =
        Collections.min(shapes, Comparator.comparingDouble(s -> Box.of(s).center().distance(mean)));
    return List.of(
        MemberLists.with(FACTORY.createMidpoint(), MemberLists.startingWith(middle, shapes)));
  }

  @Override
  public String sentence(Midpoint midpoint, MemberNames names) {
    Axes axes = midpoint.getAxes();
    String direction =
        axes == Axes.BOTH ? "" : " " + Phrases.direction(Equations.each(axes).get(0));
    String ends = names.list(MemberLists.allButFirst(midpoint.getMembers()));
    return names.member(midpoint, 0) + " is" + direction + " midway between " + ends;
  }

  @Override
  public String summary(Midpoint midpoint, MemberNames names) {
    return names.summary("Midpoint", midpoint);
  }

  @Override
  public String iconName(Midpoint midpoint) {
    return ID;
  }

  @Override
  public RelationBadge draw(Midpoint midpoint, GuidePainter painter) {
    painter.spokes(painter.members().get(0));
    return painter.cornerBadge(GLYPH.on(midpoint.getAxes() == Axes.Y ? Axis.Y : Axis.X));
  }
}
