package org.qoca.editor.internal.actions;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.gef.EditPart;
import org.eclipse.gef.RequestConstants;
import org.eclipse.gef.requests.GroupRequest;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.ui.IPageLayout;
import org.qoca.diagram.CopyPaste;
import org.qoca.diagram.Edits;
import org.qoca.editor.internal.commands.CreateCommand;
import org.qoca.editor.internal.document.OpenDiagram;
import org.qoca.editor.internal.viewer.DiagramViewer;
import org.qoca.exchange.DiagramFiles;
import org.qoca.model.Document;
import org.qoca.model.Element;
import org.qoca.model.Graphic;
import org.qoca.model.Page;
import org.qoca.model.Relation;
import org.qoca.model.Shape;
import org.qoca.model.ShapeKind;
import org.qoca.model.Sizing;
import org.qoca.model.io.FormatException;
import org.qoca.model.support.Progress;
import org.qoca.model.support.SafeFiles;
import org.qoca.scene.Box;
import org.qoca.scene.Vec;

/** The Edit menu. */
final class EditOperations {
  /** How far a copy lies from what it would otherwise hide exactly. */
  private static final Vec PASTE_OFFSET = new Vec(20, 20);

  private EditOperations() {}

  static List<Operation> all() {
    return List.of(
        Operation.when("undo", d -> d.commandStack().canUndo(), d -> d.commandStack().undo()),
        Operation.when("redo", d -> d.commandStack().canRedo(), d -> d.commandStack().redo()),
        Operation.when("cut", EditOperations::canCopy, EditOperations::cut),
        Operation.when("copy", EditOperations::canCopy, EditOperations::copy),
        Operation.always("paste", EditOperations::paste),
        Operation.when("duplicate", EditOperations::canCopy, EditOperations::duplicate),
        Operation.onSelected("delete", Element.class, EditOperations::delete),
        Operation.always("selectAll", EditOperations::selectAll),
        Operation.onSelected("edit", Graphic.class, diagram -> diagram.canvas().editLabel()),
        Operation.always(
            "properties", diagram -> diagram.host().showView(IPageLayout.ID_PROP_SHEET)));
  }

  private static boolean canCopy(OpenDiagram diagram) {
    return diagram.canvas().selection().stream().anyMatch(each -> !(each instanceof Relation));
  }

  private static void cut(OpenDiagram diagram) {
    if (copy(diagram)) {
      List<Element> selection = diagram.canvas().selection();
      diagram.edit("Cut", step -> Edits.delete(step, selection));
    }
  }

  private static boolean copy(OpenDiagram diagram) {
    try {
      byte[] content = CopyPaste.copy(diagram.live(), diagram.canvas().selection());
      String text = new String(content, StandardCharsets.UTF_8);
      var clipboard = new org.eclipse.swt.dnd.Clipboard(diagram.shell().getDisplay());
      try {
        clipboard.setContents(new Object[] {text}, new Transfer[] {TextTransfer.getInstance()});
      } finally {
        clipboard.dispose();
      }
      return true;
    } catch (FormatException invalid) {
      diagram.status("Cannot copy: " + invalid.getMessage());
      return false;
    }
  }

  private static void paste(OpenDiagram diagram) {
    var clipboard = new org.eclipse.swt.dnd.Clipboard(diagram.shell().getDisplay());
    Object content = clipboard.getContents(TextTransfer.getInstance());
    clipboard.dispose();
    if (!(content instanceof String text) || text.isBlank()) {
      diagram.status("There is nothing to paste.");
    } else if (text.stripLeading().startsWith("<?xml") || text.stripLeading().startsWith("<mx")) {
      pasteDiagram(diagram, text);
    } else {
      pasteText(diagram, text.strip().replaceAll("\\R", "\n"));
    }
  }

  private static void pasteDiagram(OpenDiagram diagram, String text) {
    try {
      byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
      Document content = DiagramFiles.read(bytes, Path.of("clipboard"), Progress.NONE).document();
      Vec offset = freePlace(diagram, content);
      addAndSelect(
          diagram, "Paste", step -> CopyPaste.paste(step, EcoreUtil.copy(content), offset));
    } catch (IOException unreadable) {
      diagram.status("Cannot paste: " + SafeFiles.describe(unreadable));
    }
  }

  /** Where it was copied from if that is in view, or the nearest free place. */
  private static Vec freePlace(OpenDiagram diagram, Document content) {
    Box bounds = CopyPaste.bounds(content);
    Box view = diagram.canvas().visibleArea();
    Vec far = view.center().minus(bounds.center());
    Vec offset =
        view.intersects(bounds) ? Vec.ZERO : new Vec(Math.rint(far.x()), Math.rint(far.y()));
    return CopyPaste.clearOffset(diagram.live(), content, offset);
  }

  private static void pasteText(OpenDiagram diagram, String text) {
    Vec centre = diagram.canvas().pointer().orElse(diagram.canvas().visibleArea().center());
    addAndSelect(
        diagram,
        "Paste",
        step -> {
          Shape shape = Edits.addShape(step, ShapeKind.TEXT, Box.centered(centre, 1, 1));
          shape.setLabel(text);
          shape.setSizing(Sizing.HUG);
          return List.of(shape);
        });
  }

  private static void duplicate(OpenDiagram diagram) {
    List<Element> selection = diagram.canvas().selection();
    addAndSelect(diagram, "Duplicate", step -> CopyPaste.duplicate(step, selection, PASTE_OFFSET));
  }

  static void addAndSelect(OpenDiagram diagram, String label, CreateCommand.Creation add) {
    CreateCommand command = new CreateCommand(diagram.live(), label, add);
    if (diagram.commandStack().run(command)) {
      diagram.canvas().select(command.created());
    }
  }

  private static void delete(OpenDiagram diagram) {
    DiagramViewer viewer = diagram.canvas().viewer();
    List<EditPart> parts = viewer.editPartsOf(viewer.selection());
    GroupRequest request = new GroupRequest(RequestConstants.REQ_DELETE);
    request.setEditParts(parts);
    viewer.execute(parts.get(0).getCommand(request));
  }

  private static void selectAll(OpenDiagram diagram) {
    Page page = diagram.page();
    List<Graphic> graphics = new ArrayList<>(page.getShapes());
    graphics.addAll(page.getConnectors());
    graphics.removeIf(Graphic::isHidden);
    diagram.canvas().select(graphics);
  }
}
