package org.qoca.diagram.internal.solving;

import java.util.ArrayList;
import java.util.List;
import org.qoca.diagram.Condition;
import org.qoca.diagram.Handle;
import org.qoca.diagram.Measure;
import org.qoca.diagram.internal.solving.Goals.Goal;
import org.qoca.diagram.internal.solving.Row.Part;
import org.qoca.model.Axis;
import org.qoca.model.Comparison;
import org.qoca.model.Element;
import org.qoca.model.Guideline;
import org.qoca.model.Relation;
import org.qoca.model.Shape;
import org.qoca.model.ShapeKind;
import org.qoca.scene.Vec;

/** The solving side of a drag: the pointer pulls anchors, and the rest follows. */
public final class Pull {
  /** A handle shrinks a shape no further, so that it can still be seen and picked. */
  public static final double SMALLEST_SIZE = 4;

  /** A condition that is in force for a while. */
  public final class Barrier {
    private final Row row;

    private Barrier(Row row) {
      this.row = row;
    }

    /** Ends it. */
    public void lift() {
      session.remove(List.of(row));
      goals.reconsider();
    }
  }

  /** The side is 0 for a whole span, and otherwise as in {@link Handle#side}. */
  private record Grip(Goal goal, int side) {}

  private final Session session;
  private final Followers followers;
  private final Goals goals;
  private final List<Grip> grips = new ArrayList<>();

  private final List<Span> crosswise = new ArrayList<>();
  private int weighed;
  private Vec aimed = Vec.ZERO;
  private Vec lastPossible = Vec.ZERO;
  private List<Row> overflow = List.of();

  private Pull(PageSystem system, Relief relief) {
    session = system.begin();
    // Weights are left as the last drag had them, since changing one means new constraints.
    session.setHoming(
        span -> system.setHome(span, span.startInModel(), span.sizeInModel(), span.weight));
    followers = new Followers(session);
    goals = new Goals(session, relief);
  }

  /** Begins to move shapes, none inside another, and guidelines. */
  public static Pull move(PageSystem system, List<Element> roots) {
    boolean linesOnly = roots.stream().allMatch(Guideline.class::isInstance);
    Pull pull = new Pull(system, linesOnly ? Relief.GUIDELINE : Relief.MOVE);
    List<Span> spans = roots.stream().flatMap(root -> system.spans(root).stream()).toList();
    for (Span span : spans) {
      pull.followers.seed(span);
      pull.grips.add(new Grip(pull.goals.add(span, 0, true), 0));
    }
    spans.forEach(pull.followers::carryAll);
    return pull.started();
  }

  /** Begins to resize shapes. */
  public static Pull resize(PageSystem system, List<Shape> shapes, Handle handle) {
    Pull pull = new Pull(system, Relief.RESIZE);
    List<Span> spans = new ArrayList<>();
    for (Shape shape : shapes) {
      for (Span span : system.spans(shape)) {
        if (handle.side(span.axis) != 0) {
          pull.grip(span, handle.side(span.axis));
          spans.add(span);
        }
      }
    }
    spans.forEach(pull::scaleContents);
    spans.forEach(span -> Relief.stretchPartners(pull.session, span));
    for (Shape shape : shapes) {
      for (Span span : system.spans(shape)) {
        if (handle.side(span.axis) == 0 && pull.session.has(span) && !span.isRigid()) {
          pull.anchor(span);
        } else if (handle.side(span.axis) == 0) {
          pull.crosswise.add(span);
        }
      }
    }
    return pull.started();
  }

  private void grip(Span span, int side) {
    session.join(span);
    Relief.stretch(session, span, side > 0 ? 0 : 1);
    anchor(span);
    grips.add(new Grip(goals.add(span, side > 0 ? 1 : 0, true), side));
  }

  private void anchor(Span span) {
    followers.seedAlone(span);
    double place = span.start + span.anchor() * span.size;
    session.add(
        Row.of(Row.Role.ANCHORING, Comparison.EQUAL, place, new Part(span, 1, span.anchor())));
  }

  /** What is in a group keeps its proportions. */
  private void scaleContents(Span outer) {
    Shape group = (Shape) outer.element;
    if (group.getKind() != ShapeKind.GROUP || outer.size == 0) {
      return;
    }
    for (Shape child : session.system.structure.childrenOf(group)) {
      Span inner = session.system.span(child, outer.axis);
      followers.seed(inner);
      if (inner.isRigid()) {
        Relief.stretch(session, inner, 0);
      }
      for (int edge = 0; edge <= 1; edge++) {
        double fraction = (inner.start + edge * inner.size - outer.start) / outer.size;
        session.add(
            Row.of(
                Row.Role.CARRYING,
                Comparison.EQUAL,
                0,
                new Part(inner, 1, edge),
                new Part(outer, -1, -fraction)));
      }
      scaleContents(inner);
    }
  }

  private Pull started() {
    install();
    return this;
  }

  /** Relations that were made to conflict outside any edit are passed over; the drag goes on. */
  private void install() {
    followers.spread();
    List<Span> spans = session.spans();
    if (weighed < spans.size()) {
      Inertia.assign(session, spans.subList(weighed, spans.size()));
      weighed = spans.size();
    }
    for (List<Row> blame = session.install(Relief.ALL);
        !blame.isEmpty();
        blame = session.install(Relief.ALL)) {
      List<Row> broken = blame.stream().filter(row -> !row.holdsAtHome()).toList();
      List<Row> barriers =
          broken.stream().filter(row -> row.relation == null && row.handle == null).toList();
      session.suspend(!barriers.isEmpty() ? barriers : !broken.isEmpty() ? broken : blame);
    }
  }

  /** Returns whether the model and the solver are still as this pull knows them. */
  public boolean isOpen() {
    return session.isOpen();
  }

  /** Returns whether the element is bound to move along that axis when the pointer does. */
  public boolean drives(Element element, Axis axis) {
    return followers.drives(session.system.span(element, axis));
  }

  /** Puts the pointer that far from where it began. */
  public void aim(Vec offset) {
    aimed = offset;
    for (Grip grip : grips) {
      Span span = grip.goal().span();
      double distance = span.axis == Axis.X ? offset.x() : offset.y();
      grip.goal().aim(grip.goal().home() + limited(distance, grip.side(), span.size));
    }
  }

  /** Returns as much of a distance as an edge on that side of something of that size may go. */
  public static double limited(double distance, int side, double size) {
    double room = Math.max(0, size - SMALLEST_SIZE);
    return side * distance < -room ? -side * room : distance;
  }

  /** Solves, and passes on what has moved. */
  public void solve(Displacement result) {
    pursue();
    overflow = Reflow.settle(session, followers, this::pursue);
    if (!overflow.isEmpty()) {
      aim(lastPossible);
      pursue();
      Reflow.settle(session, followers, this::pursue);
    }
    lastPossible = aimed;
    session.readInto(result);
  }

  private void pursue() {
    // Once reflowing text involves the other axis of a resized shape, the shape should stay put on
    // it.
    for (Span span : crosswise.stream().filter(session::has).toList()) {
      goals.add(span, span.anchor(), false);
      crosswise.remove(span);
    }
    install();
    goals.pursue();
  }

  /** Has the next solve pass on every span, because the result has been changed behind its back. */
  public void forgetResult() {
    session.spans().forEach(session::markUnread);
  }

  /** Makes the last solution exact. */
  public void finish(Displacement result) {
    goals.finish();
    session.readInto(result);
  }

  /** Keeps one shape before another on an axis. */
  public Barrier separate(Shape first, Shape second, Axis axis) {
    Condition apart =
        Condition.between(
            first, Measure.end(axis), second, Measure.start(axis), Comparison.AT_LEAST, 0);
    Row row = session.add(session.system.row(apart, null));
    row.parts.forEach(part -> followers.seed(part.span()));
    goals.reconsider();
    return new Barrier(row);
  }

  /** Returns the relations that keep the dragged anchors from the pointer. */
  public List<Relation> holders() {
    return overflow.isEmpty() ? goals.holders() : Row.relationsOf(overflow);
  }

  /** Ends the pull. */
  public void close() {
    session.close();
  }
}
