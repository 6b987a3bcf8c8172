package org.qoca.exchange.internal;

import java.util.List;
import org.eclipse.emf.ecore.util.InternalEList;

/** Fills long lists of the model in linear time. */
public final class ModelLists {
  private ModelLists() {}

  /** Adds elements known not to be in the list, without EMF's search for each of them. */
  public static <T> void addAllUnique(List<T> modelList, List<? extends T> distinct) {
    ((InternalEList<T>) modelList).addAllUnique(distinct);
  }
}
