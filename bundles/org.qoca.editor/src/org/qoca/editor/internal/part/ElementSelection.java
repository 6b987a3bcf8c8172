package org.qoca.editor.internal.part;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.core.runtime.ListenerList;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.ISelectionChangedListener;
import org.eclipse.jface.viewers.ISelectionProvider;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.viewers.SelectionChangedEvent;
import org.eclipse.jface.viewers.StructuredSelection;
import org.qoca.editor.internal.document.OpenDiagram;
import org.qoca.model.Element;

/** Tells the workbench which model elements are selected. It outlasts a reload of the file. */
final class ElementSelection implements ISelectionProvider {
  private final ListenerList<ISelectionChangedListener> listeners = new ListenerList<>();
  private final Supplier<Optional<OpenDiagram>> source;

  ElementSelection(Supplier<Optional<OpenDiagram>> source) {
    this.source = source;
  }

  void fireSelectionChanged() {
    SelectionChangedEvent event = new SelectionChangedEvent(this, getSelection());
    listeners.forEach(listener -> listener.selectionChanged(event));
  }

  @Override
  public ISelection getSelection() {
    return new StructuredSelection(
        source.get().map(diagram -> diagram.canvas().selection()).orElse(List.of()));
  }

  @Override
  public void setSelection(ISelection selection) {
    if (selection instanceof IStructuredSelection items) {
      List<Element> elements =
          items.stream().filter(Element.class::isInstance).map(Element.class::cast).toList();
      source.get().ifPresent(diagram -> diagram.canvas().select(elements));
    }
  }

  @Override
  public void addSelectionChangedListener(ISelectionChangedListener listener) {
    listeners.add(listener);
  }

  @Override
  public void removeSelectionChangedListener(ISelectionChangedListener listener) {
    listeners.remove(listener);
  }
}
