package org.qoca.exchange.internal.drawio;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.jdt.annotation.Nullable;
import org.qoca.scene.Box;
import org.qoca.scene.Vec;

/** An mxCell with its geometry, and the object that wraps it if there is one. */
final class Cell {
  /** What a cell is. The root and the layers are plain. */
  enum Role {
    PLAIN,
    VERTEX,
    EDGE
  }

  String id = "";
  Role role = Role.PLAIN;
  String value = "";
  Style style = new Style("");
  String parentId = "";
  String sourceId = "";
  String targetId = "";

  /** Further attributes of the mxCell, such as visible and collapsed. */
  final Map<String, String> flags = new LinkedHashMap<>();

  /** The attributes of the wrapper: links, tooltips and the user's own data. */
  final Map<String, String> data = new LinkedHashMap<>();

  Box box = Box.EMPTY;
  boolean relative;
  Vec offset = Vec.ZERO;
  @Nullable Box alternateBounds;
  @Nullable Vec sourcePoint;
  @Nullable Vec targetPoint;
  final List<Vec> points = new ArrayList<>(0);

  @Nullable Cell parent;
  final List<Cell> children = new ArrayList<>(0);

  void adopt(Cell child) {
    child.parent = this;
    child.parentId = id;
    children.add(child);
  }

  boolean isInvisible() {
    return "0".equals(flags.get("visible"));
  }

  boolean isCollapsed() {
    return "1".equals(flags.get("collapsed"));
  }

  /** A style value, with "inherit" taken from the parent and "default" as the fallback. */
  String inherited(String key, String fallback) {
    String own = style.get(key, "default");
    Cell above = parent;
    if (own.equals("inherit")) {
      return above == null ? fallback : above.inherited(key, fallback);
    }
    return own.equals("default") ? fallback : own;
  }
}
