package org.qoca.diagram.internal.meaning;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.qoca.diagram.Condition;
import org.qoca.diagram.Condition.Term;
import org.qoca.diagram.FormulaException;
import org.qoca.diagram.Measure;
import org.qoca.model.Align;
import org.qoca.model.AspectRatio;
import org.qoca.model.Axes;
import org.qoca.model.Axis;
import org.qoca.model.Comparison;
import org.qoca.model.Concentric;
import org.qoca.model.Contain;
import org.qoca.model.Distribute;
import org.qoca.model.Element;
import org.qoca.model.FitText;
import org.qoca.model.Formula;
import org.qoca.model.Gap;
import org.qoca.model.Guideline;
import org.qoca.model.Midpoint;
import org.qoca.model.Offset;
import org.qoca.model.Pin;
import org.qoca.model.Relation;
import org.qoca.model.SameSize;
import org.qoca.model.Shape;
import org.qoca.model.ShapeKind;
import org.qoca.model.util.QocaSwitch;
import org.qoca.scene.Box;
import org.qoca.scene.Geometry;
import org.qoca.scene.Labels;
import org.qoca.scene.Vec;

/** Translates each kind of relation into the linear conditions that it stands for. */
@NonNullByDefault({})
public final class Meaning extends QocaSwitch<List<Condition>> {
  /** A relation holds if it is missed by no more pixels than this. */
  public static final double TOLERANCE = 0.01;

  /** What a relation that makes no sense says: 0 = 1. */
  private static final List<Condition> IMPOSSIBLE =
      List.of(new Condition(List.of(), Comparison.EQUAL, 1));

  /** A box grows no wider than this for a text that may wrap; it grows taller instead. */
  private static final double WRAP_WIDTH = 320;

  private final Geometry geometry;

  private Meaning(Geometry geometry) {
    this.geometry = geometry;
  }

  /** Returns the conditions, with text measured as it is now. */
  public static List<Condition> of(Relation relation) {
    return of(relation, Geometry.MODEL);
  }

  /** Returns the conditions, with text wrapped at the widths that the geometry gives. */
  public static List<Condition> of(Relation relation, Geometry geometry) {
    if (!Membership.isValid(relation)) {
      return IMPOSSIBLE;
    }
    List<Condition> conditions = new Meaning(geometry).doSwitch(relation);
    return conditions.stream().allMatch(Meaning::makesSense) ? conditions : IMPOSSIBLE;
  }

  /** Returns whether what a relation says may depend on where a member wraps its text. */
  public static boolean dependsOnWidth(Relation relation, Shape member) {
    if (relation instanceof Formula formula) {
      return formula.getText().toLowerCase(Locale.ROOT).contains("textheight");
    }
    return relation instanceof FitText && wrapsToFit(member, Labels.neededSize(member));
  }

  private static boolean wrapsToFit(Shape shape, Vec unwrapped) {
    return shape.isWrap() && unwrapped.x() > WRAP_WIDTH;
  }

  private static boolean makesSense(Condition condition) {
    for (Term term : condition.terms()) {
      if (!Double.isFinite(term.factor())
          || term.element() instanceof Guideline line && line.getAxis() != term.measure().axis()) {
        return false;
      }
    }
    return Double.isFinite(condition.constant());
  }

  /** Returns by how many pixels the model misses the relation, at worst. */
  public static double miss(Relation relation) {
    double worst = 0;
    for (Condition condition : of(relation)) {
      double excess = -condition.constant();
      for (Term term : condition.terms()) {
        excess += term.factor() * value(term.element(), term.measure());
      }
      worst = Math.max(worst, miss(condition.comparison(), excess));
    }
    return worst;
  }

  /** Returns how far a left side that exceeds the right side by so much is from comparing so. */
  public static double miss(Comparison comparison, double excess) {
    return switch (comparison) {
      case EQUAL -> Math.abs(excess);
      case AT_LEAST -> Math.max(0, -excess);
      case AT_MOST -> Math.max(0, excess);
    };
  }

  /** Returns a measure of a shape or guideline in the model. */
  public static double value(Element element, Measure measure) {
    return element instanceof Shape shape
        ? measure.of(Box.of(shape))
        : measure.of(((Guideline) element).getPosition(), 0);
  }

  /** Returns the axes meant. */
  public static List<Axis> each(Axes axes) {
    return switch (axes) {
      case BOTH -> Axis.VALUES;
      case X -> List.of(Axis.X);
      case Y -> List.of(Axis.Y);
    };
  }

  @Override
  public List<Condition> caseAlign(Align align) {
    return allEqual(align, List.of(Measure.of(align.getAnchor())));
  }

  @Override
  public List<Condition> caseSameSize(SameSize same) {
    return allEqual(same, List.of(Measure.size(same.getAxis())));
  }

  @Override
  public List<Condition> caseConcentric(Concentric concentric) {
    return allEqual(concentric, List.of(Measure.CENTER_X, Measure.CENTER_Y));
  }

  /** A star, not a chain, so that any two members are at most two conditions apart. */
  private static List<Condition> allEqual(Relation relation, List<Measure> measures) {
    List<Element> members = relation.getMembers();
    Element hub =
        members.stream().filter(Guideline.class::isInstance).findFirst().orElse(members.get(0));
    List<Condition> conditions = new ArrayList<>();
    for (Element member : members) {
      for (Measure measure : measures) {
        if (member != hub) {
          conditions.add(Condition.between(hub, measure, member, measure, Comparison.EQUAL, 0));
        }
      }
    }
    return conditions;
  }

  @Override
  public List<Condition> caseDistribute(Distribute distribute) {
    List<Element> members = distribute.getMembers();
    Measure start = Measure.start(distribute.getAxis());
    Measure end = Measure.end(distribute.getAxis());
    List<Condition> conditions = new ArrayList<>();
    for (int i = 1; i + 1 < members.size(); i++) {
      conditions.add(
          sumIsZero(
              new Term(1, members.get(i - 1), end),
              new Term(-2, members.get(i), Measure.center(start.axis())),
              new Term(1, members.get(i + 1), start)));
    }
    return conditions;
  }

  @Override
  public List<Condition> caseGap(Gap gap) {
    List<Element> members = gap.getMembers();
    List<Condition> conditions = new ArrayList<>();
    for (int i = 1; i < members.size(); i++) {
      conditions.add(
          Condition.between(
              members.get(i - 1),
              Measure.end(gap.getAxis()),
              members.get(i),
              Measure.start(gap.getAxis()),
              gap.isMinimum() ? Comparison.AT_LEAST : Comparison.EQUAL,
              gap.getDistance()));
    }
    return conditions;
  }

  @Override
  public List<Condition> caseOffset(Offset offset) {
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
  public List<Condition> caseMidpoint(Midpoint midpoint) {
    List<Element> members = midpoint.getMembers();
    return each(midpoint.getAxes()).stream()
        .map(Measure::center)
        .map(
            center ->
                sumIsZero(
                    new Term(1, members.get(0), center),
                    new Term(-0.5, members.get(1), center),
                    new Term(-0.5, members.get(2), center)))
        .toList();
  }

  @Override
  public List<Condition> caseAspectRatio(AspectRatio aspect) {
    return aspect.getMembers().stream()
        .map(
            member ->
                sumIsZero(
                    new Term(1, member, Measure.WIDTH),
                    new Term(-aspect.getRatio(), member, Measure.HEIGHT)))
        .toList();
  }

  private static Condition sumIsZero(Term... terms) {
    return new Condition(List.of(terms), Comparison.EQUAL, 0);
  }

  @Override
  public List<Condition> casePin(Pin pin) {
    Element member = pin.getMembers().get(0);
    List<Condition> conditions = new ArrayList<>();
    for (Axis axis : each(pin.getAxes())) {
      if (!(member instanceof Guideline line) || line.getAxis() == axis) {
        double place = axis == Axis.X ? pin.getX() : pin.getY();
        conditions.add(Condition.of(member, Measure.start(axis), Comparison.EQUAL, place));
      }
    }
    return conditions;
  }

  @Override
  public List<Condition> caseContain(Contain contain) {
    List<Element> members = contain.getMembers();
    Shape outer = (Shape) members.get(0);
    List<Condition> conditions = new ArrayList<>();
    for (Element inner : members.subList(1, members.size())) {
      for (Axis axis : Axis.VALUES) {
        Measure start = Measure.start(axis);
        Measure end = Measure.end(axis);
        double before = contain.getPadding() + header(outer, start);
        double after = contain.getPadding() + header(outer, end);
        conditions.add(Condition.between(outer, start, inner, start, Comparison.AT_LEAST, before));
        conditions.add(Condition.between(inner, end, outer, end, Comparison.AT_LEAST, after));
      }
    }
    return conditions;
  }

  /** Returns the depth of the title band along one edge of a shape. */
  public static double header(Shape shape, Measure edge) {
    Measure side =
        switch (shape.getDirection()) {
          case EAST -> Measure.TOP;
          case SOUTH -> Measure.LEFT;
          case WEST -> Measure.BOTTOM;
          case NORTH -> Measure.RIGHT;
        };
    return shape.getKind() == ShapeKind.CONTAINER && side == edge ? shape.getHeaderSize() : 0;
  }

  @Override
  public List<Condition> caseFitText(FitText fit) {
    List<Condition> conditions = new ArrayList<>();
    for (Element member : fit.getMembers()) {
      Shape shape = (Shape) member;
      Vec needed = Labels.neededSize(shape);
      if (wrapsToFit(shape, needed)) {
        double width = Math.max(WRAP_WIDTH, geometry.box(shape).width());
        needed = new Vec(WRAP_WIDTH, Labels.neededHeight(shape, width));
      }
      conditions.add(
          Condition.of(member, Measure.WIDTH, Comparison.AT_LEAST, Math.ceil(needed.x())));
      conditions.add(
          Condition.of(member, Measure.HEIGHT, Comparison.AT_LEAST, Math.ceil(needed.y())));
    }
    return conditions;
  }

  @Override
  public List<Condition> caseFormula(Formula formula) {
    try {
      return List.of(ParsedFormula.of(formula, geometry).condition());
    } catch (FormulaException unreadable) {
      return IMPOSSIBLE;
    }
  }
}
