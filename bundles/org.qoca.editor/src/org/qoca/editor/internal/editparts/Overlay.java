package org.qoca.editor.internal.editparts;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.qoca.diagram.LivePage;
import org.qoca.editor.internal.figures.Accents;
import org.qoca.editor.internal.figures.Camera;
import org.qoca.editor.internal.figures.GraphicFigure;
import org.qoca.editor.internal.figures.MarksFigure;
import org.qoca.editor.internal.figures.RelationSketch;
import org.qoca.editor.internal.figures.Sketch;
import org.qoca.model.Connector;
import org.qoca.model.Element;
import org.qoca.model.Guideline;
import org.qoca.model.Relation;
import org.qoca.model.Shape;
import org.qoca.model.ShapeKind;
import org.qoca.scene.Box;
import org.qoca.scene.Contour;
import org.qoca.scene.Pen;
import org.qoca.scene.Rgba;
import org.qoca.scene.Vec;

/**
 * What lies over the page: guidelines, and the selection with its grips, relations and
 * recognitions.
 */
public final class Overlay {
  /** More than this would bury the drawing; the Relations view lists them all. */
  private static final int MOST_RELATIONS = 32;

  private static final int MOST_WITH_GRIPS = 24;
  private static final int MOST_FRAMES = 3000;
  private static final double GRIP_REACH = 6;
  private static final double SPROUT_REACH = 9;

  private final DiagramViewer viewer;
  private final MarksFigure figure = new MarksFigure();
  private Set<Element> selected = Set.of();

  /** Whose relations are shown. Picking one of those relations leaves this as it was. */
  private Set<Element> subjects = Set.of();

  private List<Relation> relations = List.of();
  private List<Relation> lit = List.of();
  private List<Relation> holders = List.of();
  private List<Grip> grips = List.of();
  private List<RelationSketch.Badge> badges = List.of();
  private @Nullable Shape hovered;
  private @Nullable Grip hotGrip;
  private @Nullable Relation hotRelation;
  private boolean busy;

  Overlay(DiagramViewer viewer) {
    this.viewer = viewer;
  }

  public MarksFigure figure() {
    return figure;
  }

  public List<Grip> grips() {
    return grips;
  }

  public List<RelationSketch.Badge> badges() {
    return badges;
  }

  public boolean isSelected(Element element) {
    return selected.contains(element);
  }

  /** Marks relations as in conflict. They need not be on the page. */
  public void lightUp(Collection<? extends Relation> conflict) {
    lit = List.copyOf(conflict);
    refresh();
  }

  /** Marks the relations that hold a drag back. */
  public void showHolders(List<Relation> next) {
    if (!holders.equals(next)) {
      holders = List.copyOf(next);
      refresh();
    }
  }

  /** While a gesture is under way, grips would only be in the way. */
  public void setBusy(boolean isBusy) {
    if (busy != isBusy) {
      busy = isBusy;
      hovered = null;
      hotGrip = null;
      hotRelation = null;
      refresh();
    }
  }

  /**
   * Follows the idle pointer, or its leaving. A shape keeps its arrows while the pointer is near.
   */
  public void hover(@Nullable Vec screen) {
    Grip grip = screen == null ? null : gripAt(screen);
    Relation relation = screen == null || grip != null ? null : relationAt(screen);
    Shape shape = screen == null ? null : grip instanceof Grip.Sprout ? hovered : shapeNear(screen);
    if (shape != hovered || relation != hotRelation || !Objects.equals(grip, hotGrip)) {
      hovered = shape;
      hotGrip = grip;
      hotRelation = relation;
      refresh();
    }
  }

  public @Nullable Grip gripAt(Vec screen) {
    return grips.stream()
        .filter(
            grip ->
                grip.at().distance(screen)
                    <= (grip instanceof Grip.Sprout ? SPROUT_REACH : GRIP_REACH))
        .min(
            Comparator.comparing((Grip grip) -> grip instanceof Grip.Sprout)
                .thenComparingDouble(grip -> grip.at().distance(screen)))
        .orElse(null);
  }

  @Nullable
  Relation relationAt(Vec screen) {
    return badges.stream()
        .filter(badge -> badge.box().contains(screen))
        .map(RelationSketch.Badge::relation)
        .findFirst()
        .orElse(null);
  }

  /** Catches up with a change of the selection or the model. */
  void reconsider() {
    LivePage live = viewer.live();
    selected = new LinkedHashSet<>(viewer.selection());
    if (selected.isEmpty() || !selected.stream().allMatch(relations::contains)) {
      subjects = selected;
    }
    relations =
        Stream.concat(
                selected.stream().filter(Relation.class::isInstance).map(Relation.class::cast),
                subjects.stream().flatMap(subject -> live.relationsOf(subject).stream()))
            .distinct()
            .limit(MOST_RELATIONS)
            .toList();
    if (hovered != null && hovered.eContainer() != live.page()) {
      hovered = null;
    }
    refresh();
  }

  /** Draws again for the present geometry and camera. */
  public void refresh() {
    Accents accents = viewer.accents();
    Grips placer = new Grips(viewer);
    Sketch sketch = new Sketch();
    drawGuidelines(sketch, accents);
    if (selected.size() <= MOST_WITH_GRIPS && !busy) {
      RecognitionSketch.draw(viewer, selected, sketch);
    }
    drawFrames(placer, sketch, accents);
    grips = busy ? List.of() : place(placer);
    drawRelations(placer, sketch, accents);
    for (int i = grips.size() - 1; i >= 0; i--) {
      Grips.draw(grips.get(i), grips.get(i).equals(hotGrip), accents, sketch);
    }
    figure.show(sketch.marks());
  }

  private @Nullable Shape shapeNear(Vec screen) {
    Picker picker = new Picker(viewer);
    Shape under = picker.shapeAt(screen);
    if (under != null && under.getKind() != ShapeKind.GROUP && !picker.isBackdrop(under, screen)) {
      return under;
    }
    Shape last = hovered;
    boolean near =
        last != null
            && last != under
            && new Grips(viewer)
                .frame(last)
                .rotated(last.getRotation())
                .grown(Grips.SPROUT_DISTANCE + SPROUT_REACH)
                .contains(screen);
    return near ? last : null;
  }

  private List<Grip> place(Grips placer) {
    List<Grip> placed = new ArrayList<>();
    if (selected.size() <= MOST_WITH_GRIPS) {
      for (Element element : selected) {
        if (element instanceof Shape shape) {
          placed.addAll(placer.resizers(shape));
        } else if (element instanceof Connector connector && selected.size() == 1) {
          placed.addAll(placer.of(connector));
        }
      }
    }
    Shape shape = hovered;
    if (shape != null) {
      // An arrow must not cover the grips of a selected connector.
      List<Grip> first = placed.stream().filter(grip -> !(grip instanceof Grip.Resize)).toList();
      placer.sprouts(shape).stream()
          .filter(
              arrow ->
                  first.stream()
                      .noneMatch(
                          grip -> grip.at().distance(arrow.at()) < GRIP_REACH + SPROUT_REACH))
          .forEach(placed::add);
    }
    return placed;
  }

  private void drawGuidelines(Sketch sketch, Accents accents) {
    Camera camera = viewer.camera();
    for (Guideline line : viewer.live().page().getGuidelines()) {
      Pen pen =
          selected.contains(line)
              ? Sketch.solid(accents.selection(), 1.5)
              : Sketch.dashed(accents.guideline());
      sketch.across(camera, line.getAxis(), viewer.live().position(line), pen);
    }
  }

  private void drawFrames(Grips placer, Sketch sketch, Accents accents) {
    Camera camera = viewer.camera();
    Box area = camera.area();
    Pen thin = Sketch.solid(accents.selection(), 1);
    for (Element element : selected) {
      GraphicFigure own = viewer.sheet().figureOf(element);
      if (own == null
          || sketch.marks().size() > MOST_FRAMES
          || selected.size() > 1 && !own.box().intersects(area)) {
        continue;
      }
      if (element instanceof Shape shape) {
        Box box = Sketch.sharp(placer.frame(shape));
        sketch.path(
            Contour.polygon(box.corners())
                .map(corner -> corner.rotated(shape.getRotation(), box.center())),
            Rgba.CLEAR,
            thin);
      } else if (own.shown() instanceof Connector connector) {
        Contour course =
            Contour.polyline(viewer.sheet().scene().route(connector).trace()).map(camera::toScreen);
        sketch.path(
            course,
            Rgba.CLEAR,
            Sketch.solid(
                accents.selection().withAlpha(80), connector.getStrokeWidth() * camera.zoom() + 4));
      }
    }
  }

  private void drawRelations(Grips placer, Sketch sketch, Accents accents) {
    // Badges keep off the shapes and their grips, and off the places where arrows will appear on
    // hovering.
    List<Box> reserved = new ArrayList<>();
    if (!relations.isEmpty() && subjects.size() <= MOST_WITH_GRIPS) {
      for (Element subject : subjects) {
        if (subject instanceof Shape shape && shape.eContainer() != null) {
          if (shape.getKind() != ShapeKind.CONTAINER && shape.getKind() != ShapeKind.GROUP) {
            reserved.add(placer.frame(shape));
          }
          Stream.concat(placer.resizers(shape).stream(), placer.sprouts(shape).stream())
              .forEach(
                  grip ->
                      reserved.add(
                          Box.centered(grip.at(), 0, 0)
                              .grown(grip instanceof Grip.Sprout ? 8 : 4)));
        }
      }
    }
    RelationSketch drawn = new RelationSketch(viewer.live(), viewer.camera(), accents, reserved);
    Stream.of(relations, holders, lit)
        .flatMap(list -> list.stream().limit(MOST_RELATIONS))
        .distinct()
        .forEach(relation -> drawn.add(relation, emphasis(relation), subjects::contains));
    badges = drawn.badges();
    sketch.marks().addAll(drawn.marks());
  }

  private RelationSketch.Emphasis emphasis(Relation relation) {
    if (selected.contains(relation) || relation == hotRelation) {
      return RelationSketch.Emphasis.SELECTED;
    }
    return lit.contains(relation) || holders.contains(relation)
        ? RelationSketch.Emphasis.ALARM
        : RelationSketch.Emphasis.PLAIN;
  }
}
