package org.qoca.diagram.internal.relations;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.qoca.diagram.Condition;
import org.qoca.diagram.LineGlyph;
import org.qoca.diagram.Measure;
import org.qoca.diagram.RelationBadge;
import org.qoca.diagram.RelationCommand;
import org.qoca.diagram.RelationCommand.MenuSection;
import org.qoca.model.Axes;
import org.qoca.model.Axis;
import org.qoca.model.Comparison;
import org.qoca.model.Element;
import org.qoca.model.Guideline;
import org.qoca.model.Pin;
import org.qoca.model.QocaPackage.Literals;
import org.qoca.model.Relation;
import org.qoca.model.Shape;
import org.qoca.model.support.Decimals;
import org.qoca.scene.GeometrySource;
import org.qoca.scene.Vec;

/** The top left corner of a shape, or a guideline, stays at a place on the page. */
final class PinKind extends RelationKind<Pin> {
  private static final String ID = "pin";
  private static final LineGlyph GLYPH =
      LineGlyph.parse("-3,-5 3,-5; -2,-5 -2,-1 -4,1 4,1 2,-1 2,-5; 0,1 0,5.5");

  PinKind() {
    super(Literals.PIN);
  }

  @Override
  List<Condition> conditions(Pin pin, GeometrySource geometry) {
    Element member = pin.getMembers().get(0);
    List<Condition> conditions = new ArrayList<>();
    for (Axis axis : Equations.each(pin.getAxes())) {
      if (!(member instanceof Guideline line) || line.getAxis() == axis) {
        double place = axis == Axis.X ? pin.getX() : pin.getY();
        conditions.add(Condition.of(member, Measure.start(axis), Comparison.EQUAL, place));
      }
    }
    return conditions;
  }

  @Override
  List<Element> references(List<Element> members) {
    return MemberLists.first(members);
  }

  @Override
  public ResizeRule resizeRule() {
    return ResizeRule.KEEPS_SIZE;
  }

  @Override
  public Optional<Runnable> preparePaste(Pin pin, Vec offset) {
    return Optional.of(
        () -> {
          pin.setX(Decimals.denoise(pin.getX() + offset.x()));
          pin.setY(Decimals.denoise(pin.getY() + offset.y()));
        });
  }

  @Override
  public List<RelationCommand> commands() {
    return List.of(
        new RelationCommand(
            ID,
            "Pin",
            "Keeps the selected shapes where they are",
            MenuSection.PLACE,
            PinKind::make));
  }

  private static List<Relation> make(List<Element> selection) {
    List<Relation> made = new ArrayList<>();
    for (Element element : selection) {
      Pin pin = FACTORY.createPin();
      if (element instanceof Guideline line) {
        pin.setAxes(axesOf(line));
      } else if (!(element instanceof Shape)) {
        continue;
      }
      pin.setX(pin.getAxes() == Axes.Y ? 0 : Measure.LEFT.inModel(element));
      pin.setY(pin.getAxes() == Axes.X ? 0 : Measure.TOP.inModel(element));
      made.add(MemberLists.with(pin, List.of(element)));
    }
    return made;
  }

  private static Axes axesOf(Guideline line) {
    return line.getAxis() == Axis.X ? Axes.X : Axes.Y;
  }

  @Override
  public String sentence(Pin pin, MemberNames names) {
    Axes axes = pin.getMembers().get(0) instanceof Guideline line ? axesOf(line) : pin.getAxes();
    String x = Decimals.brief(pin.getX());
    String y = Decimals.brief(pin.getY());
    String place =
        switch (axes) {
          case BOTH -> "(" + x + ", " + y + ")";
          case X -> "x = " + x;
          case Y -> "y = " + y;
        };
    return names.member(pin, 0) + " is pinned at " + place;
  }

  @Override
  public String summary(Pin pin, MemberNames names) {
    return names.summary("Pin", pin);
  }

  @Override
  public String iconName(Pin pin) {
    return ID;
  }

  @Override
  public RelationBadge draw(Pin pin, GuidePainter painter) {
    return painter.cornerBadge(GLYPH);
  }
}
