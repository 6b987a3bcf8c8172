package org.qoca.editor.internal.gestures;

import java.util.List;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Text;
import org.qoca.diagram.Edits;
import org.qoca.diagram.Transaction;
import org.qoca.editor.internal.editparts.DiagramViewer;
import org.qoca.editor.internal.figures.Accents;
import org.qoca.editor.internal.figures.Painter;
import org.qoca.editor.internal.figures.Sketch;
import org.qoca.model.Connector;
import org.qoca.model.Graphic;
import org.qoca.model.LabelPlacement;
import org.qoca.model.Shape;
import org.qoca.model.ShapeKind;
import org.qoca.scene.Box;
import org.qoca.scene.Rgba;
import org.qoca.scene.Theme;
import org.qoca.scene.Typeface;

/**
 * Edits a label where it stands. Enter ends, Shift+Enter starts a new line, and Escape gives up.
 */
public final class LabelEditor {
  private static final double LEAST_PIXELS = 11;
  private static final double MOST_PIXELS = 72;
  private static final int LEAST_WIDTH = 60;

  /** An open editor. The owner is the graphic, or the connector of a caption. */
  private record Session(Text text, Graphic graphic, Graphic owner, Box place) {
    String label() {
      return text.getText().replace("\r\n", "\n");
    }
  }

  private final DiagramViewer viewer;
  private @Nullable Session session;

  public LabelEditor(DiagramViewer viewer) {
    this.viewer = viewer;
    viewer.cameraListeners().add(this::arrange);
    viewer.contentListeners().add(this::follow);
  }

  public boolean isOpen() {
    return session != null;
  }

  /** Whether closing the editor now would lose something that was typed. */
  public boolean hasTypedText() {
    Session open = session;
    return open != null && !open.label().equals(open.graphic().getLabel());
  }

  /** Begins with the present label, all selected. */
  public void open(Graphic graphic) {
    begin(graphic, graphic.getLabel()).selectAll();
  }

  /** Begins with what has just been typed in place of the label. */
  public void open(Graphic graphic, String typed) {
    begin(graphic, typed).setSelection(typed.length());
  }

  public void commit() {
    Session open = session;
    if (open != null) {
      String label = open.label();
      cancel();
      if (!label.equals(open.graphic().getLabel())) {
        viewer.edit("Edit Label", tx -> apply(tx, open.graphic(), label));
      }
    }
  }

  public void cancel() {
    Session open = session;
    if (open != null) {
      session = null;
      if (open.text().isFocusControl()) {
        viewer.canvas().forceFocus();
      }
      // The text may be in the middle of one of its own events.
      open.text().setVisible(false);
      open.text().getDisplay().asyncExec(open.text()::dispose);
      WorkbenchKeys.setEnabled(true);
      viewer.sheet().substitute(open.owner(), open.owner());
      viewer.overlay().setBusy(false);
      viewer.feedback().clear();
      viewer.host().status("");
      viewer.host().typedTextChanged();
    }
  }

  /**
   * What has been typed outlasts any change, such as one from the toolbar, that spares its owner.
   */
  private void follow() {
    Session open = session;
    if (open == null) {
      return;
    }
    if (EcoreUtil.isAncestor(viewer.live().page(), open.graphic())) {
      session = new Session(open.text(), open.graphic(), open.owner(), placeOf(open.graphic()));
      hideLabel(open.graphic(), open.owner());
      arrange();
    } else {
      cancel();
    }
  }

  /** A text shape without text could not be seen, so it goes. */
  private static void apply(Transaction tx, Graphic graphic, String label) {
    if (label.isBlank()
        && graphic instanceof Shape shape
        && shape.getKind() == ShapeKind.TEXT
        && tx.live().connectorsOf(shape).isEmpty()
        && tx.live().childrenOf(shape).isEmpty()) {
      Edits.delete(tx, List.of(shape));
    } else {
      graphic.setLabel(label);
    }
  }

  private Text begin(Graphic graphic, String content) {
    commit();
    Graphic owner = graphic.eContainer() instanceof Connector connector ? connector : graphic;
    viewer.revealElements(owner instanceof Shape ? List.of(owner) : List.of());
    int align =
        switch (graphic.getTextAlign()) {
          case LEFT -> SWT.LEFT;
          case CENTER -> SWT.CENTER;
          case RIGHT -> SWT.RIGHT;
        };
    Text text = new Text(viewer.canvas(), SWT.MULTI | SWT.WRAP | align);
    style(text, graphic);
    text.setText(content);
    session = new Session(text, graphic, owner, placeOf(graphic));
    text.addListener(SWT.Modify, event -> arrange());
    text.addListener(SWT.Modify, event -> viewer.host().typedTextChanged());
    viewer.host().typedTextChanged();
    text.addListener(SWT.KeyDown, this::keyDown);
    text.addListener(SWT.Traverse, event -> event.doit = false);
    text.addListener(SWT.FocusOut, event -> commitIfEditing(text));
    text.addListener(SWT.Dispose, event -> abandon(text));
    hideLabel(graphic, owner);
    viewer.overlay().setBusy(true);
    arrange();
    text.setFocus();
    WorkbenchKeys.setEnabled(false);
    viewer
        .host()
        .status("Enter ends the label, Shift+Enter starts a new line, Escape leaves it as it was.");
    return text;
  }

  private void commitIfEditing(Text text) {
    Session open = session;
    // The focus also leaves when the window is being torn down.
    if (open != null && open.text() == text && viewer.getControl() != null) {
      commit();
    }
  }

  private void abandon(Text text) {
    Session open = session;
    if (open != null && open.text() == text) {
      session = null;
      WorkbenchKeys.setEnabled(true);
    }
  }

  private void hideLabel(Graphic graphic, Graphic owner) {
    Graphic copy = EcoreUtil.copy(owner);
    Graphic blank =
        graphic == owner
            ? copy
            : ((Connector) copy)
                .getCaptions()
                .get(((Connector) owner).getCaptions().indexOf(graphic));
    blank.setLabel("");
    viewer.sheet().substitute(owner, copy);
  }

  private void style(Text text, Graphic graphic) {
    double pixels =
        Math.max(
            LEAST_PIXELS, Math.min(MOST_PIXELS, graphic.getFontSize() * viewer.camera().zoom()));
    Font font = viewer.lettering().createFont(Typeface.of(graphic), pixels);
    text.addListener(SWT.Dispose, event -> font.dispose());
    text.setFont(font);
    Rgba paper = viewer.sheet().scene().paper();
    text.setBackground(Painter.color(paper));
    text.setForeground(Painter.color(Theme.textOn(paper)));
    // Keeps the workbench's style sheet from replacing these.
    text.setData("org.eclipse.e4.ui.css.disabled", Boolean.TRUE);
  }

  /** The label's box, widened to the shape if the label wraps in it. */
  private Box placeOf(Graphic graphic) {
    Box label = viewer.sheet().scene().labelBox(graphic);
    if (graphic instanceof Shape shape && shape.getLabelPlacement() == LabelPlacement.INSIDE) {
      return new Box(
          shape.getX() + 8, label.y(), Math.max(0, shape.getWidth() - 16), label.height());
    }
    return label;
  }

  private void arrange() {
    Session open = session;
    if (open == null) {
      return;
    }
    Box place = viewer.camera().toScreen(open.place());
    boolean wraps =
        open.graphic() instanceof Shape shape
            && shape.isWrap()
            && shape.getLabelPlacement() == LabelPlacement.INSIDE;
    double wanted =
        wraps
            ? place.width()
            : Math.max(place.width(), open.text().computeSize(SWT.DEFAULT, SWT.DEFAULT).x + 16);
    int width = (int) Math.max(LEAST_WIDTH, Math.min(viewer.camera().width(), wanted));
    int height =
        (int) Math.min(viewer.camera().height(), open.text().computeSize(width, SWT.DEFAULT).y);
    Box box = Box.centered(place.center(), width, height);
    open.text().setBounds((int) box.x(), (int) box.y(), width, height);
    Accents accents = viewer.accents();
    viewer
        .feedback()
        .show(
            new Sketch()
                .rounded(box.grown(3), 3, accents.paper(), Sketch.solid(accents.selection(), 1.5))
                .marks());
  }

  private void keyDown(Event event) {
    int keys = event.stateMask & SWT.MODIFIER_MASK;
    Text text = (Text) event.widget;
    boolean enter = event.keyCode == SWT.CR || event.keyCode == SWT.KEYPAD_CR;
    if (event.keyCode == SWT.ESC) {
      cancel();
    } else if (enter && (keys == SWT.SHIFT || keys == SWT.ALT)) {
      text.insert("\n");
    } else if (enter || event.keyCode == SWT.TAB || event.keyCode == SWT.F2) {
      commit();
    } else if (keys == SWT.MOD1 && event.keyCode == 'a') {
      text.selectAll();
    } else if (keys == SWT.MOD1 && event.keyCode == 's') {
      commit();
      WorkbenchKeys.save();
    } else {
      return;
    }
    event.doit = false;
  }
}
