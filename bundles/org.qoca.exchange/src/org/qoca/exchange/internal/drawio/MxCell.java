package org.qoca.exchange.internal.drawio;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.jdt.annotation.Nullable;
import org.qoca.scene.Box;
import org.qoca.scene.Vec;

/** An mxCell with its geometry, and the object that wraps it if there is one. */
final class MxCell {
  /** What a cell is. The root and the layers are neither vertices nor edges. */
  enum CellType {
    PLAIN,
    VERTEX,
    EDGE
  }

  String id = "";
  CellType type = CellType.PLAIN;
  String value = "";
  MxStyle style = new MxStyle("");
  String parentId = "";
  String sourceId = "";
  String targetId = "";

  /** Further attributes of the mxCell, such as visible and collapsed. */
  final Map<String, String> attributes = new LinkedHashMap<>();

  /** The attributes of the wrapper: links, tooltips and the user's own data. */
  final Map<String, String> userObject = new LinkedHashMap<>();

  Box box = Box.EMPTY;
  boolean relative;
  Vec offset = Vec.ZERO;
  @Nullable Box alternateBounds;
  @Nullable Vec sourcePoint;
  @Nullable Vec targetPoint;
  final List<Vec> points = new ArrayList<>(0);

  @Nullable MxCell parent;
  final List<MxCell> children = new ArrayList<>(0);

  void addChild(MxCell child) {
    child.parent = this;
    child.parentId = id;
    children.add(child);
  }

  boolean isInvisible() {
    return "0".equals(attributes.get("visible"));
  }

  boolean isCollapsed() {
    return "1".equals(attributes.get("collapsed"));
  }

  /** A style value, with "inherit" taken from the parent and "default" as the fallback. */
  String inherited(String key, String fallback) {
    String own = style.get(key, "default");
    MxCell ancestor = parent;
    if (own.equals("inherit")) {
      return ancestor == null ? fallback : ancestor.inherited(key, fallback);
    }
    return own.equals("default") ? fallback : own;
  }
}
