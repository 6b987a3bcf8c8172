package org.qoca.editor.internal.directedit;

import java.util.List;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.gef.Request;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Text;
import org.qoca.editor.internal.figures.AccentColors;
import org.qoca.editor.internal.figures.MarkBuilder;
import org.qoca.editor.internal.figures.SwtColors;
import org.qoca.editor.internal.requests.EditLabelRequest;
import org.qoca.editor.internal.viewer.DiagramViewer;
import org.qoca.model.Connector;
import org.qoca.model.Graphic;
import org.qoca.model.LabelPlacement;
import org.qoca.model.Shape;
import org.qoca.scene.Box;
import org.qoca.scene.Rgba;
import org.qoca.scene.Theme;
import org.qoca.scene.Typeface;

/**
 * Edits a label where it stands. Enter ends, Shift+Enter starts a new line, and Escape gives up.
 */
public final class LabelEditor {
  /** The text follows the zoom only between a size that can be read and one that fits the view. */
  private static final double MIN_FONT_PIXELS = 11;

  private static final double MAX_FONT_PIXELS = 72;

  /** An empty label still gets a field that can be seen and clicked. */
  private static final int MIN_WIDTH = 60;

  /** An open editor. The owner is the graphic, or the connector of a caption. */
  private record OpenField(Text text, Graphic graphic, Graphic owner, Box place) {
    String label() {
      return text.getText().replace("\r\n", "\n");
    }
  }

  private final DiagramViewer viewer;
  private @Nullable OpenField field;

  public LabelEditor(DiagramViewer viewer) {
    this.viewer = viewer;
    viewer.cameraListeners().add(this::relocate);
    viewer.contentListeners().add(this::contentChanged);
  }

  public boolean isOpen() {
    return field != null;
  }

  /** Whether closing the editor now would lose something that was typed. */
  public boolean hasTypedText() {
    OpenField open = field;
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
    OpenField open = field;
    if (open != null) {
      String label = open.label();
      cancel();
      if (!label.equals(open.graphic().getLabel())) {
        Request typed = new EditLabelRequest(open.graphic(), label);
        viewer
            .editPartsOf(List.of(open.owner()))
            .forEach(part -> viewer.execute(part.getCommand(typed)));
      }
    }
  }

  public void cancel() {
    OpenField open = field;
    if (open != null) {
      field = null;
      if (open.text().isFocusControl()) {
        viewer.canvas().forceFocus();
      }
      // The text may be in the middle of one of its own events.
      open.text().setVisible(false);
      open.text().getDisplay().asyncExec(open.text()::dispose);
      WorkbenchKeys.setEnabled(true);
      viewer.pageFigure().substitute(open.owner(), open.owner());
      viewer.overlay().setHandlesHidden(false);
      viewer.feedback().clear();
      viewer.host().status("");
      viewer.host().typedTextChanged();
    }
  }

  /**
   * What has been typed outlasts any change, such as one from the toolbar, that spares its owner.
   */
  private void contentChanged() {
    OpenField open = field;
    if (open == null) {
      return;
    }
    if (EcoreUtil.isAncestor(viewer.live().page(), open.graphic())) {
      field = new OpenField(open.text(), open.graphic(), open.owner(), placeOf(open.graphic()));
      hideLabel(open.graphic(), open.owner());
      relocate();
    } else {
      cancel();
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
    field = new OpenField(text, graphic, owner, placeOf(graphic));
    text.addListener(SWT.Modify, event -> relocate());
    text.addListener(SWT.Modify, event -> viewer.host().typedTextChanged());
    viewer.host().typedTextChanged();
    text.addListener(SWT.KeyDown, this::keyDown);
    text.addListener(SWT.Traverse, event -> event.doit = false);
    text.addListener(SWT.FocusOut, event -> commitIfEditing(text));
    text.addListener(SWT.Dispose, event -> fieldDisposed(text));
    hideLabel(graphic, owner);
    viewer.overlay().setHandlesHidden(true);
    relocate();
    text.setFocus();
    WorkbenchKeys.setEnabled(false);
    viewer
        .host()
        .status("Enter ends the label, Shift+Enter starts a new line, Escape leaves it as it was.");
    return text;
  }

  private void commitIfEditing(Text text) {
    OpenField open = field;
    // The focus also leaves when the window is being torn down.
    if (open != null && open.text() == text && viewer.getControl() != null) {
      commit();
    }
  }

  private void fieldDisposed(Text text) {
    OpenField open = field;
    if (open != null && open.text() == text) {
      field = null;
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
    viewer.pageFigure().substitute(owner, copy);
  }

  private void style(Text text, Graphic graphic) {
    double pixels =
        Math.max(
            MIN_FONT_PIXELS,
            Math.min(MAX_FONT_PIXELS, graphic.getFontSize() * viewer.camera().zoom()));
    Font font = viewer.textRenderer().createFont(Typeface.of(graphic), pixels);
    text.addListener(SWT.Dispose, event -> font.dispose());
    text.setFont(font);
    Rgba paper = viewer.pageFigure().scene().background();
    text.setBackground(SwtColors.opaque(paper));
    text.setForeground(SwtColors.opaque(Theme.textOn(paper)));
    // Keeps the workbench's style sheet from replacing these.
    text.setData("org.eclipse.e4.ui.css.disabled", Boolean.TRUE);
  }

  /** The label's box, widened to the shape if the label wraps in it. */
  private Box placeOf(Graphic graphic) {
    Box label = viewer.pageFigure().scene().labelBox(graphic);
    if (graphic instanceof Shape shape && shape.getLabelPlacement() == LabelPlacement.INSIDE) {
      return new Box(
          shape.getX() + 8, label.y(), Math.max(0, shape.getWidth() - 16), label.height());
    }
    return label;
  }

  private void relocate() {
    OpenField open = field;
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
    int width = (int) Math.max(MIN_WIDTH, Math.min(viewer.camera().width(), wanted));
    int height =
        (int) Math.min(viewer.camera().height(), open.text().computeSize(width, SWT.DEFAULT).y);
    Box box = Box.centered(place.center(), width, height);
    open.text().setBounds((int) box.x(), (int) box.y(), width, height);
    AccentColors accents = viewer.accents();
    viewer
        .feedback()
        .show(
            new MarkBuilder()
                .rounded(
                    box.grown(3),
                    3,
                    accents.background(),
                    MarkBuilder.solid(accents.selection(), 1.5))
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
