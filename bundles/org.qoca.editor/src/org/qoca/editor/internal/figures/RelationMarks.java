package org.qoca.editor.internal.figures;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.qoca.diagram.Descriptions;
import org.qoca.diagram.GuideSurface;
import org.qoca.diagram.Level;
import org.qoca.diagram.LineGlyph;
import org.qoca.diagram.LivePage;
import org.qoca.diagram.RelationBadge;
import org.qoca.diagram.Relations;
import org.qoca.model.Axis;
import org.qoca.model.Element;
import org.qoca.model.Guideline;
import org.qoca.model.LineStyle;
import org.qoca.model.Relation;
import org.qoca.model.Shape;
import org.qoca.scene.Box;
import org.qoca.scene.Mark;
import org.qoca.scene.Pen;
import org.qoca.scene.Rgba;
import org.qoca.scene.Vec;

/** Draws relations as guide lines with a badge each, and keeps the badges clear of one another. */
public final class RelationMarks {
  /** The place on the screen where a relation can be picked. */
  public record Badge(Relation relation, Box box) {}

  /** A piece of the line of an alignment, by which it can be dragged. */
  public record GuideSegment(Relation relation, Vec from, Vec to) {}

  /** Why a relation is drawn. */
  public enum Emphasis {
    PLAIN,
    SELECTED,
    /** Shapes follow a drag because of it. */
    LINK,
    CONFLICT
  }

  /** The height and least width of a badge, in screen pixels. */
  private static final double SIZE = 18;

  /** A crowded badge moves in steps of this many pixels: small enough to end near its neighbour. */
  private static final double ESCAPE_STEP = 7;

  /** After this many steps it overlaps instead, since it would be too far from its relation. */
  private static final int MAX_ESCAPE_STEPS = 40;

  private final PageFigure page;
  private final LivePage live;
  private final Camera camera;
  private final AccentColors accents;
  private final MarkBuilder lines = new MarkBuilder();
  private final MarkBuilder plates = new MarkBuilder();
  private final List<Badge> badges = new ArrayList<>();
  private final List<GuideSegment> segments = new ArrayList<>();
  private final List<Box> taken;

  /** Badges keep clear of the labels of connectors, and of the given boxes. */
  public RelationMarks(PageFigure page, AccentColors accents, List<Box> reserved) {
    this.page = page;
    this.accents = accents;
    live = page.live();
    camera = page.camera();
    taken = new ArrayList<>(reserved);
  }

  public List<Badge> badges() {
    return badges;
  }

  public List<GuideSegment> segments() {
    return segments;
  }

  public List<Mark> marks() {
    return Stream.concat(lines.marks().stream(), plates.marks().stream()).toList();
  }

  /**
   * Draws a relation, with its badge near a member that is wanted and in sight, if there is one.
   */
  public void add(Relation relation, Emphasis emphasis, Predicate<Element> wanted) {
    List<Box> members = new ArrayList<>(relation.getMembers().size());
    Box focus = null;
    int best = -1;
    for (Element member : relation.getMembers()) {
      Box box = boxOf(member);
      members.add(box);
      // A wanted shape is the best place for the badge, then any shape, then a guideline.
      int rank =
          !box.intersects(camera.screen())
              ? 0
              : !(member instanceof Shape) ? 1 : wanted.test(member) ? 3 : 2;
      if (rank > best) {
        best = rank;
        focus = box;
      }
    }
    if (focus == null || best == 0) {
      return;
    }
    Rgba color =
        switch (emphasis) {
          case CONFLICT -> accents.conflict();
          case SELECTED -> accents.selection();
          case LINK -> accents.link();
          case PLAIN ->
              !relation.isEnabled()
                  ? accents.muted()
                  : isLight(relation) ? accents.snap() : accents.relation();
        };
    if (emphasis == Emphasis.SELECTED || emphasis == Emphasis.CONFLICT) {
      members.stream()
          .filter(camera.screen()::intersects)
          .forEach(
              box ->
                  lines.rounded(
                      box.grown(3),
                      4,
                      color.withAlpha(20),
                      MarkBuilder.solid(color.withAlpha(130), 1)));
    }
    LineStyle style =
        !relation.isEnabled() || isLight(relation)
            ? LineStyle.DOTTED
            : relation.isPreferred() ? LineStyle.DASHED : LineStyle.SOLID;
    // A link is broad and pale, like a highlighter, so that labels on its line stay readable.
    Pen pen =
        emphasis == Emphasis.LINK
            ? MarkBuilder.solid(color.withAlpha(80), 4)
            : new Pen(emphasis == Emphasis.PLAIN ? color.withAlpha(190) : color, 1, style);
    boolean isLine = Relations.sharedAnchor(relation).isPresent();
    GuideSurface surface =
        new MarkGuideSurface(
            camera,
            lines,
            pen,
            (from, to) -> {
              if (isLine) {
                segments.add(new GuideSegment(relation, from, to));
              }
            });
    badge(relation, Descriptions.draw(relation, surface, members, focus), color);
  }

  private static boolean isLight(Relation relation) {
    return Level.of(relation) == Level.LIGHT;
  }

  /**
   * A required relation has a filled badge, a preferred one a hollow one, and a light one an open
   * lock. One that is off is struck out.
   */
  private void badge(Relation relation, RelationBadge badge, Rgba color) {
    Box box = place(badge);
    taken.add(box);
    badges.add(new Badge(relation, box));
    boolean filled = relation.isEnabled() && Level.of(relation).isRequired();
    Rgba ink = filled ? accents.background() : color;
    plates.rounded(
        box,
        isLight(relation) ? SIZE / 2 : 5,
        filled ? color : accents.background(),
        MarkBuilder.solid(color, 1));
    LineGlyph glyph = badge.glyph();
    if (isLight(relation)) {
      plates.path(
          ToolGlyph.OPEN_LOCK.at(MarkBuilder.pixelCenter(box.center())),
          Rgba.TRANSPARENT,
          MarkBuilder.solid(ink, 1));
    } else if (glyph == null) {
      plates.caption(badge.text(), box.center(), ink);
    } else {
      plates.path(
          glyph.at(MarkBuilder.pixelCenter(box.center())),
          Rgba.TRANSPARENT,
          MarkBuilder.solid(ink, 1.2));
    }
    if (!relation.isEnabled()) {
      plates.line(box.at(0, 1), box.at(1, 0), MarkBuilder.solid(accents.conflict(), 1.5));
    }
  }

  private Box place(RelationBadge badge) {
    double width = Math.max(SIZE, MarkBuilder.captionWidth(badge.text()) + 10);
    Vec center =
        new Vec(
            Math.max(width / 2, Math.min(camera.width() - width / 2, badge.position().x())),
            Math.max(SIZE / 2, Math.min(camera.height() - SIZE / 2, badge.position().y())));
    Box box = Box.centered(center, width, SIZE);
    for (int step = 0; step < MAX_ESCAPE_STEPS && !isFree(box.grown(1)); step++) {
      box = box.moved(ESCAPE_STEP * badge.escape().x(), ESCAPE_STEP * badge.escape().y());
    }
    return box;
  }

  private boolean isFree(Box box) {
    Box area = camera.toPage(box);
    return taken.stream().noneMatch(box::intersects)
        && page.figuresIn(area).stream()
            .noneMatch(
                figure ->
                    figure instanceof ConnectorFigure connector
                        && connector.labelBoxes().stream().anyMatch(area::intersects));
  }

  /** A guideline counts as a box of no thickness across the screen. */
  private Box boxOf(Element member) {
    if (member instanceof Guideline guideline) {
      double position = live.position(guideline);
      Vec at = camera.toScreen(new Vec(position, position));
      return guideline.getAxis() == Axis.X
          ? new Box(at.x(), 0, 0, camera.height())
          : new Box(0, at.y(), camera.width(), 0);
    }
    return camera.toScreen(live.box((Shape) member));
  }
}
