package org.qoca.editor.internal.viewer;

import java.util.List;
import org.eclipse.gef.EditPolicy;

/** An edit policy that offers handles on its host. They are made afresh whenever anything moves. */
public interface HandleProvider {
  /** The roles under which such policies are installed, the frontmost first. */
  List<String> ROLES =
      List.of(
          EditPolicy.CONNECTION_ENDPOINTS_ROLE,
          EditPolicy.CONNECTION_BENDPOINTS_ROLE,
          EditPolicy.PRIMARY_DRAG_ROLE,
          EditPolicy.NODE_ROLE);

  /** Those that show while the host is selected. */
  default List<OverlayHandle> selectionHandles() {
    return List.of();
  }

  /** Those that show while the pointer is on the host or near it. */
  default List<OverlayHandle> hoverHandles() {
    return List.of();
  }
}
