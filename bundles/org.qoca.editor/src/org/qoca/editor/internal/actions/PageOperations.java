package org.qoca.editor.internal.actions;

import java.util.List;
import java.util.function.Predicate;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.window.Window;
import org.eclipse.ui.IPageLayout;
import org.qoca.diagram.LiveDocument;
import org.qoca.diagram.Pages;
import org.qoca.editor.internal.document.OpenDiagram;
import org.qoca.model.Page;
import org.qoca.model.QocaPackage;

/** The View and Page menus. */
final class PageOperations {
  private PageOperations() {}

  static List<Operation> all() {
    Predicate<OpenDiagram> hasPrevious = diagram -> index(diagram) > 0;
    Predicate<OpenDiagram> hasNext = diagram -> index(diagram) < pages(diagram).size() - 1;
    return List.of(
        Operation.always("zoom-in", diagram -> diagram.canvas().zoomManager().zoomIn()),
        Operation.always("zoom-out", diagram -> diagram.canvas().zoomManager().zoomOut()),
        Operation.always("zoom-actual", diagram -> diagram.canvas().setZoom(1)),
        Operation.always("zoom-fit", diagram -> diagram.canvas().zoomToFit()),
        setting("grid", QocaPackage.Literals.PAGE__GRID),
        setting("no-overlap", QocaPackage.Literals.PAGE__NO_OVERLAP),
        Operation.always("page-settings", PageOperations::showSettings),
        Operation.always("page-add", d -> d.run(() -> Pages.add(live(d), pages(d).size()))),
        Operation.always("page-duplicate", d -> d.run(() -> Pages.duplicate(live(d), d.page()))),
        Operation.always("page-rename", PageOperations::rename),
        Operation.when(
            "page-delete",
            hasPrevious.or(hasNext),
            diagram -> diagram.run(() -> Pages.remove(live(diagram), diagram.page()))),
        Operation.when("page-left", hasPrevious, diagram -> move(diagram, -1)),
        Operation.when("page-right", hasNext, diagram -> move(diagram, 1)),
        Operation.when("page-previous", hasPrevious, d -> d.show(pages(d).get(index(d) - 1))),
        Operation.when("page-next", hasNext, d -> d.show(pages(d).get(index(d) + 1))));
  }

  private static Operation setting(String name, EAttribute flag) {
    return Operation.toggle(
        name,
        diagram -> (Boolean) diagram.page().eGet(flag),
        (diagram, on) ->
            diagram.edit(WorkbenchCommands.title(name), step -> step.page().eSet(flag, on)));
  }

  private static void showSettings(OpenDiagram diagram) {
    diagram.canvas().select(List.of());
    diagram.host().showView(IPageLayout.ID_PROP_SHEET);
  }

  private static void rename(OpenDiagram diagram) {
    Page page = diagram.page();
    InputDialog dialog =
        new InputDialog(
            diagram.shell(), "Rename Page", "Name:", page.getName(), t -> t.isBlank() ? "" : null);
    if (dialog.open() == Window.OK) {
      diagram.run(() -> Pages.rename(live(diagram), page, dialog.getValue().strip()));
    }
  }

  private static void move(OpenDiagram diagram, int places) {
    diagram.run(() -> Pages.move(live(diagram), diagram.page(), index(diagram) + places));
  }

  private static LiveDocument live(OpenDiagram diagram) {
    return diagram.live().document();
  }

  private static List<Page> pages(OpenDiagram diagram) {
    return diagram.document().getPages();
  }

  private static int index(OpenDiagram diagram) {
    return pages(diagram).indexOf(diagram.page());
  }
}
