package org.qoca.editor.internal.policies;

import java.util.List;
import org.eclipse.gef.Request;
import org.eclipse.gef.commands.Command;
import org.eclipse.gef.requests.GroupRequest;
import org.eclipse.jdt.annotation.Nullable;
import org.qoca.diagram.Edits;
import org.qoca.editor.internal.requests.GroupRequests;
import org.qoca.model.Element;

/** Deletes its host, in one edit with the other parts that the request names. */
public final class DeleteEditPolicy extends DiagramEditPolicy {
  @Override
  public boolean understandsRequest(Request request) {
    return REQ_DELETE.equals(request.getType());
  }

  @Override
  public @Nullable Command getCommand(Request request) {
    if (understandsRequest(request)
        && request instanceof GroupRequest group
        && GroupRequests.isLedBy(group, getHost())) {
      List<Element> elements =
          GroupRequests.models(GroupRequests.partsOf(group, getHost()), Element.class);
      return edit("Delete", tx -> Edits.delete(tx, elements));
    }
    return null;
  }
}
