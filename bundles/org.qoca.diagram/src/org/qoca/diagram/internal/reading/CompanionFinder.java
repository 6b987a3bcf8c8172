package org.qoca.diagram.internal.reading;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.qoca.diagram.internal.structure.Adjacency;
import org.qoca.model.Axis;
import org.qoca.model.Page;
import org.qoca.model.Shape;
import org.qoca.model.ShapeKind;
import org.qoca.scene.Box;
import org.qoca.scene.Vec;

/** Finds shapes that belong side by side: the parts of a figure, and a shape and its caption. */
public final class CompanionFinder {
  /** Pixels between a shape and the letters of its caption, at most. */
  private static final double CAPTION_DISTANCE = 16;

  /** The same for a note. */
  private static final double NOTE_DISTANCE = 30;

  /** The centre of a badge or a port may be this many pixels outside its shape. */
  private static final double BADGE_SLACK = 4;

  private final ShapeRoles roles;
  private final HolderTree holders;

  private CompanionFinder(ShapeRoles roles, HolderTree holders) {
    this.roles = roles;
    this.holders = holders;
  }

  /** Returns pairs of shapes that are to keep their offset. */
  public static List<List<Shape>> find(Page page, ShapeRoles roles, HolderTree holders) {
    CompanionFinder finder = new CompanionFinder(roles, holders);
    List<List<Shape>> pairs = new ArrayList<>(holders.crossingHolders());
    for (Shape shape : page.getShapes()) {
      if (Adjacency.isDrawn(shape) && !holders.isAttached(shape)) {
        finder
            .siblingsNear(shape, 0)
            .filter(
                other ->
                    Adjacency.area(other) >= Adjacency.area(shape)
                        && finder.overlapOnPurpose(shape, other))
            .forEach(other -> pairs.add(List.of(other, shape)));
        finder.subjectOf(shape).ifPresent(subject -> pairs.add(List.of(subject, shape)));
      }
    }
    return pairs;
  }

  private Stream<Shape> siblingsNear(Shape shape, double distance) {
    return roles.drawnAtBorder(roles.outline(shape), distance).stream()
        .filter(
            other ->
                other != shape
                    && holders.holderOf(other) == holders.holderOf(shape)
                    && !holders.isAttached(other));
  }

  private boolean overlapOnPurpose(Shape one, Shape other) {
    Box a = roles.outline(one);
    Box b = roles.outline(other);
    boolean isSmaller = a.width() * a.height() <= b.width() * b.height();
    Shape smaller = isSmaller ? one : other;
    Shape larger = isSmaller ? other : one;
    if (Adjacency.separation(a, b) >= -Adjacency.CONTACT_TOLERANCE) {
      return false;
    }
    if (isDrawnAcross(smaller) || isDrawnAcross(larger)) {
      return true;
    }
    boolean isBadge =
        roles.outline(larger).grown(BADGE_SLACK).contains(roles.outline(smaller).center())
            && (roles.isDecoration(smaller)
                || Adjacency.area(larger) >= ShapeRoles.PEER_AREA_RATIO * Adjacency.area(smaller)
                    && !ShapeRoles.lookAlike(smaller, larger));
    boolean isArtwork =
        Stream.of(one, other)
            .allMatch(
                each ->
                    roles.isDecoration(each)
                        && each.getKind() != ShapeKind.TEXT
                        && holders.contentsOf(each).isEmpty());
    return (isBadge || isArtwork) && !roles.coversByAccident(smaller, larger);
  }

  /** Lines, lifelines and dashed boundaries are meant to cross other shapes. */
  private static boolean isDrawnAcross(Shape shape) {
    return shape.getKind() == ShapeKind.LINE
        || shape.getKind() == ShapeKind.LIFELINE
        || shape.getKind() != ShapeKind.TEXT && Adjacency.isDashedBoundary(shape);
  }

  /** Returns the shape that a free text or a note stands squarely beside. */
  private Optional<Shape> subjectOf(Shape remark) {
    if (roles.isConnected(remark)
        || remark.getKind() != ShapeKind.TEXT && remark.getKind() != ShapeKind.NOTE) {
      return Optional.empty();
    }
    Box box = roles.body(remark);
    Vec center = box.center();
    return siblingsNear(
            remark, remark.getKind() == ShapeKind.TEXT ? CAPTION_DISTANCE : NOTE_DISTANCE)
        .filter(other -> other.getKind() != ShapeKind.TEXT && other.getKind() != ShapeKind.NOTE)
        .filter(
            other ->
                Adjacency.separation(roles.outline(other), box) >= -Adjacency.CONTACT_TOLERANCE)
        .filter(
            other ->
                Axis.VALUES.stream()
                    .anyMatch(
                        axis ->
                            Adjacency.separation(
                                    roles.outline(other), Box.centered(center, 0, 0), axis)
                                <= 0))
        .min(Comparator.comparingDouble(other -> Adjacency.separation(roles.outline(other), box)));
  }
}
