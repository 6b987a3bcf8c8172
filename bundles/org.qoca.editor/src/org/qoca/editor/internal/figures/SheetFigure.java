package org.qoca.editor.internal.figures;

import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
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
 * The figure of a page. It files the figures of shapes and connectors in a spatial index, not as
 * Draw2D children, so painting and picking cost only as much as lies near.
 */
public final class SheetFigure extends ScreenFigure {
  /** From so many moved shapes on, those out of sight are left until they come near. */
  private static final int LARGE_DRAG = 64;

  private final LivePage live;
  private final Scene scene;
  private final Supplier<Camera> camera;
  private final Map<Element, GraphicFigure> figures = new HashMap<>();
  private final BoxIndex<GraphicFigure> index = new BoxIndex<>();
  private final Backlog backlog = new Backlog();
  private final BackBuffer buffer;
  private @Nullable Box damaged;

  public SheetFigure(LivePage live, Theme theme, Supplier<Camera> camera, BackBuffer buffer) {
    this.live = live;
    this.buffer = buffer;
    this.camera = camera;
    scene = new Scene(live.page(), theme, live);
    enrol();
    buffer.spoilAll();
  }

  public Scene scene() {
    return scene;
  }

  /** The figure of a shape or connector of this page, or else null. */
  public GraphicFigure figureOf(Element element) {
    if (!backlog.isEmpty() && element instanceof Graphic graphic) {
      follow(backlog.take(List.of(graphic)));
    }
    return figures.get(element);
  }

  /** The visible figures that may reach into an area of the page, from back to front. */
  public List<GraphicFigure> figuresIn(Box area) {
    List<GraphicFigure> found = index.query(area);
    found.removeIf(figure -> figure.graphic().isHidden() || !figure.extent().intersects(area));
    found.sort(Comparator.comparingInt(GraphicFigure::depth));
    return found;
  }

  /** A box round everything on the page. Labels and detours count once they have been seen. */
  public Optional<Box> content() {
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
    boolean home = true;
    for (Element element : elements) {
      GraphicFigure figure = figures.get(element);
      if (figure != null && element instanceof Shape shape) {
        Box now = live.box(shape);
        backlog.add(shape, figure.box(), now);
        home = home && now.equals(Box.of(shape));
      }
    }
    // When all are where the model has them, the drag has ended.
    if (home || elements.size() < LARGE_DRAG) {
      follow(backlog.takeAll());
    } else {
      catchUpInView();
    }
    update(elements.stream().filter(Connector.class::isInstance).toList());
  }

  /** Follows a change of the model. */
  public void changed(Set<Element> elements) {
    Set<Element> stale = new HashSet<>(scene.refresh());
    for (Shape shape : backlog.takeAll()) {
      stale.add(shape);
      stale.addAll(live.connectorsOf(shape));
    }
    for (Element element : elements) {
      stale.add(element.eContainer() instanceof Connector owner ? owner : element);
    }
    for (GraphicFigure figure : List.copyOf(figures.values())) {
      if (figure.graphic().eContainer() != live.page()) {
        figures.remove(figure.graphic());
        index.remove(figure);
      } else if (figure.isDrawn() || elements.contains(live.page())) {
        // Default colours depend on what lies behind, so any drawing may be out of date.
        stale.add(figure.graphic());
      }
    }
    enrol();
    stale.stream().map(figures::get).filter(Objects::nonNull).forEach(this::refile);
    repaintAll();
  }

  /** Has all that is in view painted afresh. */
  public void repaintAll() {
    catchUpInView();
    buffer.spoilAll();
    repaint();
  }

  @Override
  protected void paint(Painter painter) {
    painter.paint(buffer.refreshed(camera.get(), this::paintStale));
  }

  private void paintStale(Painter painter) {
    Camera view = camera.get();
    painter.fill(painter.clip(), scene.paper());
    if (live.page().isGrid()) {
      Grid.paint(painter, view, live.page().getGridSize(), scene.paper());
    }
    paintFigures(painter, view, figure -> buffer.isStale(view.toScreen(figure.reach(view.zoom()))));
  }

  /** Paints the shapes and connectors as another camera sees them. */
  public void paintFigures(Painter painter, Camera view) {
    paintFigures(painter, view, figure -> true);
  }

  private void paintFigures(Painter painter, Camera view, Predicate<GraphicFigure> due) {
    // Whole coordinates fall on the middle of a pixel, where thin lines are sharp.
    Camera centered = view.scrolled(new Vec(-0.5, -0.5));
    List<GraphicFigure> found = index.query(view.toPage(painter.clip().grown(2)));
    found.removeIf(figure -> figure.graphic().isHidden() || !due.test(figure));
    found.sort(Comparator.comparingInt(GraphicFigure::depth));
    for (GraphicFigure figure : found) {
      figure.paint(painter, centered);
      figure.fileIn(index);
    }
  }

  private void catchUpInView() {
    if (!backlog.isEmpty()) {
      Box area = backlog.sourceOf(camera.get().area().grown(GraphicFigure.DETOUR));
      follow(backlog.take(index.query(area).stream().map(GraphicFigure::graphic).toList()));
    }
  }

  private void follow(List<Shape> shapes) {
    if (!shapes.isEmpty()) {
      Set<Connector> rerouted = scene.moved(shapes);
      update(shapes);
      update(rerouted);
    }
  }

  private void enrol() {
    int depth = 0;
    for (List<? extends Graphic> graphics :
        List.of(live.page().getShapes(), live.page().getConnectors())) {
      for (Graphic graphic : graphics) {
        GraphicFigure figure = figures.get(graphic);
        if (figure == null) {
          figure = new GraphicFigure(graphic, scene, live);
          figures.put(graphic, figure);
          refile(figure);
        }
        figure.setDepth(depth++);
      }
    }
  }

  private void refile(GraphicFigure figure) {
    figure.setShown(figure.shown());
    figure.reset();
    figure.fileIn(index);
  }

  private void update(Collection<? extends Element> stale) {
    Camera view = camera.get();
    Box area = view.toPage(view.screen().grown(2));
    for (Element element : stale) {
      GraphicFigure figure = figures.get(element);
      if (figure != null) {
        note(figure, view, area);
        figure.reset();
        if (!figure.isSpeck(view.zoom()) && figure.extent().intersects(area)) {
          figure.drawing();
        }
        note(figure, view, area);
        figure.fileIn(index);
      }
    }
    Box all = damaged;
    if (all != null) {
      damage(all);
      damaged = null;
    }
  }

  private void note(GraphicFigure figure, Camera view, Box area) {
    Box reach = figure.reach(view.zoom());
    if (reach.intersects(area)) {
      Box extent = view.toScreen(reach);
      buffer.spoil(extent);
      Box known = damaged;
      damaged = known == null ? extent : known.union(extent);
    }
  }
}
