package org.qoca.editor.internal.figures;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.eclipse.jdt.annotation.Nullable;
import org.qoca.diagram.LivePage;
import org.qoca.diagram.scene.Box;
import org.qoca.diagram.scene.BoxIndex;
import org.qoca.diagram.scene.Mark;
import org.qoca.diagram.scene.Scene;
import org.qoca.diagram.scene.Theme;
import org.qoca.model.Connector;
import org.qoca.model.Element;
import org.qoca.model.Graphic;
import org.qoca.model.Shape;

/**
 * The figure of a page. It files the figures of shapes and connectors in a spatial index, not as
 * Draw2D children, so painting and picking cost only as much as lies near.
 */
public final class SheetFigure extends ScreenFigure {
  private final LivePage live;
  private final Scene scene;
  private final Supplier<Camera> camera;
  private final Map<Element, GraphicFigure> figures = new HashMap<>();
  private final BoxIndex<GraphicFigure> index = new BoxIndex<>();
  private @Nullable Box damaged;

  public SheetFigure(LivePage live, Theme theme, Supplier<Camera> camera) {
    this.live = live;
    this.camera = camera;
    scene = new Scene(live.page(), theme, live);
    enrol();
  }

  public Scene scene() {
    return scene;
  }

  /** The figure of a shape or connector of this page, or else null. */
  public GraphicFigure figureOf(Element element) {
    return figures.get(element);
  }

  /** The visible figures that reach into an area of the page, from back to front. */
  public List<GraphicFigure> figuresIn(Box area) {
    List<GraphicFigure> found = index.query(area);
    found.removeIf(figure -> figure.graphic().isHidden());
    for (GraphicFigure figure : found) {
      if (!figure.isDrawn()) {
        figure.drawing();
        index.put(figure, figure.extent());
      }
    }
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
    List<Shape> shapes = new ArrayList<>(elements.size());
    for (Element element : elements) {
      if (element instanceof Shape shape) {
        shapes.add(shape);
      }
    }
    Set<Element> stale = new HashSet<>(scene.moved(shapes));
    stale.addAll(elements);
    update(stale);
  }

  /** Follows a change of the model. */
  public void changed(Set<Element> elements) {
    Set<Element> stale = new HashSet<>(scene.refresh());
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
    repaint();
  }

  @Override
  protected void paint(Painter painter) {
    Camera view = camera.get();
    painter.fill(painter.clip(), scene.paper());
    if (live.page().isGrid()) {
      Grid.paint(painter, view, live.page().getGridSize(), scene.paper());
    }
    paintFigures(painter, view);
  }

  /** Paints the shapes and connectors as another camera sees them. */
  public void paintFigures(Painter painter, Camera view) {
    for (GraphicFigure figure : figuresIn(view.toPage(painter.clip().grown(2)))) {
      for (Mark mark : figure.drawing().marks()) {
        painter.paint(mark, view);
      }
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
    figure.reset();
    index.put(figure, figure.extent());
  }

  private void update(Collection<? extends Element> stale) {
    Box area = camera.get().area();
    for (Element element : stale) {
      GraphicFigure figure = figures.get(element);
      if (figure != null) {
        note(figure.extent(), area);
        figure.reset();
        Box extent = figure.extent();
        if (extent.intersects(area)) {
          figure.drawing();
          extent = figure.extent();
          note(extent, area);
        }
        index.put(figure, extent);
      }
    }
    Box all = damaged;
    if (all != null) {
      damage(camera.get().toScreen(all));
      damaged = null;
    }
  }

  private void note(Box extent, Box area) {
    if (extent.intersects(area)) {
      Box known = damaged;
      damaged = known == null ? extent : known.union(extent);
    }
  }
}
