package org.qoca.editor.internal.figures;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.eclipse.draw2d.geometry.Translatable;
import org.eclipse.jdt.annotation.Nullable;
import org.qoca.diagram.LivePage;
import org.qoca.model.Connector;
import org.qoca.model.Element;
import org.qoca.model.Graphic;
import org.qoca.model.Shape;
import org.qoca.scene.Box;
import org.qoca.scene.BoxIndex;
import org.qoca.scene.Scene;
import org.qoca.scene.Theme;
import org.qoca.scene.Vec;

/**
 * The figure of a page. It keeps the figures of shapes and connectors in a spatial index, not as
 * Draw2D children, so painting and hit testing cost only as much as lies near.
 */
public final class PageFigure extends ScreenFigure {
  /** From so many moved shapes on, it pays to leave those out of sight until they come near. */
  private static final int LARGE_DRAG = 64;

  private final LivePage live;
  private final Supplier<Camera> camera;
  private final Map<Element, GraphicFigure> figures = new HashMap<>();
  private final BoxIndex<GraphicFigure> index = new BoxIndex<>();
  private final DeferredUpdates deferred = new DeferredUpdates();
  private final BackBuffer buffer;
  private Scene scene;
  private @Nullable Box damaged;

  public PageFigure(LivePage live, Theme theme, Supplier<Camera> camera, BackBuffer buffer) {
    this.live = live;
    this.buffer = buffer;
    this.camera = camera;
    scene = new Scene(live.page(), theme, live);
    buffer.invalidateAll();
  }

  public LivePage live() {
    return live;
  }

  public Scene scene() {
    return scene;
  }

  public Camera camera() {
    return camera.get();
  }

  public AccentColors accents() {
    return AccentColors.on(scene.background());
  }

  public void setTheme(Theme theme) {
    scene = new Scene(live.page(), theme, live);
    deferred.takeAll();
    figures.values().forEach(this::reindex);
    repaintAll();
  }

  /**
   * Takes in the figure of a new edit part. It shows once it has been {@link #refresh refreshed}.
   */
  public void addGraphic(GraphicFigure figure) {
    figures.put(figure.graphic(), figure);
    figure.setParent(this);
  }

  public void removeGraphic(GraphicFigure figure) {
    figures.remove(figure.graphic());
    index.remove(figure);
    figure.setParent(null);
  }

  /** Has a figure read its graphic again. Nothing is laid out or routed before the next paint. */
  public void refresh(GraphicFigure figure) {
    reindex(figure);
    buffer.invalidateAll();
    repaint();
  }

  /** Stacks the figures as the page lists them, with connectors over shapes. */
  public void refreshZOrder() {
    int zOrder = 0;
    for (List<? extends Graphic> graphics :
        List.of(live.page().getShapes(), live.page().getConnectors())) {
      for (Graphic graphic : graphics) {
        figures.get(graphic).setZOrder(zOrder++);
      }
    }
  }

  /** Paints shapes over all else, in their present order, until {@link #refreshZOrder}. */
  public void raise(Collection<Shape> shapes) {
    int count = figures.size();
    shapes.stream()
        .map(figures::get)
        .filter(figure -> figure.zOrder() < count)
        .forEach(figure -> figure.setZOrder(figure.zOrder() + count));
    update(shapes);
  }

  /** The figure of a shape or connector of this page, or else null. */
  public @Nullable GraphicFigure figureOf(Element element) {
    if (!deferred.isEmpty() && element instanceof Graphic graphic) {
      follow(deferred.take(List.of(graphic)));
    }
    return figures.get(element);
  }

  /** The visible figures that may reach into an area of the page, from back to front. */
  public List<GraphicFigure> figuresIn(Box area) {
    List<GraphicFigure> found = index.query(area);
    found.removeIf(figure -> figure.graphic().isHidden() || !figure.extent().intersects(area));
    found.sort(Comparator.comparingInt(GraphicFigure::zOrder));
    return found;
  }

  /** A box round everything on the page. Labels and detours count once they have been seen. */
  public Optional<Box> contentBounds() {
    return figures.values().stream()
        .filter(figure -> !figure.graphic().isHidden())
        .map(figure -> figure.isDrawn() ? figure.extent() : figure.box())
        .reduce(Box::union);
  }

  /** Draws a copy in place of a graphic, until the graphic itself is given again. */
  public void substitute(Graphic graphic, Graphic copy) {
    GraphicFigure figure = figures.get(graphic);
    if (figure != null) {
      figure.setShown(copy);
      update(List.of(graphic));
    }
  }

  /** Follows one frame of a drag. */
  public void moved(Collection<Element> elements) {
    boolean asInModel = true;
    for (Element element : elements) {
      GraphicFigure figure = figures.get(element);
      if (figure != null && element instanceof Shape shape) {
        Box now = live.box(shape);
        deferred.add(shape, figure.box(), now);
        asInModel = asInModel && now.equals(Box.of(shape));
      }
    }
    // When all are where the model has them, the drag has ended.
    List<Element> due =
        new ArrayList<>(
            asInModel || elements.size() < LARGE_DRAG ? deferred.takeAll() : takeInView());
    elements.stream().filter(Connector.class::isInstance).forEach(due::add);
    follow(due);
  }

  /** Follows a change of the model, after figures have been added and removed for it. */
  public void changed(Set<Element> elements) {
    Set<Element> stale = new HashSet<>(scene.refresh());
    for (Shape shape : deferred.takeAll()) {
      stale.add(shape);
      stale.addAll(live.connectorsOf(shape));
    }
    for (Element element : elements) {
      stale.add(element.eContainer() instanceof Connector owner ? owner : element);
    }
    boolean pageChanged = elements.contains(live.page());
    for (GraphicFigure figure : figures.values()) {
      // Default colours depend on what lies behind, so any drawing may be out of date.
      if (pageChanged || figure.isDrawn() || stale.contains(figure.graphic())) {
        reindex(figure);
      }
    }
    refreshZOrder();
    repaintAll();
  }

  /** Has all that is in view painted afresh. */
  public void repaintAll() {
    follow(takeInView());
    buffer.invalidateAll();
    repaint();
  }

  /** Paints the shapes and connectors as another camera sees them. */
  public void paintFigures(Painter painter, Camera view) {
    paintFigures(painter, view, figure -> true);
  }

  @Override
  public void translateToParent(Translatable geometry) {
    Vec origin = camera().toScreen(Vec.ZERO);
    geometry.performScale(camera().zoom());
    geometry.performTranslate((int) Math.round(origin.x()), (int) Math.round(origin.y()));
  }

  @Override
  public void translateFromParent(Translatable geometry) {
    Vec origin = camera().toScreen(Vec.ZERO);
    geometry.performTranslate((int) -Math.round(origin.x()), (int) -Math.round(origin.y()));
    geometry.performScale(1 / camera().zoom());
  }

  @Override
  protected void paint(Painter painter) {
    painter.paint(buffer.refreshed(camera(), this::paintStale));
  }

  private void paintStale(Painter painter) {
    Camera view = camera();
    painter.fill(painter.clip(), scene.background());
    if (live.page().isGrid()) {
      GridPainter.paint(painter, view, live.page().getGridSize(), scene.background());
    }
    paintFigures(
        painter, view, figure -> buffer.isStale(view.toScreen(figure.paintedBounds(view.zoom()))));
  }

  private void paintFigures(Painter painter, Camera view, Predicate<GraphicFigure> due) {
    // Whole coordinates fall on the middle of a pixel, where thin lines are sharp.
    Camera centered = view.scrolled(new Vec(-0.5, -0.5));
    List<GraphicFigure> found = index.query(view.toPage(painter.clip().grown(ANTIALIASING)));
    found.removeIf(figure -> figure.graphic().isHidden() || !due.test(figure));
    found.sort(Comparator.comparingInt(GraphicFigure::zOrder));
    for (GraphicFigure figure : found) {
      figure.paint(painter, centered);
      figure.updateIndex(index);
    }
  }

  private List<Shape> takeInView() {
    if (deferred.isEmpty()) {
      return List.of();
    }
    Box area = deferred.sourceOf(camera().area().grown(ConnectorFigure.DETOUR));
    return deferred.take(index.query(area).stream().map(GraphicFigure::graphic).toList());
  }

  private void follow(List<? extends Element> moved) {
    if (!moved.isEmpty()) {
      Set<Element> stale = new LinkedHashSet<>(moved);
      stale.addAll(scene.moved(moved));
      update(stale);
    }
  }

  private void reindex(GraphicFigure figure) {
    figure.setShown(figure.shown());
    figure.reset();
    figure.updateIndex(index);
  }

  /** Moves the figures, and repaints only where they were and where they are. */
  private void update(Collection<? extends Element> stale) {
    Camera view = camera();
    Box area = view.toPage(view.screen().grown(ANTIALIASING));
    for (Element element : stale) {
      GraphicFigure figure = figures.get(element);
      if (figure != null) {
        addDamage(figure, view, area);
        figure.reset();
        if (!figure.isSimplified(view.zoom()) && figure.extent().intersects(area)) {
          figure.drawing();
        }
        addDamage(figure, view, area);
        figure.updateIndex(index);
      }
    }
    Box all = damaged;
    if (all != null) {
      damage(all);
      damaged = null;
    }
  }

  private void addDamage(GraphicFigure figure, Camera view, Box area) {
    Box painted = figure.paintedBounds(view.zoom());
    if (painted.intersects(area)) {
      Box onScreen = view.toScreen(painted);
      buffer.invalidate(onScreen);
      Box known = damaged;
      damaged = known == null ? onScreen : known.union(onScreen);
    }
  }
}
