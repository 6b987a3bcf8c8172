package org.qoca.diagram;

import java.util.Set;
import org.qoca.model.Element;
import org.qoca.scene.Scene;
import org.qoca.scene.Theme;

/**
 * Stores a page's routes at the end of each edit, as the editor does with the scene that it paints.
 * Without it a later scene repairs the routes that no longer fit, but no others make room for them.
 */
public final class RouteRecorder implements LivePage.Listener {
  private final Scene scene;

  private RouteRecorder(LivePage live) {
    scene = new Scene(live.page(), Theme.LIGHT, live);
    scene.routeAll();
  }

  /** Starts from the routes that the page shows now. */
  public static void attachTo(LivePage live) {
    live.addListener(new RouteRecorder(live));
  }

  @Override
  public void finishing() {
    scene.storeRoutes();
  }

  @Override
  public void changed(Set<Element> elements) {
    scene.refresh();
  }
}
