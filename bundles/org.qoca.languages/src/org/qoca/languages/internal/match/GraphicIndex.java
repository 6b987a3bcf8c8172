package org.qoca.languages.internal.match;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.qoca.diagram.LivePage;
import org.qoca.model.Connector;
import org.qoca.model.Element;
import org.qoca.model.Graphic;
import org.qoca.model.Shape;
import org.qoca.scene.Box;
import org.qoca.scene.BoxIndex;

/** Finds the shapes and connectors in an area of a page, however large the page is. */
public final class GraphicIndex implements LivePage.Listener {
  private final LivePage live;
  private final BoxIndex<Connector> connectors = new BoxIndex<>();
  private final Set<Element> stale = new LinkedHashSet<>();

  /** Follows the page from now on. */
  public GraphicIndex(LivePage live) {
    this.live = live;
    stale.addAll(live.page().getConnectors());
    live.addListener(this);
  }

  /** Returns the page. */
  public LivePage live() {
    return live;
  }

  /**
   * Listeners hear of an edit only when it is over, so within one this has to be called directly.
   */
  @Override
  public void changed(Set<Element> elements) {
    elements.stream().filter(Graphic.class::isInstance).forEach(stale::add);
  }

  /** Returns at least those that touch the area, in an order that depends on their ids alone. */
  List<Graphic> query(Box area) {
    for (Element element : stale) {
      if (element instanceof Connector connector) {
        reindex(connector);
      } else if (element instanceof Shape shape) {
        live.connectorsOf(shape).forEach(this::reindex);
      }
    }
    stale.clear();
    List<Graphic> found = new ArrayList<>(live.shapesIn(area));
    found.addAll(connectors.query(area));
    found.removeIf(graphic -> graphic.eContainer() == null);
    found.sort(Comparator.comparing(Graphic::getId));
    return found;
  }

  private void reindex(Connector connector) {
    if (connector.eContainer() == null) {
      connectors.remove(connector);
    } else {
      connectors.put(connector, LocalRouter.searchBounds(connector));
    }
  }
}
