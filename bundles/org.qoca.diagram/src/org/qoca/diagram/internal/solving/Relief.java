package org.qoca.diagram.internal.solving;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.qoca.diagram.Measure;
import org.qoca.diagram.internal.relations.RelationKind;
import org.qoca.diagram.internal.relations.RelationKind.ResizeRule;
import org.qoca.diagram.internal.relations.RelationKinds;
import org.qoca.diagram.internal.solving.Row.Part;
import org.qoca.diagram.internal.solving.Row.Role;
import org.qoca.diagram.internal.solving.Span.Mode;
import org.qoca.diagram.internal.structure.Elements;
import org.qoca.model.Comparison;
import org.qoca.model.Relation;
import org.qoca.model.Shape;
import org.qoca.model.ShapeKind;

/**
 * What gives way when rows conflict. Sizes, preferences and children are held exactly until a
 * conflict names them, which ranks them as no choice of weights could.
 */
enum Relief {
  /** For the pointer that moves shapes: sizes that a relation names, and preferences. */
  MOVE,
  /** For the pointer that moves a guideline: also what is tied at both ends. */
  GUIDELINE,
  /** For the pointer that resizes: also the hold on children, and on a far edge. */
  RESIZE,
  /** To make relations hold: also sizes that were asked for. */
  ALL;

  private static final double PREFERENCE_WEIGHT = 1e5;
  private static final double WEIGHT_RANGE = 1e3;
  private static final double SMALLEST_SIZE = 1;

  /** Lets something in a conflict give way, or returns false if nothing may. */
  boolean relieve(Session session, List<Row> blame) {
    boolean byHand = this == MOVE || this == GUIDELINE;
    return stretchNamed(session, blame, false)
        || soften(session, blame)
        || !byHand && letGoOfChildren(session, blame)
        || this != MOVE && stretchTied(session, blame, false)
        || this == RESIZE && letGoOfFarEdge(session, blame)
        || this == ALL
            && (stretchNamed(session, blame, true)
                || stretchTied(session, blame, true)
                || stretchSubject(session, blame)
                || letShrink(session, blame));
  }

  /** Returns whether a row could give way to the pointer that moves shapes. */
  static boolean mayYield(Row row) {
    return row.isPreferred()
        || row.enclosure() != null
        || row.isAssignment() && row.parts.stream().anyMatch(Part::isSize);
  }

  private static boolean stretchNamed(Session session, List<Row> blame, boolean evenKept) {
    boolean any = false;
    for (Row row : blame) {
      Span enclosure = row.enclosure();
      if (enclosure != null && enclosure.isRigid() && (evenKept || !enclosure.sizeKept)) {
        grow(session, enclosure);
        any = true;
      } else if (row.relation != null) {
        any |= stretchSizesIn(session, row, evenKept);
      }
    }
    return any;
  }

  /** Frees the sizes that a row names, and returns whether there were any. */
  static boolean stretchSizesIn(Session session, Row row, boolean evenKept) {
    boolean any = false;
    for (Part part : row.parts) {
      Span span = part.span();
      if (part.isSize() && span.isRigid() && (evenKept || !span.sizeKept)) {
        stretch(session, span, anchorFor(span));
        stretchPartners(session, span);
        any = true;
      }
    }
    return any;
  }

  /** A shape with two of its anchors tied has its size dictated, unless it only sits in a row. */
  private static boolean stretchTied(Session session, List<Row> blame, boolean evenKept) {
    Map<Span, Set<Double>> anchors = new LinkedHashMap<>();
    Set<Span> aligned = new HashSet<>();
    for (Row row : blame) {
      Relation relation = row.relation;
      if (relation == null
          || row.comparison != Comparison.EQUAL
          || RelationKinds.of(relation).resizeRule() == ResizeRule.KEEPS_SIZE) {
        continue;
      }
      for (Part part : row.parts) {
        Span span = part.span();
        if (span.isRigid() && span.element instanceof Shape && (evenKept || !span.sizeKept)) {
          anchors
              .computeIfAbsent(span, key -> new HashSet<>())
              .add(part.perSize() / part.perStart() + 0.0);
          if (RelationKinds.of(relation).resizeRule() == ResizeRule.RESIZES) {
            aligned.add(span);
          }
        }
      }
    }
    anchors
        .entrySet()
        .removeIf(tie -> tie.getValue().size() < 2 || !aligned.contains(tie.getKey()));
    Set<Span> tied = new LinkedHashSet<>(anchors.keySet());
    if (!tied.isEmpty()) {
      alignedTwice(session, blame)
          .filter(span -> span.isRigid() && (evenKept || !span.sizeKept))
          .forEach(tied::add);
    }
    tied.forEach(span -> stretch(session, span, anchorFor(span)));
    tied.forEach(span -> stretchPartners(session, span));
    return !tied.isEmpty();
  }

  /**
   * All that share two of the blamed alignments are in the same plight, and need not be found
   * singly.
   */
  private static Stream<Span> alignedTwice(Session session, List<Row> blame) {
    Map<Span, Set<Measure>> anchors = new LinkedHashMap<>();
    for (Relation relation : Row.relationsOf(blame)) {
      Measure anchor = RelationKinds.of(relation).sharedAnchor(relation);
      if (anchor != null) {
        for (Shape member : Elements.ofType(Shape.class, relation.getMembers())) {
          anchors
              .computeIfAbsent(session.system.span(member, anchor.axis()), key -> new HashSet<>())
              .add(anchor);
        }
      }
    }
    return anchors.keySet().stream()
        .filter(span -> session.has(span) && anchors.get(span).size() > 1);
  }

  /** A formula that begins with a right or bottom edge may move that edge alone. */
  private static boolean stretchSubject(Session session, List<Row> blame) {
    for (Row row : blame) {
      if (row.isAssignment() && !row.parts.isEmpty()) {
        Part subject = row.parts.get(0);
        if (subject.perSize() == subject.perStart()
            && subject.span().isRigid()
            && subject.span().element instanceof Shape) {
          stretch(session, subject.span(), 0);
          return true;
        }
      }
    }
    return false;
  }

  /** Makes the preferences among the rows trade off by weight. */
  static boolean soften(Session session, List<Row> rows) {
    boolean any = false;
    for (Row row : rows) {
      Relation relation = row.relation;
      if (relation != null && relation.isPreferred() && row.softWeight == 0) {
        double weight = Math.max(1 / WEIGHT_RANGE, Math.min(WEIGHT_RANGE, relation.getWeight()));
        row.softWeight = PREFERENCE_WEIGHT * weight;
        session.renew(row);
        session.concede(
            () -> {
              row.softWeight = 0;
              session.renew(row);
            });
        any = true;
      }
    }
    return any;
  }

  private static boolean letGoOfChildren(Session session, List<Row> blame) {
    for (Row row : blame) {
      if (row.role == Role.CARRYING) {
        Span parent = row.parts.get(1).span();
        session.remove(
            parent.rows.stream()
                .filter(each -> each.role == Role.CARRYING && each.parts.get(1).span() == parent)
                .toList());
        return true;
      }
    }
    return false;
  }

  /** A shape whose centre is held is resized about its centre. */
  private static boolean letGoOfFarEdge(Session session, List<Row> blame) {
    for (Row row : blame) {
      if (row.role == Role.ANCHORING) {
        Span span = row.parts.get(0).span();
        if (blame.stream().anyMatch(other -> tiedAnchor(other, span) == 0.5)) {
          session.remove(List.of(row));
          return true;
        }
      }
    }
    return false;
  }

  private static boolean letShrink(Session session, List<Row> blame) {
    for (Row row : blame) {
      if (row.role == Role.FLOOR && row.constant > SMALLEST_SIZE) {
        Span span = row.parts.get(0).span();
        if (blame.stream().anyMatch(other -> other.relation != null && other.isAboutSizes())) {
          session.remove(List.of(row));
          addFloor(session, span, SMALLEST_SIZE);
          return true;
        }
      }
    }
    return false;
  }

  /** Lets a container grow round its contents. */
  static void grow(Session session, Span span) {
    free(session, span, Mode.GROWING, 0, span.size);
    stretchPartners(session, span);
  }

  /** Lets a size change, about an anchor. */
  static void stretch(Session session, Span span, double anchor) {
    boolean mayVanish = span.element instanceof Shape shape && shape.getKind() == ShapeKind.LINE;
    free(
        session, span, Mode.STRETCHING, anchor, mayVanish ? 0 : Math.min(span.size, SMALLEST_SIZE));
  }

  private static void free(Session session, Span span, Mode mode, double anchor, double floor) {
    session.setMode(span, mode, anchor);
    session.concede(() -> session.setMode(span, Mode.RIGID, 0));
    addFloor(session, span, floor);
  }

  private static void addFloor(Session session, Span span, double floor) {
    Row row = session.add(Row.of(Role.FLOOR, Comparison.AT_LEAST, floor, new Part(span, 0, 1)));
    session.concede(() -> session.remove(List.of(row)));
  }

  /** Frees the sizes that equations tie to one that has been freed. */
  static void stretchPartners(Session session, Span first) {
    Deque<Span> waiting = new ArrayDeque<>(List.of(first));
    while (!waiting.isEmpty()) {
      for (Row row : List.copyOf(waiting.remove().rows)) {
        if (row.comparison != Comparison.EQUAL || row.dormant || !row.isAboutSizes()) {
          continue;
        }
        for (Part part : row.parts) {
          if (part.span().isRigid() && !part.span().sizeKept) {
            stretch(session, part.span(), anchorFor(part.span()));
            waiting.add(part.span());
          }
        }
      }
    }
  }

  /** A size changes about the anchor that the shape is aligned by; a text grows to all sides. */
  static double anchorFor(Span span) {
    double aligned = Double.POSITIVE_INFINITY;
    double otherwise = 0;
    for (Row row : span.rows) {
      Relation relation = row.relation;
      if (relation == null) {
        continue;
      }
      RelationKind<Relation> kind = RelationKinds.of(relation);
      double tied = tiedAnchor(row, span);
      // What is placed after the end of a shape is pushed by it, and does not hold it.
      if (tied == 0 || tied == 0.5 || tied == 1 && kind.sharedAnchor(relation) != null) {
        aligned = Math.min(aligned, tied);
      }
      otherwise = kind.growsAboutCenter() && !row.holdsAtHome() ? 0.5 : otherwise;
    }
    return aligned <= 1 ? aligned : otherwise;
  }

  private static double tiedAnchor(Row row, Span span) {
    Relation relation = row.relation;
    if (relation != null
        && row.comparison == Comparison.EQUAL
        && RelationKinds.of(relation).resizeRule() != ResizeRule.SPACES) {
      for (Part part : row.parts) {
        if (part.span() == span && part.perStart() != 0) {
          return part.perSize() / part.perStart() + 0.0;
        }
      }
    }
    return Double.NaN;
  }
}
