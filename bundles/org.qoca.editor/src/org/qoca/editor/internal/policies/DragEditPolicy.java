package org.qoca.editor.internal.policies;

import java.util.List;
import java.util.Optional;
import org.eclipse.gef.EditPart;
import org.eclipse.gef.Request;
import org.eclipse.gef.commands.Command;
import org.eclipse.gef.requests.ChangeBoundsRequest;
import org.eclipse.jdt.annotation.Nullable;
import org.qoca.editor.internal.requests.BoundsRequest;
import org.qoca.editor.internal.requests.GroupRequests;

/**
 * Makes its host movable. Where a part ends up depends on the relations of the whole page, so the
 * request goes to the page's {@link PageLayoutEditPolicy}, once for all the parts that it names.
 */
public class DragEditPolicy extends DiagramEditPolicy {
  @Override
  public boolean understandsRequest(Request request) {
    return REQ_MOVE.equals(request.getType());
  }

  @Override
  public final void showSourceFeedback(Request request) {
    forPage(request).ifPresent(page()::showTargetFeedback);
  }

  @Override
  public final void eraseSourceFeedback(Request request) {
    forPage(request).ifPresent(page()::eraseTargetFeedback);
  }

  @Override
  public final @Nullable Command getCommand(Request request) {
    return forPage(request).map(page()::getCommand).orElse(null);
  }

  private EditPart page() {
    return viewer().getContents();
  }

  private Optional<Request> forPage(Request request) {
    if (understandsRequest(request)
        && request instanceof ChangeBoundsRequest change
        && GroupRequests.isLedBy(change, getHost())) {
      List<?> parts = GroupRequests.partsOf(change, getHost());
      return Optional.of(BoundsRequest.of(change, parts, viewer().camera().zoom()));
    }
    return Optional.empty();
  }
}
