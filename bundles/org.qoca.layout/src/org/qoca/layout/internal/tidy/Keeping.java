package org.qoca.layout.internal.tidy;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.qoca.diagram.Measure;
import org.qoca.diagram.Relations;
import org.qoca.layout.internal.core.Body;
import org.qoca.layout.internal.core.Boxes;
import org.qoca.layout.internal.core.Draft;
import org.qoca.layout.internal.core.Partition;
import org.qoca.layout.internal.core.Snapshot;
import org.qoca.layout.internal.tidy.Survey.Neighbours;
import org.qoca.model.Axis;
import org.qoca.model.Distribute;
import org.qoca.model.Element;
import org.qoca.model.Offset;
import org.qoca.model.Relation;
import org.qoca.model.SameSize;
import org.qoca.model.Shape;
import org.qoca.scene.Box;

/**
 * Chooses what to keep as relations: what the tidy corrected, and the rows and columns of joined or
 * like neighbours. Nothing is kept that the page's relations imply, or that reaches from one
 * container into another, so dragging a shape moves only what plainly belongs with it.
 */
final class Keeping {
  /** Like shapes that are further apart are not one row, unless the tidy made them so. */
  private static final double REACH = 160;

  private final Draft draft;
  private final Survey survey;
  private final Snapshot origin;
  private final Axis axis;
  private final Partition<Element> lines = new Partition<>();

  private Keeping(Draft draft, Survey survey, Snapshot origin, Axis axis) {
    this.draft = draft;
    this.survey = survey;
    this.origin = origin;
    this.axis = axis;
  }

  /** Adds the relations, and says whether there were any. */
  static boolean keep(Draft draft, Survey survey, Snapshot origin) {
    int before = draft.addedRelations();
    for (Axis axis : Axis.VALUES) {
      Keeping keeping = new Keeping(draft, survey, origin, axis);
      keeping.keepLines();
      keeping.keepSpacings();
      keeping.keepSizes();
    }
    return draft.addedRelations() > before;
  }

  /** A relation that is switched off counts too: the user has had a say about it. */
  private void keepLines() {
    for (Relation relation : draft.page().getRelations()) {
      if (Relations.linesUp(relation, axis)) {
        join(lines, relation);
      }
    }
    Alignments.exact(survey, axis, this::belongTogether, lines)
        .forEach(line -> draft.add(line.relation()));
    for (Offset straight : Straights.near(draft.page(), survey.bodies())) {
      Shape source = (Shape) straight.getMembers().get(0);
      Shape target = (Shape) straight.getMembers().get(1);
      Body from = survey.bodies().of(source);
      Body to = survey.bodies().of(target);
      if (Relations.linesUp(straight, axis)
          && Relations.violation(straight) < Tolerance.SAME
          && from.parent() == to.parent()
          && wasCorrected(source, target, Measure.center(axis))
          && lines.join(source, target)) {
        draft.add(straight);
      }
    }
  }

  private boolean belongTogether(Neighbours pair) {
    return pair.joined()
        || wasCorrected(pair.first().shape(), pair.second().shape(), Measure.center(axis))
        || pair.sameKind()
            && pair.difference(Measure.size(axis)) < Tolerance.SAME
            && pair.gap(Boxes.across(axis)) <= REACH;
  }

  private boolean wasCorrected(Shape a, Shape b, Measure measure) {
    return Math.abs(change(a, measure) - change(b, measure)) >= Tolerance.SAME;
  }

  private double change(Shape shape, Measure measure) {
    return measure.of(Box.of(shape)) - measure.of(origin.box(shape));
  }

  /** In a grid, the spacing of one row holds all the rows. */
  private void keepSpacings() {
    Set<List<Element>> spaced = new HashSet<>();
    for (Relation relation : draft.page().getRelations()) {
      if (relation instanceof Distribute distribute && distribute.getAxis() == axis) {
        spaced.addAll(triples(distribute));
      }
    }
    List<List<Body>> runs = new ArrayList<>(Spacings.exact(survey, axis));
    runs.sort(Comparator.comparingInt(run -> -run.size()));
    for (List<Body> run : runs) {
      Distribute distribute = Spacings.relation(run, axis);
      if (isSeries(run)
          && wasCorrected(run, Measure.center(axis))
          && Relations.violation(distribute) < Tolerance.SAME
          && spaced.addAll(triples(distribute))) {
        draft.add(distribute);
      }
    }
  }

  /** Even spacing ties whole rows together, which is too much for three unlike shapes. */
  private static boolean isSeries(List<Body> run) {
    return run.size() > 3
        || run.stream().map(body -> body.shape().getKind()).distinct().count() == 1;
  }

  private List<List<Element>> triples(Distribute distribute) {
    List<Element> columns = distribute.getMembers().stream().map(lines::find).toList();
    return IntStream.range(2, columns.size()).mapToObj(i -> columns.subList(i - 2, i + 1)).toList();
  }

  private void keepSizes() {
    Partition<Element> sizes = new Partition<>();
    for (Relation relation : draft.page().getRelations()) {
      if (relation instanceof SameSize same && same.getAxis() == axis) {
        join(sizes, same);
      }
    }
    for (List<Body> group : Sizes.exact(survey, axis)) {
      SameSize same = Sizes.relation(group, axis);
      if (wasCorrected(group, Measure.size(axis))
          && Relations.violation(same) < Tolerance.SAME
          && join(sizes, same)) {
        draft.add(same);
      }
    }
  }

  private boolean wasCorrected(List<Body> group, Measure measure) {
    return Tolerance.spread(group, body -> change(body.shape(), measure)) >= Tolerance.SAME;
  }

  /** Joins the members, and says whether any were apart. */
  private static boolean join(Partition<Element> sets, Relation relation) {
    boolean news = false;
    for (Element member : relation.getMembers()) {
      news |= sets.join(relation.getMembers().get(0), member);
    }
    return news;
  }
}
