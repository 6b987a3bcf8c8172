package org.qoca.editor.internal.views;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.views.properties.IPropertySheetPage;
import org.qoca.editor.internal.document.DiagramEditorPart;
import org.qoca.editor.internal.document.OpenDiagram;

/** Shows a form for what is selected, or for the page and document if nothing is. */
public final class PropertiesPage extends EditorPage implements IPropertySheetPage {
  private final Map<Set<EClass>, PropertyForm> forms = new HashMap<>();
  private ScrolledComposite scroller;

  /** Makes the editor's page of the Properties view. */
  public PropertiesPage(DiagramEditorPart editor) {
    super(editor);
  }

  /** The page follows its editor, whichever part is active. */
  @Override
  public void selectionChanged(IWorkbenchPart part, ISelection selection) {}

  @Override
  void build(Composite parent, OpenDiagram diagram) {
    forms.clear();
    scroller = new ScrolledComposite(parent, SWT.V_SCROLL);
    scroller.setExpandHorizontal(true);
    scroller.setExpandVertical(true);
    scroller.setShowFocusedControl(true);
  }

  @Override
  void refresh(OpenDiagram diagram) {
    List<EObject> targets = new ArrayList<>(diagram.canvas().selection());
    if (targets.isEmpty()) {
      targets.addAll(List.of(diagram.page(), diagram.document()));
    }
    Set<EClass> classes = targets.stream().map(EObject::eClass).collect(Collectors.toSet());
    // Forms are kept, because making widgets is slow enough to be felt at each click.
    PropertyForm form =
        forms.computeIfAbsent(
            classes, key -> PropertySections.build(new PropertyForm(scroller, diagram), key));
    form.show(targets);
    if (scroller.getContent() != form) {
      forms.values().forEach(each -> each.setVisible(each == form));
      scroller.setContent(form);
      scroller.setMinHeight(form.computeSize(SWT.DEFAULT, SWT.DEFAULT, false).y);
    }
  }
}
