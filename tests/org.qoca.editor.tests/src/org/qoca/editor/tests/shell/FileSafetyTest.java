package org.qoca.editor.tests.shell;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.PlatformObject;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IPathEditorInput;
import org.eclipse.ui.IPersistableElement;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.qoca.editor.internal.actions.ExportOperations;
import org.qoca.editor.internal.document.OpenDiagram;
import org.qoca.editor.internal.files.AutosaveFile;
import org.qoca.editor.internal.files.InputOwner;
import org.qoca.editor.internal.files.PathInput;
import org.qoca.editor.internal.files.RecentFiles;
import org.qoca.editor.internal.files.UntitledInput;
import org.qoca.editor.internal.part.DiagramEditor;
import org.qoca.editor.internal.widgets.BackgroundTask;
import org.qoca.editor.internal.widgets.ModalProgress;
import org.qoca.editor.internal.widgets.NoticeBar.Topic;
import org.qoca.editor.tests.harness.CleanWorkbench;
import org.qoca.editor.tests.harness.Driver;
import org.qoca.editor.tests.harness.Sample;
import org.qoca.exchange.DiagramFiles;
import org.qoca.model.Anchor;
import org.qoca.model.Document;
import org.qoca.model.Gap;
import org.qoca.model.QocaFactory;
import org.qoca.model.Relation;
import org.qoca.model.Shape;
import org.qoca.model.io.DocumentFormat;
import org.qoca.model.support.Progress;

/** Nothing is lost, whatever happens to the file or the process. */
@ExtendWith(CleanWorkbench.class)
class FileSafetyTest {
  private static final String STATE = "qoca.state";

  @TempDir Path folder;
  private String usualState;

  /** A file of some owner, such as a workspace, whose Save As dialog answers with the target. */
  private static final class OwnedInput extends PlatformObject implements IEditorInput, InputOwner {
    private final PathInput file;
    private final Path target;
    private int saves;

    OwnedInput(Path file, Path target) {
      this.file = new PathInput(file);
      this.target = target;
    }

    @Override
    public void saved(Document document) {
      saves++;
    }

    @Override
    public Optional<IEditorInput> chooseSaveAs(Shell parent, String suggestedName) {
      return Optional.of(new PathInput(target.resolve(suggestedName)));
    }

    @Override
    public <T> T getAdapter(Class<T> type) {
      return type == IPathEditorInput.class ? type.cast(file) : super.getAdapter(type);
    }

    @Override
    public boolean exists() {
      return true;
    }

    @Override
    public ImageDescriptor getImageDescriptor() {
      return file.getImageDescriptor();
    }

    @Override
    public String getName() {
      return file.getName();
    }

    @Override
    public IPersistableElement getPersistable() {
      return null;
    }

    @Override
    public String getToolTipText() {
      return file.getToolTipText();
    }
  }

  @BeforeEach
  void usePrivateState() {
    usualState = System.getProperty(STATE, "");
    System.setProperty(STATE, folder.resolve("state").toString());
  }

  @AfterEach
  void restoreState() {
    Driver.workbenchPage().closeAllEditors(false);
    System.setProperty(STATE, usualState);
  }

  @Test
  void aSaveWritesTheEditsAndUndoingPastItMakesTheEditorDirty() throws IOException {
    Driver driver = edited();
    assertTrue(save(driver.editor()));
    assertFalse(driver.editor().isDirty());
    assertEquals(2, DocumentFormat.read(driver.file()).getPages().get(0).getShapes().size());
    assertEquals(driver.file(), RecentFiles.list().get(0));
    assertTrue(driver.undo().editor().isDirty());
  }

  @Test
  void aFailedSaveLeavesTheOldFileAndADirtyEditor() throws IOException {
    Driver driver = edited();
    byte[] old = Files.readAllBytes(driver.file());

    driver.shape("a").setStrokeWidth(Double.MAX_VALUE);
    assertFalse(save(driver.editor()));
    assertTrue(driver.editor().isDirty());
    assertArrayEquals(old, Files.readAllBytes(driver.file()));
    assertTrue(notice(driver.editor(), Topic.FAILED).startsWith("Cannot save sample.qoca: "));
  }

  @Test
  void aSaveIntoAMissingFolderSaysSo() throws Exception {
    Path file = edited().file();
    DiagramEditor editor = Ui.open(new OwnedInput(file, folder.resolve("missing")));
    editor.doSaveAs();
    assertEquals(
        "Cannot save sample.qoca: its folder does not exist.", notice(editor, Topic.FAILED));
    assertEquals(file, editor.file());
  }

  @Test
  void theOwnerOfAnInputHearsOfSavesAndRenamesAreFollowed() throws Exception {
    Path file = folder.resolve("owned.qoca");
    DocumentFormat.write(Ui.threeBoxes().document(), file);
    OwnedInput input = new OwnedInput(file, folder);
    DiagramEditor editor = Ui.open(input);
    assertTrue(save(editor));
    assertEquals(1, input.saves);

    editor.inputRenamed(new PathInput(Files.move(file, folder.resolve("renamed.qoca"))));
    assertTrue(save(editor));
    assertEquals("renamed.qoca", editor.getPartName());
    assertFalse(Files.exists(file));
    editor.inputDeleted();
    assertEquals(0, Driver.workbenchPage().getEditorReferences().length);
  }

  @Test
  void anImportedFileIsNeverOverwritten() throws Exception {
    String graph = "digraph { a -> b }";
    Path source = Files.writeString(folder.resolve("graph.gv"), graph);
    DiagramEditor editor = Ui.open(new OwnedInput(source, folder));
    assertTrue(notice(editor, Topic.IMPORTED).contains("graph.gv"));
    assertTrue(save(editor));
    assertEquals(graph, Files.readString(source));
    assertEquals(Ui.text(editor.document()), Files.readString(folder.resolve("graph.qoca")));
    assertEquals(Optional.empty(), editor.notices().text(Topic.IMPORTED));
  }

  @Test
  void aChangeOnDiskIsNotOverwrittenUnlessTheUserSaysSo() throws IOException {
    Driver driver = edited();
    String theirs = Ui.text(DocumentFormat.newDocument());
    Files.writeString(driver.file(), theirs);
    assertFalse(save(driver.editor()));
    assertEquals(theirs, Files.readString(driver.file()));
    Ui.press(driver.editor().notices(), "Overwrite");
    assertEquals(Ui.text(driver.editor().document()), Files.readString(driver.file()));
  }

  @Test
  void aChangeOnDiskIsNoticedAndADamagedVersionDoesNotReplaceTheEdits() throws IOException {
    Driver driver = edited();
    Files.writeString(driver.file(), "<<<<<<< HEAD");
    Driver.await(() -> driver.editor().notices().text(Topic.DISK).isPresent());
    assertTrue(notice(driver.editor(), Topic.DISK).contains("discards what you have not saved"));
    Ui.press(driver.editor().notices(), "Reload");
    assertTrue(notice(driver.editor(), Topic.FAILED).startsWith("Cannot reload"));
    assertEquals(2, driver.page().getShapes().size());
    assertTrue(driver.editor().isDirty());
  }

  @Test
  void anUntouchedEditorFollowsItsFileAndSurvivesItsDeletion() throws IOException {
    Driver driver = Driver.open(Ui.threeBoxes().document(), folder);
    DocumentFormat.write(DocumentFormat.newDocument(), driver.file());
    Driver.await(() -> driver.page().getShapes().isEmpty());
    assertFalse(driver.editor().isDirty());
    Files.delete(driver.file());
    Driver.await(driver.editor()::isDirty);
    assertTrue(save(driver.editor()));
    assertTrue(Files.exists(driver.file()));
  }

  @Test
  void aDamagedOrNewerFileGetsAMessageAndIsLeftAlone() throws IOException {
    String whole = Ui.text(Ui.threeBoxes().document());
    List<String> contents =
        List.of(
            whole.substring(0, whole.length() / 2),
            whole.replaceFirst(" version=\"[0-9]+\"", " version=\"99\""));
    for (String content : contents) {
      Path file = Files.writeString(folder.resolve(content.length() + ".qoca"), content);
      DiagramEditor editor = Driver.open(file).editor();
      assertTrue(notice(editor, Topic.FAILED).startsWith("Cannot open " + file.getFileName()));
      assertFalse(save(editor) || editor.isSaveAsAllowed() || editor.isDirty());
      assertEquals(content, Files.readString(file));
    }
  }

  @Test
  void conflictingRelationsOpenSwitchedOffAndMarked() {
    Sample sample = Ui.threeBoxes();
    List<Shape> shapes = sample.page().getShapes();
    Gap kept =
        sample.relate("kept", QocaFactory.eINSTANCE.createGap(), shapes.get(0), shapes.get(1));
    kept.setDistance(50);
    sample.align("merged", Anchor.LEFT, shapes.get(0), shapes.get(1));
    Driver driver = Driver.open(sample.document(), folder);
    assertEquals(
        List.of(true, false),
        driver.page().getRelations().stream().map(Relation::isEnabled).toList());
    assertEquals(170, driver.box("b").x());
    assertTrue(notice(driver.editor(), Topic.SWITCHED_OFF).contains("switched off"));
    Ui.press(driver.editor().notices(), "Show");
    assertEquals(List.of("merged"), driver.selectedIds());
  }

  @Test
  void aBrokenRelationMovesNothingUntilItIsRepaired() {
    Sample sample = Ui.threeBoxes();
    List<Shape> shapes = sample.page().getShapes();
    sample.align("broken", Anchor.LEFT, shapes.get(0), shapes.get(1));
    Driver driver = Driver.open(sample.document(), folder);
    assertEquals(170, driver.box("b").x());
    Ui.press(driver.editor().notices(), "Repair");
    assertEquals(driver.box("a").x(), driver.box("b").x(), 0.01);
  }

  @Test
  void unsavedWorkIsOfferedAgainAfterAKill() throws Exception {
    Driver driver = edited();
    String unsaved = Ui.text(driver.editor().document());
    kill();
    assertEquals(List.of(new PathInput(driver.file())), AutosaveFile.abandonedInputs());
    DiagramEditor editor = Driver.open(driver.file()).editor();
    assertEquals(unsaved, Ui.text(editor.document()));
    assertTrue(editor.isDirty());
    assertEquals(List.of(), AutosaveFile.abandonedInputs());

    Ui.press(editor.notices(), "Discard");
    assertEquals(Files.readString(driver.file()), Ui.text(editor.document()));
    assertEquals(List.of(), drafts());
  }

  @Test
  void workThatCouldNotBeSavedIsOfferedAgainAfterClosing() throws Exception {
    Path file = edited().file();
    Driver.workbenchPage().closeAllEditors(false);
    DiagramEditor editor = Ui.open(new OwnedInput(file, folder.resolve("missing")));
    Ui.run("page-add");
    editor.doSaveAs();
    Driver.workbenchPage().closeAllEditors(false);
    assertEquals(2, Driver.open(file).editor().document().getPages().size());
  }

  @Test
  void aCopyThatCannotBeKeptIsReported() throws IOException {
    Files.writeString(
        Files.createDirectories(folder.resolve("state")).resolve("unsaved"), "no folder");
    DiagramEditor editor = edited().editor();
    Driver.await(() -> editor.notices().text(Topic.AUTOSAVE).isPresent());
    assertTrue(notice(editor, Topic.AUTOSAVE).contains("no copy can be kept"));
  }

  @Test
  void anUntitledDiagramIsOfferedAgainAfterAKill() throws Exception {
    String name = Ui.open(UntitledInput.blank()).getPartName();
    Ui.run("page-add");
    kill();
    DiagramEditor editor = Ui.open(AutosaveFile.abandonedInputs().get(0));
    assertEquals(name, editor.getPartName());
    assertEquals(2, editor.document().getPages().size());
  }

  @Test
  void everyExportIsWrittenAndAFailedOneIsReported() throws IOException {
    Driver driver = edited();
    OpenDiagram diagram = driver.editor().diagram().orElseThrow();
    for (String name : List.of("out.svg", "out.png", "out.drawio")) {
      ExportOperations.export(diagram, folder.resolve(name), 2);
      Document again = DiagramFiles.read(folder.resolve(name), Progress.NONE).document();
      assertEquals(2, again.getPages().get(0).getShapes().size(), name);
    }
    assertTrue(driver.editor().isDirty());
    ExportOperations.export(diagram, folder.resolve("missing/out.svg"), 1);
    assertTrue(notice(driver.editor(), Topic.FAILED).startsWith("Cannot export out.svg"));
  }

  @Test
  void longWorkCanBeCancelled() {
    BackgroundTask.Work<String> endless =
        progress -> {
          while (true) {
            progress.report("Waiting", 0.5);
            LockSupport.parkNanos(1_000_000);
          }
        };
    Ui.inDialog(
        () ->
            assertEquals(
                Optional.empty(),
                assertDoesNotThrow(() -> ModalProgress.run(Ui.window(), "Endless", endless))),
        dialog -> Ui.press(dialog, "Cancel"));
  }

  /** Leaves on disk what a killed process would: its draft, with nobody holding the lock. */
  private void kill() throws IOException {
    Driver.await(() -> drafts().stream().anyMatch(name -> name.matches("[^.]+\\.qoca")));
    assertEquals(List.of(), AutosaveFile.abandonedInputs(), "the draft of an open editor");
    Path drafts = folder.resolve("state/unsaved");
    Map<String, byte[]> left = new HashMap<>();
    for (String name : drafts()) {
      left.put(
          name, name.endsWith(".lock") ? new byte[0] : Files.readAllBytes(drafts.resolve(name)));
    }
    Driver.workbenchPage().closeAllEditors(false);
    assertEquals(List.of(), drafts(), "after closing in good order");
    for (Map.Entry<String, byte[]> file : left.entrySet()) {
      Files.write(drafts.resolve(file.getKey()), file.getValue());
    }
  }

  private List<String> drafts() {
    String[] names = folder.resolve("state/unsaved").toFile().list();
    return names == null ? List.of() : List.of(names);
  }

  private Driver edited() {
    Driver driver = Driver.open(Ui.threeBoxes().document(), folder).select("c");
    Ui.edit("delete");
    return driver;
  }

  private static boolean save(DiagramEditor editor) {
    IProgressMonitor monitor = new NullProgressMonitor();
    editor.doSave(monitor);
    Driver.settle();
    return !monitor.isCanceled();
  }

  private static String notice(DiagramEditor editor, Topic topic) {
    return editor.notices().text(topic).orElse("no notice");
  }
}
