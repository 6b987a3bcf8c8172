package org.qoca.editor.internal.requests;

import java.util.List;
import org.eclipse.gef.EditPart;
import org.eclipse.gef.requests.GroupRequest;

/** Reads GEF's requests about several edit parts at once. */
public final class GroupRequests {
  private GroupRequests() {}

  /** The parts of the request; one that lists none is about the part that receives it. */
  public static List<?> partsOf(GroupRequest request, EditPart receiver) {
    List<?> parts = request.getEditParts();
    return parts == null || parts.isEmpty() ? List.of(receiver) : parts;
  }

  /**
   * GEF sends such a request to each of its parts in turn. Relations tie the parts together, so
   * there must be one edit for them all, and only the first part answers.
   */
  public static boolean isLedBy(GroupRequest request, EditPart receiver) {
    return partsOf(request, receiver).get(0) == receiver;
  }

  /** The models of the parts that are of the type. */
  public static <T> List<T> models(List<?> parts, Class<T> type) {
    return parts.stream()
        .map(part -> ((EditPart) part).getModel())
        .filter(type::isInstance)
        .map(type::cast)
        .toList();
  }
}
