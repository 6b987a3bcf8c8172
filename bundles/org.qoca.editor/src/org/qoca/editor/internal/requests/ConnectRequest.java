package org.qoca.editor.internal.requests;

import java.util.List;
import org.eclipse.gef.RequestConstants;
import org.eclipse.gef.requests.CreateConnectionRequest;
import org.eclipse.jdt.annotation.Nullable;
import org.qoca.editor.internal.viewer.DiagramViewer;
import org.qoca.model.Connector;
import org.qoca.model.Page;
import org.qoca.model.Routing;
import org.qoca.scene.Vec;

/**
 * Asks for a new connector. It goes to the shape under the pointer, or for a loose end to the page.
 */
public final class ConnectRequest extends CreateConnectionRequest {
  private final Routing routing;
  private final EndAnchor source;
  private final @Nullable EndAnchor target;
  private final @Nullable Vec direction;

  /**
   * @param target null while the user is still choosing the source
   * @param direction the unit vector along which the connector should leave, if that matters
   */
  public ConnectRequest(
      DiagramViewer viewer,
      Routing routing,
      EndAnchor source,
      @Nullable EndAnchor target,
      @Nullable Vec direction) {
    this.routing = routing;
    this.source = source;
    this.target = target;
    this.direction = direction;
    setType(
        target == null
            ? RequestConstants.REQ_CONNECTION_START
            : RequestConstants.REQ_CONNECTION_END);
    setSourceEditPart(source.editPart(viewer));
    setTargetEditPart((target == null ? source : target).editPart(viewer));
  }

  /** A new connector runs like the last one on the page. */
  public static Routing defaultRouting(Page page) {
    List<Connector> all = page.getConnectors();
    return all.isEmpty() ? Routing.ORTHOGONAL : all.get(all.size() - 1).getRouting();
  }

  public Routing routing() {
    return routing;
  }

  public EndAnchor source() {
    return source;
  }

  public @Nullable EndAnchor target() {
    return target;
  }

  public @Nullable Vec direction() {
    return direction;
  }

  @Override
  public Object getNewObjectType() {
    return Connector.class;
  }
}
