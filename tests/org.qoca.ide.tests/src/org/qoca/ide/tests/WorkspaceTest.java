package org.qoca.ide.tests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CopyOnWriteArrayList;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILogListener;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWizard;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.navigator.CommonNavigator;
import org.eclipse.ui.part.FileEditorInput;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.qoca.editor.internal.part.DiagramEditor;
import org.qoca.editor.internal.viewer.DiagramViewer;
import org.qoca.model.Shape;
import org.qoca.model.io.DocumentFormat;
import org.qoca.scene.Vec;

/** The plug-in as it was installed from the update site into an Eclipse IDE. */
class WorkspaceTest {
  private static final String DIAGRAM =
      """
      <qoca:Document xmlns:qoca="urn:qoca:diagram" version="1"
          xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
        <pages id="p" name="Page">
          <shapes id="a" x="0" y="20" width="80" height="40"/>
          <shapes id="b" x="200" y="20.0" width="80" height="40"/>
          <relations xsi:type="qoca:Align" id="r" members="a b" anchor="top"/>
        </pages>
      </qoca:Document>
      """;

  private final IWorkbenchPage page =
      PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage();
  private final IProject project = ResourcesPlugin.getWorkspace().getRoot().getProject("Plans");
  private final IFile file = project.getFile("plan.qoca");
  private final List<IStatus> errors = new CopyOnWriteArrayList<>();
  private final ILogListener logListener =
      (status, plugin) -> {
        if (status.matches(IStatus.ERROR)) {
          errors.add(status);
        }
      };

  @BeforeEach
  void makeProject() throws CoreException {
    Platform.addLogListener(logListener);
    project.create(null);
    project.open(null);
    write(DIAGRAM);
  }

  @AfterEach
  void nothingWasLogged() throws Exception {
    page.closeAllEditors(false);
    project.delete(true, null);
    await(() -> true);
    Platform.removeLogListener(logListener);
    assertEquals(List.of(), errors);
  }

  @Test
  void isTheIdeAndNotOurApplication() {
    assertNull(Platform.getBundle("org.qoca.workbench"));
    assertEquals("org.eclipse.ui.resourcePerspective", page.getPerspective().getId());
  }

  @Test
  void aFileOpensFromTheProjectExplorerAndADragIsSaved() throws Exception {
    CommonNavigator explorer = (CommonNavigator) page.showView(IPageLayout.ID_PROJECT_EXPLORER);
    await(() -> true);
    explorer.selectReveal(new StructuredSelection(file));
    Tree tree = explorer.getCommonViewer().getTree();
    Event doubleClick = new Event();
    doubleClick.item = tree.getSelection()[0];
    tree.notifyListeners(SWT.DefaultSelection, doubleClick);
    DiagramEditor editor = activeEditor();

    DiagramViewer viewer = editor.canvas().viewer();
    press(viewer);
    assertEquals(shown(viewer, 0), shown(viewer, 1), "mid-drag");
    assertEquals(80, shown(viewer, 1), 1);
    mouse(viewer, SWT.MouseUp, 90);
    command(IWorkbenchCommandConstants.FILE_SAVE);

    assertFalse(editor.isDirty());
    assertTrue(file.isSynchronized(IResource.DEPTH_ZERO));
    Shape saved = DocumentFormat.read(file.readAllBytes()).getPages().get(0).getShapes().get(1);
    assertEquals(80, saved.getY(), 1);
  }

  @Test
  @DisabledOnOs(OS.MAC)
  void drawingTextLeavesAwtUsableForOtherPlugIns() throws Exception {
    write(DIAGRAM.replace("id=\"a\"", "id=\"a\" label=\"Measured by AWT\""));
    DiagramViewer viewer = open().canvas().viewer();
    Shape shape = viewer.live().page().getShapes().get(0);
    assertTrue(viewer.pageFigure().scene().labelBox(shape).width() > 0);
    assertNull(System.getProperty("java.awt.headless"));
  }

  @Test
  void theWizardMakesADiagramAndOpensIt() throws Exception {
    IWorkbenchWizard wizard =
        PlatformUI.getWorkbench()
            .getNewWizardRegistry()
            .findWizard("org.qoca.ide.newDiagram")
            .createWizard();
    wizard.init(PlatformUI.getWorkbench(), new StructuredSelection(project));
    WizardDialog dialog = new WizardDialog(page.getWorkbenchWindow().getShell(), wizard);
    dialog.create();
    assertTrue(wizard.canFinish() && wizard.performFinish());
    dialog.close();

    DiagramEditor editor = activeEditor();
    assertEquals(new FileEditorInput(project.getFile("diagram.qoca")), editor.getEditorInput());
    assertEquals(1, editor.document().getPages().size());
  }

  @Test
  void theEditorFollowsARenameWithItsUnsavedWork() throws Exception {
    DiagramEditor editor = open();
    press(editor.canvas().viewer());
    mouse(editor.canvas().viewer(), SWT.MouseUp, 90);
    IFile renamed = project.getFile("renamed.qoca");
    file.move(renamed.getFullPath(), true, null);
    await(() -> editor.getPartName().equals("renamed.qoca"));

    assertTrue(editor.isDirty());
    page.saveEditor(editor, false);
    assertFalse(file.getLocation().toFile().exists());
    Shape saved = DocumentFormat.read(renamed.readAllBytes()).getPages().get(0).getShapes().get(1);
    assertEquals(80, saved.getY(), 1);
  }

  @Test
  void theEditorClosesWhenItsFileIsDeleted() throws Exception {
    open();
    file.delete(true, null);
    await(() -> page.getEditorReferences().length == 0);
    assertNull(page.getActiveEditor());
  }

  @Test
  void aBrokenRelationIsAProblemUntilItIsMended() throws Exception {
    write(DIAGRAM.replace("20.0", "35"));
    await(() -> problems().length == 1);
    IMarker problem = problems()[0];
    assertEquals(IMarker.SEVERITY_ERROR, problem.getAttribute(IMarker.SEVERITY));

    IDE.openEditor(page, problem);
    assertEquals("r", activeEditor().canvas().selection().get(0).getId());

    page.closeAllEditors(false);
    write(DIAGRAM);
    await(() -> problems().length == 0);
  }

  @Test
  void aDamagedFileIsAProblem() throws Exception {
    write(DIAGRAM.substring(0, 200));
    await(() -> problems().length == 1);
    assertTrue(problems()[0].getAttribute(IMarker.MESSAGE, "").contains("truncated"));
  }

  @Test
  void theStandardEditCommandsWork() throws Exception {
    List<Shape> shapes = open().document().getPages().get(0).getShapes();
    command(IWorkbenchCommandConstants.EDIT_SELECT_ALL);
    command(IWorkbenchCommandConstants.EDIT_COPY);
    command(IWorkbenchCommandConstants.EDIT_PASTE);
    assertEquals(4, shapes.size());
    command(IWorkbenchCommandConstants.EDIT_CUT);
    assertEquals(2, shapes.size());
    command(IWorkbenchCommandConstants.EDIT_SELECT_ALL);
    command(IWorkbenchCommandConstants.EDIT_DELETE);
    assertEquals(0, shapes.size());
    command(IWorkbenchCommandConstants.EDIT_UNDO);
    assertEquals(2, shapes.size());
    command(IWorkbenchCommandConstants.EDIT_REDO);
    assertEquals(0, shapes.size());
  }

  private void write(String content) throws CoreException {
    file.write(content.getBytes(UTF_8), true, false, false, null);
  }

  private IMarker[] problems() throws CoreException {
    return file.findMarkers(IMarker.PROBLEM, true, IResource.DEPTH_ZERO);
  }

  private DiagramEditor open() throws Exception {
    IDE.openEditor(page, file);
    return activeEditor();
  }

  private DiagramEditor activeEditor() throws Exception {
    await(() -> DiagramEditor.activeDiagram(page).isPresent());
    DiagramEditor editor = (DiagramEditor) page.getActiveEditor();
    await(() -> editor.canvas().viewer().camera().width() > 0);
    page.activate(editor);
    return editor;
  }

  private void command(String id) throws Exception {
    await(() -> true);
    page.getActiveEditor().getSite().getService(IHandlerService.class).executeCommand(id, null);
    await(() -> true);
  }

  /** Takes the first shape 60 pixels down and keeps the button pressed. */
  private static void press(DiagramViewer viewer) throws Exception {
    mouse(viewer, SWT.MouseDown, 30);
    mouse(viewer, SWT.MouseMove, 60);
    mouse(viewer, SWT.MouseMove, 90);
  }

  private static void mouse(DiagramViewer viewer, int type, double y) throws Exception {
    Vec at = viewer.camera().toScreen(new Vec(30, y));
    Event event = new Event();
    event.x = (int) Math.round(at.x());
    event.y = (int) Math.round(at.y());
    event.button = type == SWT.MouseMove ? 0 : 1;
    event.stateMask = type == SWT.MouseDown ? 0 : SWT.BUTTON1;
    viewer.canvas().notifyListeners(type, event);
    await(() -> true);
  }

  private static double shown(DiagramViewer viewer, int shape) {
    return viewer.pageFigure().figureOf(viewer.live().page().getShapes().get(shape)).box().y();
  }

  /** Runs the event loop until it is idle and the condition holds. */
  private static void await(Callable<Boolean> condition) throws Exception {
    for (int round = 0; ; round++) {
      while (Display.getCurrent().readAndDispatch()) {
        Thread.onSpinWait();
      }
      if (condition.call()) {
        return;
      }
      assertTrue(round < 3000, "waited in vain");
      Thread.sleep(10);
    }
  }
}
