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
public final class Vicinity implements LivePage.Listener {
  private final LivePage live;
  private final BoxIndex<Connector> connectors = new BoxIndex<>();
  private final Set<Element> unfiled = new LinkedHashSet<>();

  /** Follows the page from now on. */
  public Vicinity(LivePage live) {
    this.live = live;
    unfiled.addAll(live.page().getConnectors());
    live.addListener(this);
  }

  /** Returns the page. */
  public LivePage live() {
    return live;
  }

  /** Listeners hear of an edit when it is over, so within one this has to be called by hand. */
  @Override
  public void changed(Set<Element> elements) {
    elements.stream().filter(Graphic.class::isInstance).forEach(unfiled::add);
  }

  /** Returns at least those that touch the area, in an order that depends on their ids alone. */
  List<Graphic> in(Box area) {
    for (Element element : unfiled) {
      if (element instanceof Connector connector) {
        file(connector);
      } else if (element instanceof Shape shape) {
        live.connectorsOf(shape).forEach(this::file);
      }
    }
    unfiled.clear();
    List<Graphic> found = new ArrayList<>(live.shapesIn(area));
    found.addAll(connectors.query(area));
    found.removeIf(graphic -> graphic.eContainer() == null);
    found.sort(Comparator.comparing(Graphic::getId));
    return found;
  }

  private void file(Connector connector) {
    if (connector.eContainer() == null) {
      connectors.remove(connector);
    } else {
      connectors.put(connector, Routes.reach(connector));
    }
  }
}
