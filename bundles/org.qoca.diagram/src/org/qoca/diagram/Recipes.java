package org.qoca.diagram;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.qoca.diagram.internal.edits.Family;
import org.qoca.diagram.internal.meaning.Meaning;
import org.qoca.diagram.internal.meaning.Numbers;
import org.qoca.model.Align;
import org.qoca.model.Anchor;
import org.qoca.model.AspectRatio;
import org.qoca.model.Axes;
import org.qoca.model.Axis;
import org.qoca.model.Distribute;
import org.qoca.model.Element;
import org.qoca.model.Gap;
import org.qoca.model.Guideline;
import org.qoca.model.Pin;
import org.qoca.model.QocaFactory;
import org.qoca.model.Relation;
import org.qoca.model.SameSize;
import org.qoca.model.Shape;
import org.qoca.model.ShapeKind;
import org.qoca.scene.Box;
import org.qoca.scene.Vec;

/** How each kind of relation is made from a selection: its order of members and its numbers. */
final class Recipes {
  private static final QocaFactory FACTORY = QocaFactory.eINSTANCE;
  private static final double USUAL_GAP = 20;

  private Recipes() {}

  static List<Relation> align(List<Element> selection, Anchor anchor) {
    Align align = FACTORY.createAlign();
    align.setAnchor(anchor);
    List<Element> members = along(selection, Measure.of(anchor).axis());
    members.sort(Comparator.comparing(member -> member instanceof Shape));
    return List.of(with(align, members));
  }

  static List<Relation> distribute(List<Element> selection, Axis axis) {
    Distribute distribute = FACTORY.createDistribute();
    distribute.setAxis(axis);
    return List.of(with(distribute, inOrder(selection, axis)));
  }

  /** A fixed gap is the mean of the present ones; a minimum gap leaves room to come closer. */
  static List<Relation> gap(List<Element> selection, Axis axis, boolean minimum) {
    List<Element> members = inOrder(selection, axis);
    double least = USUAL_GAP;
    double mean = 0;
    for (int i = 1; i < members.size(); i++) {
      double distance =
          Meaning.value(members.get(i), Measure.start(axis))
              - Meaning.value(members.get(i - 1), Measure.end(axis));
      least = Math.min(least, distance);
      mean += distance / (members.size() - 1);
    }
    double chosen = Numbers.tidy(minimum ? least : members.size() == 2 ? mean : Math.rint(mean));
    Gap gap = FACTORY.createGap();
    gap.setAxis(axis);
    gap.setMinimum(minimum);
    gap.setDistance(chosen < 0 ? USUAL_GAP : chosen);
    return List.of(with(gap, members));
  }

  static List<Relation> sameSize(List<Element> selection, Axis axis) {
    SameSize same = FACTORY.createSameSize();
    same.setAxis(axis);
    return List.of(with(same, shapes(selection)));
  }

  static List<Relation> concentric(List<Element> selection) {
    return List.of(with(FACTORY.createConcentric(), shapes(selection)));
  }

  /** The shape that is nearest to the middle of the three becomes the midpoint. */
  static List<Relation> midpoint(List<Element> selection) {
    List<Shape> shapes = shapes(selection);
    if (shapes.size() != 3) {
      return List.of();
    }
    Vec mean =
        shapes.stream().map(s -> Box.of(s).center()).reduce(Vec.ZERO, Vec::plus).times(1.0 / 3);
    Shape middle =
        Collections.min(shapes, Comparator.comparingDouble(s -> Box.of(s).center().distance(mean)));
    return List.of(with(FACTORY.createMidpoint(), ledBy(middle, shapes)));
  }

  static List<Relation> aspectRatios(List<Element> selection) {
    List<Relation> made = new ArrayList<>();
    for (Shape shape : shapes(selection)) {
      if (shape.getWidth() > 0 && shape.getHeight() > 0) {
        AspectRatio aspect = FACTORY.createAspectRatio();
        aspect.setRatio(shape.getWidth() / shape.getHeight());
        made.add(with(aspect, List.of(shape)));
      }
    }
    return made;
  }

  static List<Relation> pins(List<Element> selection) {
    List<Relation> made = new ArrayList<>();
    for (Element element : selection) {
      Pin pin = FACTORY.createPin();
      if (element instanceof Guideline line) {
        pin.setAxes(line.getAxis() == Axis.X ? Axes.X : Axes.Y);
      } else if (!(element instanceof Shape)) {
        continue;
      }
      pin.setX(pin.getAxes() == Axes.Y ? 0 : Meaning.value(element, Measure.LEFT));
      pin.setY(pin.getAxes() == Axes.X ? 0 : Meaning.value(element, Measure.TOP));
      made.add(with(pin, List.of(element)));
    }
    return made;
  }

  /** A container encloses other kinds of shape; otherwise the largest shape does. */
  static List<Relation> contain(List<Element> selection) {
    List<Shape> shapes = shapes(selection);
    if (shapes.isEmpty()) {
      return List.of();
    }
    Shape outer =
        Collections.max(
            shapes,
            Comparator.comparing((Shape shape) -> shape.getKind() == ShapeKind.CONTAINER)
                .thenComparingDouble(shape -> shape.getWidth() * shape.getHeight()));
    return List.of(with(FACTORY.createContain(), ledBy(outer, shapes)));
  }

  static List<Relation> fitText(List<Element> selection) {
    return shapes(selection).stream()
        .map(shape -> with(FACTORY.createFitText(), List.of(shape)))
        .toList();
  }

  private static Relation with(Relation relation, List<? extends Element> members) {
    relation.getMembers().addAll(members);
    return relation;
  }

  private static List<Shape> ledBy(Shape first, List<Shape> shapes) {
    return Stream.concat(Stream.of(first), shapes.stream()).distinct().toList();
  }

  private static List<Shape> shapes(List<Element> selection) {
    return Family.only(Shape.class, selection);
  }

  private static List<Element> along(List<Element> selection, Axis axis) {
    List<Element> members = new ArrayList<>(selection);
    members.removeIf(
        e -> !(e instanceof Shape || e instanceof Guideline line && line.getAxis() == axis));
    return members;
  }

  private static List<Element> inOrder(List<Element> selection, Axis axis) {
    List<Element> members = along(selection, axis);
    members.sort(Comparator.comparingDouble(e -> Meaning.value(e, Measure.center(axis))));
    return members;
  }
}
