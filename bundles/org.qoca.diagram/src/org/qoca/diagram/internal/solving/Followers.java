package org.qoca.diagram.internal.solving;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.qoca.diagram.internal.solving.Row.Part;
import org.qoca.model.Comparison;
import org.qoca.model.Shape;

/**
 * Follows the influence of a gesture outward, strongest ties first, to settle what no equation can
 * say because it goes one way: a parent carries its children, but a child makes its container grow.
 */
final class Followers {
  private final Session session;
  private final Set<Span> reached = new HashSet<>();
  private final Set<Span> driven = new HashSet<>();
  private final Set<Span> standing = new HashSet<>();
  private final List<Row> carrying = new ArrayList<>();
  private final Deque<Span> tied = new ArrayDeque<>();
  private final Deque<Span> parents = new ArrayDeque<>();
  private final Deque<Span> enclosures = new ArrayDeque<>();
  private final List<Span> pushed = new ArrayList<>();
  private boolean firmly = true;

  Followers(Session session) {
    this.session = session;
  }

  /** Starts from a span, which will then not be carried itself. */
  void seed(Span span) {
    session.join(span);
    reach(span);
  }

  /** Starts from a span that leaves its children where they are. */
  void seedAlone(Span span) {
    standing.add(span);
    seed(span);
  }

  /** Ties all descendants to a seed, whatever else they are related to. */
  void carryAll(Span root) {
    Deque<Span> waiting = new ArrayDeque<>(List.of(root));
    while (!waiting.isEmpty()) {
      waiting.addAll(carryChildren(waiting.remove()));
    }
  }

  /** Returns whether equations alone tie the span to the seeds, so that it moves when they do. */
  boolean drives(Span span) {
    return driven.contains(span);
  }

  /** Lets go of the children that have been tied to their parents. */
  void release() {
    session.remove(carrying);
    carrying.clear();
  }

  /** Goes on from the seeds until everything they can affect has been reached. */
  void spread() {
    while (true) {
      if (!tied.isEmpty()) {
        follow(tied.remove());
      } else if (!parents.isEmpty()) {
        carryChildren(parents.remove());
      } else if (!enclosures.isEmpty()) {
        firmly = false;
        enclose(enclosures.remove());
      } else if (!pushed.isEmpty()) {
        firmly = false;
        pushed.forEach(this::reach);
        pushed.clear();
      } else {
        firmly = false;
        return;
      }
    }
  }

  private void reach(Span span) {
    if (reached.add(span)) {
      tied.add(span);
      if (firmly) {
        driven.add(span);
      }
    }
  }

  private void follow(Span span) {
    if (span.mode() != Span.Mode.GROWING && !standing.contains(span)) {
      parents.add(span);
    }
    for (Row row : span.rows) {
      if (row.dormant && row.isPreferred() && firmly) {
        session.wake(row);
      }
      if (row.dormant || span.isRigid() && row.isAboutSizes()) {
        continue;
      }
      Span enclosure = row.enclosure();
      for (Part part : row.parts) {
        if (reached.contains(part.span()) || !part.isLive()) {
          continue;
        }
        if (row.comparison == Comparison.EQUAL) {
          reach(part.span());
        } else {
          (part.span() == enclosure ? enclosures : pushed).add(part.span());
        }
      }
    }
  }

  private void enclose(Span container) {
    if (!reached.contains(container)) {
      if (container.isRigid() && !container.sizeKept) {
        Relief.grow(session, container);
      }
      reach(container);
    }
  }

  private List<Span> carryChildren(Span parent) {
    if (!(parent.element instanceof Shape shape)) {
      return List.of();
    }
    List<Span> carried = new ArrayList<>(0);
    for (Shape element : session.system.structure.childrenOf(shape)) {
      Span child = session.system.span(element, parent.axis);
      if (!reached.contains(child)) {
        carry(parent, child);
        carried.add(child);
      }
    }
    return carried;
  }

  private void carry(Span parent, Span child) {
    session.join(child);
    double anchor = parent.anchor();
    double offset = child.startInModel() - (parent.startInModel() + anchor * parent.sizeInModel());
    if (parent.start != parent.startInModel()) {
      // The child must want to be where the proposal for its parent takes it, or it would pull
      // back.
      child.start = parent.start + anchor * parent.size + offset;
      child.suggest();
    }
    carrying.add(
        session.add(
            Row.of(
                Row.Role.CARRYING,
                Comparison.EQUAL,
                offset,
                new Part(child, 1, 0),
                new Part(parent, -1, -anchor))));
    reach(child);
  }
}
