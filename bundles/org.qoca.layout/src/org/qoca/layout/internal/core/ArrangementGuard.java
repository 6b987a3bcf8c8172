package org.qoca.layout.internal.core;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.Nullable;
import org.qoca.diagram.Descriptions;
import org.qoca.diagram.DrawingStructure;
import org.qoca.diagram.Harm;
import org.qoca.diagram.HarmCheck;
import org.qoca.model.Page;
import org.qoca.model.Shape;

/**
 * Runs an arrangement, and checks it for {@link Harm}. Lines that are in the way get new routes.
 * Where that is not enough, it is run again with the shapes concerned left as they are, and says
 * so.
 */
public final class ArrangementGuard {
  /** How an arrangement is kept from the harm that it did. */
  public enum Remedy {
    /** The shapes stay where they are, and connectors keep their routes. */
    FREEZE,

    /** Connectors are routed afresh, or else the shapes stay where they are. */
    REROUTE_OR_FREEZE,

    /** All shapes move, so lines get more room, and then the shapes keep their offsets. */
    WIDEN_OR_JOIN
  }

  /** One run of an arrangement. */
  public interface Attempt {
    /** Arranges the copy, with gaps so many times as wide as were asked for. */
    void arrange(WorkingCopy workingCopy, double widening);
  }

  /** After so many, the page is left as it is. */
  private static final int MAX_ATTEMPTS = 10;

  /** The factors on the gap that are tried for lines and labels that find no room. */
  private static final List<Double> WIDENINGS = List.of(1.0, 1.4, 2.0);

  private final Remedy remedy;
  private final HarmCheck check;
  private final Restraints restraints = new Restraints();
  private final List<Harm> causes = new ArrayList<>();
  private int widening;
  private @Nullable Harm latest;

  private ArrangementGuard(Page page, Remedy remedy) {
    this.remedy = remedy;
    check = new HarmCheck(page);
  }

  /** Returns a copy of the page that has been arranged without harm. */
  public static WorkingCopy run(
      Page page, Collection<Shape> selection, Remedy remedy, Attempt attempt) {
    ArrangementGuard guard = new ArrangementGuard(page, remedy);
    for (int count = 0; count < MAX_ATTEMPTS; count++) {
      WorkingCopy copy =
          new WorkingCopy(page, selection, guard.restraints, remedy == Remedy.WIDEN_OR_JOIN);
      attempt.arrange(copy, WIDENINGS.get(guard.widening));
      List<Harm> harms = guard.harms(copy);
      if (harms.isEmpty()) {
        guard.explain(copy);
        return remedy == Remedy.WIDEN_OR_JOIN
                && copy.movedShapes() == 0
                && !copy.omissions().isEmpty()
            ? unchanged(page, copy.omissions())
            : copy;
      }
      if (!guard.restrain(copy, harms)) {
        break;
      }
    }
    return unchanged(
        page,
        List.of(
            "Left everything as drawn, since "
                + reason(Objects.requireNonNull(guard.latest))
                + "."));
  }

  private static WorkingCopy unchanged(Page page, List<String> reasons) {
    WorkingCopy copy = new WorkingCopy(page, List.of(), new Restraints(), false);
    copy.omissions().addAll(reasons);
    return copy;
  }

  private List<Harm> harms(WorkingCopy copy) {
    if (copy.movedShapes() + copy.resizedShapes() + copy.changedConnectors() == 0) {
      return List.of();
    }
    return remedy == Remedy.FREEZE
        ? check.harms(copy.page())
        : check.harmsAfterRerouting(copy.page());
  }

  /** Returns whether another attempt would differ. */
  private boolean restrain(WorkingCopy copy, List<Harm> harms) {
    latest = harms.get(0);
    if (remedy == Remedy.WIDEN_OR_JOIN
        && harms.get(0).isAboutLines()
        && widening + 1 < WIDENINGS.size()) {
      widening++;
      return true;
    }
    causes.add(harms.get(0));
    boolean isNew = false;
    for (Harm harm : harms) {
      Set<Shape> shapes = harm.shapes();
      if (remedy != Remedy.WIDEN_OR_JOIN) {
        isNew |= restraints.frozen().addAll(ids(shapes));
      } else if (!shapes.isEmpty()) {
        widening = 0;
        isNew |=
            restraints
                .rigid()
                .add(ids(harm.isAboutLines() ? connectedTo(shapes, copy.page()) : shapes));
      }
    }
    return isNew;
  }

  private static Set<Shape> connectedTo(Set<Shape> shapes, Page page) {
    UnionFind<Shape> components = new UnionFind<>();
    page.getConnectors().stream()
        .filter(DrawingStructure::joinsTwoShapes)
        .forEach(edge -> components.union(edge.getSource(), edge.getTarget()));
    Set<Shape> roots = shapes.stream().map(components::find).collect(Collectors.toSet());
    return page.getShapes().stream()
        .filter(shape -> roots.contains(components.find(shape)))
        .collect(Collectors.toCollection(LinkedHashSet::new));
  }

  private static Set<String> ids(Set<Shape> shapes) {
    return shapes.stream().map(Shape::getId).collect(Collectors.toCollection(LinkedHashSet::new));
  }

  private void explain(WorkingCopy copy) {
    if (!copy.isUnchanged()) {
      check.omission().ifPresent(copy::note);
    }
    Set<String> ids = new HashSet<>(restraints.frozen());
    restraints.rigid().forEach(ids::addAll);
    if (!causes.isEmpty()) {
      copy.noteLeft(
          Descriptions.ofSeveral(
              copy.page().getShapes().stream()
                  .filter(shape -> ids.contains(shape.getId()))
                  .toList()),
          reason(causes.get(0)));
    }
  }

  private static String reason(Harm harm) {
    return harm.describe(Descriptions::of);
  }
}
