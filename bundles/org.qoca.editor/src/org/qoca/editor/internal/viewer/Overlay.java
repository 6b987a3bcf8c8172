package org.qoca.editor.internal.viewer;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.qoca.diagram.Link;
import org.qoca.diagram.LivePage;
import org.qoca.editor.internal.figures.AccentColors;
import org.qoca.editor.internal.figures.Camera;
import org.qoca.editor.internal.figures.ConnectorFigure;
import org.qoca.editor.internal.figures.GraphicFigure;
import org.qoca.editor.internal.figures.MarkBuilder;
import org.qoca.editor.internal.figures.MarksFigure;
import org.qoca.editor.internal.figures.PageFigure;
import org.qoca.editor.internal.figures.RelationMarks;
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
 * What lies over the page: guidelines, and the selection with its handles, relations and
 * recognitions. All of it is drawn in screen coordinates.
 */
public final class Overlay {
  /** More than this would bury the drawing; the Relations view lists them all. */
  public static final int MAX_RELATIONS = 32;

  /** How many pixels a pointer may miss the line of an alignment by. */
  private static final double LINE_TOLERANCE = 4;

  /** A larger selection gets only frames, since its handles would hide it. */
  private static final int MAX_WITH_HANDLES = 24;

  /** Bounds the time that painting the selection takes in each frame of a drag. */
  private static final int MAX_FRAMES = 3000;

  private final PageFigure page;
  private final MarksFigure figure;
  private final Function<Element, Stream<HandleProvider>> handleProviders;
  private Set<Element> selected = Set.of();

  /** Whose relations are shown. Picking one of those relations leaves this as it was. */
  private Set<Element> subjects = Set.of();

  private List<Relation> relations = List.of();
  private List<Relation> conflicting = List.of();
  private List<Relation> blocking = List.of();
  private List<Link> links = List.of();
  private BiFunction<Link, Vec, List<OverlayHandle>> linkHandleFactory = (link, at) -> List.of();
  private List<OverlayHandle> linkHandles = List.of();
  private List<RelationMarks.GuideSegment> segments = List.of();
  private List<OverlayHandle> selectionHandles = List.of();
  private List<OverlayHandle> hoverHandles = List.of();
  private List<RelationMarks.Badge> badges = List.of();
  private @Nullable Shape hoveredShape;
  private @Nullable OverlayHandle hoveredHandle;
  private @Nullable Relation hoveredRelation;
  private boolean handlesHidden;
  private boolean relationsHidden;

  Overlay(
      PageFigure page,
      MarksFigure figure,
      Function<Element, Stream<HandleProvider>> handleProviders) {
    this.page = page;
    this.figure = figure;
    this.handleProviders = handleProviders;
  }

  public MarksFigure figure() {
    return figure;
  }

  /** Those that are showing, the frontmost first. */
  public List<OverlayHandle> handles() {
    return Stream.of(linkHandles, selectionHandles, hoverHandles)
        .flatMap(List::stream)
        .distinct()
        .toList();
  }

  public List<RelationMarks.Badge> badges() {
    return badges;
  }

  public boolean isSelected(Element element) {
    return selected.contains(element);
  }

  /** Marks relations as in conflict. They need not be on the page. */
  public void showConflict(Collection<? extends Relation> conflict) {
    conflicting = List.copyOf(conflict);
    refresh();
  }

  /** Marks the relations that hold a drag back. */
  public void showBlockingRelations(List<Relation> next) {
    if (!blocking.equals(next)) {
      blocking = List.copyOf(next);
      refresh();
    }
  }

  /**
   * Lights up the links by which shapes follow a drag, until the selection or the model changes.
   *
   * @param handles gives the handles of a link, from the corner of its badge
   */
  public void showLinks(List<Link> next, BiFunction<Link, Vec, List<OverlayHandle>> handles) {
    linkHandleFactory = handles;
    if (!links.equals(next) || !handlesHidden) {
      links = next;
      refresh();
    }
  }

  public List<Link> links() {
    return links;
  }

  /** The relations of a selection that is letting go of them would only mislead. */
  public void setRelationsHidden(boolean hidden) {
    if (relationsHidden != hidden) {
      relationsHidden = hidden;
      refresh();
    }
  }

  /** During a drag, or while a label is typed, handles would only be in the way. */
  public void setHandlesHidden(boolean hidden) {
    if (handlesHidden != hidden) {
      handlesHidden = hidden;
      hoveredShape = null;
      hoveredHandle = null;
      hoveredRelation = null;
      refresh();
    }
  }

  /**
   * Follows the idle pointer, or its leaving. A shape keeps its hover handles while the pointer is
   * near.
   */
  public void hover(@Nullable Vec screen) {
    OverlayHandle handle = screen == null ? null : handleAt(screen);
    Relation relation = screen == null || handle != null ? null : relationAt(screen);
    boolean onHoverHandle = handle != null && hoverHandles.contains(handle);
    Shape shape = screen == null ? null : onHoverHandle ? hoveredShape : shapeNear(screen);
    if (shape != hoveredShape
        || relation != hoveredRelation
        || !Objects.equals(handle, hoveredHandle)) {
      hoveredShape = shape;
      hoveredHandle = handle;
      hoveredRelation = relation;
      refresh();
    }
  }

  /** The nearest within reach; those of the selection come first. */
  public @Nullable OverlayHandle handleAt(Vec screen) {
    return nearest(linkHandles, screen)
        .or(() -> nearest(selectionHandles, screen))
        .or(() -> nearest(hoverHandles, screen))
        .orElse(null);
  }

  /** Draws again for the present geometry and camera. */
  public void refresh() {
    AccentColors accents = page.accents();
    MarkBuilder marks = new MarkBuilder();
    drawGuidelines(marks, accents);
    boolean withHandles = selected.size() <= MAX_WITH_HANDLES && !handlesHidden;
    if (withHandles) {
      RecognitionFrames.draw(page, selected, marks);
    }
    drawFrames(marks, accents);
    placeHandles(withHandles ? selected : Set.of());
    drawRelations(marks, accents);
    List<OverlayHandle> handles = handles();
    for (int i = handles.size() - 1; i >= 0; i--) {
      handles.get(i).draw(marks, accents, handles.get(i).equals(hoveredHandle));
    }
    figure.show(marks.marks());
  }

  /** The relation whose badge is at the point. */
  public @Nullable Relation relationAt(Vec screen) {
    return badges.stream()
        .filter(badge -> badge.box().contains(screen))
        .map(RelationMarks.Badge::relation)
        .findFirst()
        .orElse(null);
  }

  /** The alignment whose line is showing at the point. */
  Optional<Relation> lineAt(Vec screen) {
    return segments.stream()
        .filter(each -> screen.nearestOn(each.from(), each.to()).distance(screen) <= LINE_TOLERANCE)
        .map(RelationMarks.GuideSegment::relation)
        .findFirst();
  }

  /** Catches up with a change of the selection or the model. */
  void rebuild(List<Element> selection) {
    LivePage live = page.live();
    selected = new LinkedHashSet<>(selection);
    links = List.of();
    if (selected.isEmpty() || !selected.stream().allMatch(relations::contains)) {
      subjects = selected;
    }
    relations =
        Stream.concat(
                selected.stream().filter(Relation.class::isInstance).map(Relation.class::cast),
                subjects.stream().flatMap(subject -> live.relationsOf(subject).stream()))
            .distinct()
            .limit(MAX_RELATIONS)
            .toList();
    if (hoveredShape != null && hoveredShape.eContainer() != live.page()) {
      hoveredShape = null;
    }
    refresh();
  }

  private static Optional<OverlayHandle> nearest(List<OverlayHandle> handles, Vec screen) {
    return handles.stream()
        .filter(handle -> handle.at().distance(screen) <= handle.pickRadius())
        .min(Comparator.comparingDouble(handle -> handle.at().distance(screen)));
  }

  private @Nullable Shape shapeNear(Vec screen) {
    HitTester hits = new HitTester(page);
    Shape under = hits.shapeAt(screen);
    if (under != null
        && under.getKind() != ShapeKind.GROUP
        && !hits.isContainerBody(under, screen)) {
      return under;
    }
    Shape last = hoveredShape;
    boolean near =
        last != null
            && last != under
            && SelectionFrame.hoverFrame(page, last)
                .grown(SelectionFrame.HOVER_HANDLE_RADIUS)
                .contains(screen);
    return near ? last : null;
  }

  private Stream<OverlayHandle> handlesOf(
      Element element, Function<HandleProvider, List<OverlayHandle>> which) {
    return handleProviders.apply(element).map(which).flatMap(List::stream);
  }

  private void placeHandles(Set<Element> owners) {
    // A connector has handles only when it is selected alone, and then no others may cover them.
    boolean connectorAlone = owners.size() == 1 && owners.iterator().next() instanceof Connector;
    selectionHandles =
        owners.stream()
            .filter(owner -> connectorAlone || !(owner instanceof Connector))
            .flatMap(owner -> handlesOf(owner, HandleProvider::selectionHandles))
            .toList();
    Shape shape = hoveredShape;
    hoverHandles =
        shape == null || handlesHidden
            ? List.of()
            : handlesOf(shape, HandleProvider::hoverHandles)
                .filter(handle -> !connectorAlone || !overlapsSelectionHandle(handle))
                .toList();
  }

  private boolean overlapsSelectionHandle(OverlayHandle handle) {
    return selectionHandles.stream()
        .anyMatch(
            other -> other.at().distance(handle.at()) < other.pickRadius() + handle.pickRadius());
  }

  private void drawGuidelines(MarkBuilder marks, AccentColors accents) {
    for (Guideline line : page.live().page().getGuidelines()) {
      Pen pen =
          selected.contains(line)
              ? MarkBuilder.solid(accents.selection(), 1.5)
              : MarkBuilder.dashed(accents.guideline());
      marks.guideline(page.camera(), line.getAxis(), page.live().position(line), pen);
    }
  }

  private void drawFrames(MarkBuilder marks, AccentColors accents) {
    Camera camera = page.camera();
    Box area = camera.area();
    Pen thin = MarkBuilder.solid(accents.selection(), 1);
    for (Element element : selected) {
      GraphicFigure own = page.figureOf(element);
      if (own == null
          || marks.marks().size() > MAX_FRAMES
          || selected.size() > 1 && !own.box().intersects(area)) {
        continue;
      }
      if (element instanceof Shape shape) {
        Box box = MarkBuilder.pixelCenter(SelectionFrame.of(page, shape));
        marks.path(
            Contour.polygon(box.corners())
                .map(corner -> corner.rotated(shape.getRotation(), box.center())),
            Rgba.TRANSPARENT,
            thin);
      } else if (own instanceof ConnectorFigure connector) {
        double width = connector.shown().getStrokeWidth() * camera.zoom() + 4;
        marks.path(
            Contour.polyline(connector.route().polyline()).map(camera::toScreen),
            Rgba.TRANSPARENT,
            MarkBuilder.solid(accents.selection().withAlpha(80), width));
      }
    }
  }

  private void drawRelations(MarkBuilder marks, AccentColors accents) {
    RelationMarks drawn = new RelationMarks(page, accents, keptClear());
    Map<Relation, Link> linkOf = new LinkedHashMap<>();
    links.forEach(link -> linkOf.put(link.relation(), link));
    Stream.of(
            relationsHidden ? List.<Relation>of() : relations,
            List.copyOf(linkOf.keySet()),
            blocking,
            conflicting)
        .flatMap(list -> list.stream().limit(MAX_RELATIONS))
        .distinct()
        .forEach(
            relation ->
                drawn.add(
                    relation,
                    emphasis(relation, linkOf.containsKey(relation)),
                    member ->
                        linkOf.containsKey(relation)
                            ? member == linkOf.get(relation).from()
                            : subjects.contains(member)));
    badges = drawn.badges();
    segments = drawn.segments();
    linkHandles =
        badges.stream()
            .filter(badge -> !handlesHidden && linkOf.containsKey(badge.relation()))
            .flatMap(
                badge ->
                    linkHandleFactory
                        .apply(linkOf.get(badge.relation()), badge.box().grown(2).at(1, 0))
                        .stream())
            .toList();
    marks.marks().addAll(drawn.marks());
  }

  /**
   * Where no badge may go: on the shapes and their handles, also those that hovering would show.
   */
  private List<Box> keptClear() {
    List<Box> boxes = new ArrayList<>();
    if (relations.isEmpty() || subjects.size() > MAX_WITH_HANDLES) {
      return boxes;
    }
    for (Element subject : subjects) {
      if (subject instanceof Shape shape && shape.eContainer() != null) {
        if (shape.getKind() != ShapeKind.CONTAINER && shape.getKind() != ShapeKind.GROUP) {
          boxes.add(SelectionFrame.of(page, shape));
        }
        Stream.concat(
                handlesOf(shape, HandleProvider::selectionHandles),
                handlesOf(shape, HandleProvider::hoverHandles))
            .forEach(
                handle -> boxes.add(Box.centered(handle.at(), 0, 0).grown(handle.clearance())));
      }
    }
    return boxes;
  }

  private RelationMarks.Emphasis emphasis(Relation relation, boolean isLink) {
    if (selected.contains(relation) || relation == hoveredRelation) {
      return RelationMarks.Emphasis.SELECTED;
    }
    return conflicting.contains(relation) || blocking.contains(relation)
        ? RelationMarks.Emphasis.CONFLICT
        : isLink ? RelationMarks.Emphasis.LINK : RelationMarks.Emphasis.PLAIN;
  }
}
