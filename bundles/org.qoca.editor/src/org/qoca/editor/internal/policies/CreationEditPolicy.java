package org.qoca.editor.internal.policies;

import java.util.List;
import org.eclipse.gef.EditPart;
import org.eclipse.gef.Request;
import org.eclipse.gef.commands.Command;
import org.eclipse.jdt.annotation.Nullable;
import org.qoca.diagram.Edits;
import org.qoca.diagram.Nesting;
import org.qoca.diagram.Snap;
import org.qoca.diagram.Snaps;
import org.qoca.diagram.Transaction;
import org.qoca.editor.internal.figures.MarkBuilder;
import org.qoca.editor.internal.figures.PageFigure;
import org.qoca.editor.internal.requests.CreateGuidelineRequest;
import org.qoca.editor.internal.requests.CreateShapeRequest;
import org.qoca.editor.internal.requests.ShapeDefaults;
import org.qoca.model.Shape;
import org.qoca.model.ShapeKind;
import org.qoca.model.Sizing;
import org.qoca.scene.Box;
import org.qoca.scene.Drawing;
import org.qoca.scene.Pen;
import org.qoca.scene.Rgba;

/** Adds shapes and guidelines to the page, and shows beforehand where they would go. */
public final class CreationEditPolicy extends DiagramEditPolicy {
  @Override
  public @Nullable EditPart getTargetEditPart(Request request) {
    return isCreation(request) ? getHost() : null;
  }

  @Override
  public void showTargetFeedback(Request request) {
    if (request instanceof CreateShapeRequest shape) {
      showFeedback(preview(shape));
    } else if (request instanceof CreateGuidelineRequest line) {
      Pen pen = MarkBuilder.solid(viewer().accents().guideline(), 1);
      showFeedback(
          new MarkBuilder().guideline(viewer().camera(), line.axis(), line.position(), pen));
    }
  }

  @Override
  public void eraseTargetFeedback(Request request) {
    if (isCreation(request)) {
      eraseFeedback();
    }
  }

  @Override
  public @Nullable Command getCommand(Request request) {
    if (request instanceof CreateShapeRequest shape) {
      return create("Add Shape", tx -> List.of(addShape(tx, shape)));
    }
    if (request instanceof CreateGuidelineRequest line) {
      return create(
          "Add Guideline", tx -> List.of(Edits.addGuideline(tx, line.axis(), line.position())));
    }
    return null;
  }

  private static boolean isCreation(Request request) {
    return request instanceof CreateShapeRequest || request instanceof CreateGuidelineRequest;
  }

  private Shape addShape(Transaction tx, CreateShapeRequest request) {
    Shape shape = Edits.addShape(tx, request.kind(), request.box());
    ShapeDefaults.applyLabel(shape);
    if (request.isDragged()) {
      shape.setSizing(Sizing.GROW);
    }
    if (shape.getKind() == ShapeKind.CONTAINER) {
      Nesting.adoptCovered(tx, shape);
    }
    if (tx.live().childrenOf(shape).isEmpty() && Edits.joinRow(tx, shape)) {
      return shape;
    }
    // The request's snaps are those of a preview, whose place the real shape now takes.
    Snaps.keep(
        tx,
        request.snaps().stream()
            .map(
                snap ->
                    new Snap(
                        shape, snap.anchor(), snap.target(), snap.targetAnchor(), snap.position()))
            .toList(),
        viewer().host().snapStrength());
    return shape;
  }

  private MarkBuilder preview(CreateShapeRequest request) {
    PageFigure page = viewer().pageFigure();
    Box box = request.box();
    Drawing drawing = page.scene().draw(ShapeDefaults.preview(request.kind(), box));
    MarkBuilder marks =
        new MarkBuilder().paths(drawing, page.camera(), request.isDragged() ? 220 : 150);
    if (request.kind() == ShapeKind.TEXT) {
      marks.box(
          page.camera().toScreen(box),
          Rgba.TRANSPARENT,
          MarkBuilder.dashed(page.accents().selection()));
    }
    if (request.isDragged()) {
      FeedbackMarks.size(page, box, marks);
    } else {
      request.snaps().forEach(snap -> FeedbackMarks.snapLine(page, snap, box, marks));
    }
    return marks;
  }
}
