package org.qoca.editor.internal.dialogs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.qoca.diagram.Descriptions;
import org.qoca.diagram.FormulaException;
import org.qoca.diagram.Formulas;
import org.qoca.diagram.Measure;
import org.qoca.diagram.Relations;
import org.qoca.editor.internal.document.OpenDiagram;
import org.qoca.editor.internal.widgets.Controls;
import org.qoca.editor.internal.widgets.Icons;
import org.qoca.editor.internal.widgets.NumberText;
import org.qoca.model.Element;
import org.qoca.model.Formula;
import org.qoca.model.QocaFactory;
import org.qoca.model.Shape;
import org.qoca.scene.Box;

/** Makes or edits a formula, and underlines a fault as it is typed. */
public final class FormulaDialog extends org.eclipse.jface.dialogs.Dialog {
  private static final Color FAULT = new Color(0xe5, 0x48, 0x4d);
  private static final String HELP = "For example b.left = a.right + 2 * c.width. Also <= and >=.";

  /** In pixels: room for the row of links to the measures. */
  private static final int WIDTH = 520;

  private final OpenDiagram diagram;
  private final @Nullable Formula edited;
  private final List<Element> nameable = new ArrayList<>();
  private StyledText text;
  private Label message;
  private Button preferred;

  /** Edits the formula, or with null makes one that starts from the selection. */
  public FormulaDialog(OpenDiagram diagram, @Nullable Formula edited) {
    super(diagram.shell());
    this.diagram = diagram;
    this.edited = edited;
    Set<Element> first =
        new LinkedHashSet<>(edited != null ? edited.getMembers() : diagram.selected(Shape.class));
    first.addAll(diagram.page().getShapes());
    first.addAll(diagram.page().getGuidelines());
    nameable.addAll(first);
  }

  @Override
  protected boolean isResizable() {
    return true;
  }

  @Override
  protected Point getInitialLocation(Point size) {
    Control canvas = diagram.canvas();
    Point corner = canvas.toDisplay(canvas.getSize());
    return new Point(corner.x - size.x / 2, corner.y - size.y);
  }

  @Override
  protected Control createDialogArea(Composite parent) {
    Formula formula = edited;
    getShell().setText(formula == null ? "New Formula" : "Edit Formula");
    Composite area = (Composite) super.createDialogArea(parent);
    text = new StyledText(area, SWT.SINGLE | SWT.BORDER);
    text.setFont(JFaceResources.getTextFont());
    text.setMargins(8, 8, 8, 8);
    text.setText(formula != null ? formula.getText() : suggestion());
    text.setCaretOffset(text.getCharCount());
    text.addListener(SWT.Modify, event -> check());
    message = new Label(area, SWT.WRAP);
    Link words = new Link(area, SWT.NONE);
    words.setText(
        Arrays.stream(Measure.values())
            .map(measure -> "<a>." + measure.word() + "</a>")
            .collect(Collectors.joining("   ")));
    words.addListener(SWT.Selection, event -> insert(event.text));
    GridDataFactory wide =
        GridDataFactory.fillDefaults().grab(true, false).hint(WIDTH, SWT.DEFAULT);
    List.of(text, words).forEach(wide::applyTo);
    wide.hint(WIDTH, convertHeightInCharsToPixels(2) + 4).applyTo(message);
    createNames(area);
    preferred = new Button(area, SWT.CHECK);
    preferred.setText("&Preferred: holds where the required relations allow");
    preferred.setSelection(formula != null ? formula.isPreferred() : diagram.prefersNewRelations());
    return area;
  }

  @Override
  protected Control createContents(Composite parent) {
    Control contents = super.createContents(parent);
    check();
    text.setFocus();
    text.selectAll();
    return contents;
  }

  @Override
  protected void okPressed() {
    String typed = text.getText().strip();
    boolean soft = preferred.getSelection();
    Formula formula = edited;
    super.okPressed();
    if (formula != null) {
      diagram.edit("Edit Formula", step -> write(formula, typed, soft));
    } else {
      Formula made = QocaFactory.eINSTANCE.createFormula();
      write(made, typed, soft);
      diagram.edit("Add Formula", step -> Relations.add(step, made));
    }
  }

  private void write(Formula formula, String typed, boolean soft) {
    try {
      Formulas.setText(diagram.live(), formula, typed);
      formula.setPreferred(soft);
    } catch (FormulaException fault) {
      throw new IllegalStateException("OK was enabled for a faulty formula", fault);
    }
  }

  private void createNames(Composite area) {
    Table names = Controls.list(area, SWT.BORDER | SWT.SINGLE, this::fillName);
    names.setToolTipText("Click to see the shape; double-click to insert its name");
    GridDataFactory.fillDefaults().grab(true, true).hint(WIDTH, 110).applyTo(names);

    names.addListener(
        SWT.Selection,
        event -> {
          List<Element> chosen = List.of(nameable.get(names.indexOf((TableItem) event.item)));
          diagram.canvas().select(chosen);
          diagram.canvas().reveal(chosen);
        });
    names.addListener(
        SWT.DefaultSelection, event -> insert(Formulas.nameOf((Element) event.item.getData())));
    Controls.refill(names, nameable.size());
  }

  private void fillName(TableItem item, int index) {
    Element element = nameable.get(index);
    item.setText(Controls.oneLine(Formulas.nameOf(element) + "  —  " + Descriptions.of(element)));
    item.setImage(Icons.image(element instanceof Shape ? "shape" : "guideline"));
    item.setData(element);
  }

  /** A formula that holds already, as a pattern to edit. */
  private String suggestion() {
    List<Shape> shapes = diagram.selected(Shape.class);
    if (shapes.isEmpty()) {
      return "";
    }
    Shape first = shapes.get(0);
    if (shapes.size() == 1) {
      return Formulas.nameOf(first) + ".width = " + NumberText.format(first.getWidth());
    }
    double gap = shapes.get(1).getX() - Box.of(first).right();
    return Formulas.nameOf(shapes.get(1))
        + ".left = "
        + Formulas.nameOf(first)
        + (gap < 0 ? ".right - " : ".right + ")
        + NumberText.format(Math.abs(gap));
  }

  private void insert(String word) {
    int start = text.getSelection().x;
    text.insert(word);
    text.setCaretOffset(start + word.length());
    text.setFocus();
  }

  private void check() {
    text.setStyleRanges(new StyleRange[0]);
    message.setForeground(preferred.getForeground());
    message.setText(HELP);
    getButton(OK).setEnabled(false);
    if (text.getText().isBlank()) {
      return;
    }
    try {
      message.setText(Controls.literal(legend(Formulas.create(diagram.live(), text.getText()))));
      getButton(OK).setEnabled(true);
    } catch (FormulaException fault) {
      message.setForeground(FAULT);
      message.setText(Controls.literal(fault.getMessage()));
      StyleRange range = new StyleRange();
      range.start = Math.min(fault.position(), text.getCharCount() - 1);
      range.length = Math.max(1, Math.min(fault.length(), text.getCharCount() - range.start));
      range.foreground = FAULT;
      range.underline = true;
      range.underlineStyle = SWT.UNDERLINE_ERROR;
      text.setStyleRange(range);
    }
  }

  private static String legend(Formula formula) {
    return formula.getMembers().stream()
        .map(member -> Formulas.nameOf(member) + " is " + Descriptions.of(member))
        .collect(Collectors.joining(", "));
  }
}
