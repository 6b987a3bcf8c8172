package org.qoca.editor.internal.views;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.emf.common.util.Enumerator;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EEnumLiteral;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Text;
import org.qoca.diagram.Edits;
import org.qoca.diagram.LiveDocument;
import org.qoca.editor.internal.document.OpenDiagram;
import org.qoca.editor.internal.widgets.Controls;
import org.qoca.editor.internal.widgets.NumberText;
import org.qoca.model.Document;
import org.qoca.model.QocaPackage;
import org.qoca.model.SolverKind;

/**
 * Fields in two columns, each bound to one attribute of all the selected objects that have it. A
 * field on which they differ is shown empty.
 */
final class PropertyForm extends Composite {
  private static final int COLUMNS = 4;

  /** Beyond this, a tableau solver can take many seconds to set up. */
  private static final int MANY_RELATIONS = 2000;

  private static final int FIELD_WIDTH = 30;

  private final OpenDiagram diagram;
  private final List<Runnable> refreshers = new ArrayList<>();
  private List<EObject> targets = List.of();
  private int column;

  PropertyForm(Composite parent, OpenDiagram diagram) {
    super(parent, SWT.NONE);
    this.diagram = diagram;
    GridLayoutFactory.fillDefaults().numColumns(COLUMNS).margins(10, 8).spacing(8, 4).applyTo(this);
  }

  void show(List<EObject> newTargets) {
    targets = newTargets;
    refreshers.forEach(Runnable::run);
  }

  OpenDiagram diagram() {
    return diagram;
  }

  List<EObject> targets() {
    return targets;
  }

  void onShow(Runnable refresher) {
    refreshers.add(refresher);
  }

  /** The attribute's value, or the fallback if the targets differ in it. */
  @Nullable
  Object value(EAttribute attribute, @Nullable Object mixed) {
    List<Object> values =
        targets.stream()
            .filter(attribute.getEContainingClass()::isInstance)
            .map(target -> target.eGet(attribute))
            .distinct()
            .limit(2)
            .toList();
    return values.size() == 1 ? values.get(0) : mixed;
  }

  void set(EAttribute attribute, @Nullable Object value) {
    List<EObject> edited = targets;
    String label = "Change " + words(attribute.getName());
    if (attribute.getEContainingClass() == QocaPackage.Literals.DOCUMENT) {
      LiveDocument live = diagram.live().document();
      if (suits(value)) {
        diagram.run(() -> live.edit(label, () -> live.document().eSet(attribute, value)));
      }
    } else if (isCurrent()) {
      diagram.edit(label, step -> Edits.set(step, edited, attribute, value));
    }
    show(targets);
  }

  /** A solver is set up in one go that cannot be cancelled, so a slow choice is confirmed first. */
  private boolean suits(@Nullable Object solver) {
    int relations = diagram.page().getRelations().size();
    return solver == SolverKind.ACTIVE_SET
        || relations < MANY_RELATIONS
        || MessageDialog.openConfirm(
            getShell(),
            "Change Solver",
            "With " + Controls.count(relations, "relation") + " this solver may be very slow.");
  }

  /** A field may lose the focus, and so commit, after its page or its targets have gone. */
  private boolean isCurrent() {
    return !diagram.canvas().isDisposed()
        && targets.stream()
            .allMatch(
                target ->
                    target instanceof Document || EcoreUtil.isAncestor(diagram.page(), target));
  }

  void section(String title) {
    Composite row = new Composite(this, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(2).extendedMargins(0, 0, 6, 0).applyTo(row);
    Controls.heading(row, title, SWT.NONE);
    GridDataFactory.fillDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(true, false)
        .applyTo(new Label(row, SWT.SEPARATOR | SWT.HORIZONTAL));
    wholeRow(row);
  }

  /** Lays a control, the last one made, across the form. The row before must be full. */
  <T extends Control> T wholeRow(T control) {
    GridDataFactory.fillDefaults()
        .grab(true, false)
        .span(COLUMNS, 1)
        .hint(FIELD_WIDTH, SWT.DEFAULT)
        .applyTo(control);
    column = 0;
    return control;
  }

  /** Adds a label and then a field, which takes half a row or, if wide, the rest of it. */
  <T extends Control> T field(String label, boolean wide, Supplier<T> maker) {
    Controls.label(this, label, SWT.NONE);
    T control = maker.get();
    int span = wide ? COLUMNS - column - 1 : 1;
    GridDataFactory.fillDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(true, false)
        .span(span, 1)
        .hint(FIELD_WIDTH, SWT.DEFAULT)
        .applyTo(control);
    column = (column + 1 + span) % COLUMNS;
    return control;
  }

  void flag(String label, EAttribute attribute) {
    Button box = new Button(this, SWT.CHECK);
    box.setText(label);
    box.setData(attribute);
    GridDataFactory.swtDefaults().span(COLUMNS - column, 1).applyTo(box);
    column = 0;
    box.addListener(SWT.Selection, event -> set(attribute, box.getGrayed() || box.getSelection()));
    onShow(
        () -> {
          Object value = value(attribute, null);
          box.setGrayed(value == null);
          box.setSelection(!Boolean.FALSE.equals(value));
        });
  }

  void choice(String label, EAttribute attribute, boolean wide) {
    choice(label, attribute, wide, literal -> words(literal.getName()));
  }

  void choice(
      String label, EAttribute attribute, boolean wide, Function<Enumerator, String> namer) {
    List<Enumerator> options =
        ((EEnum) attribute.getEType())
            .getELiterals().stream().map(EEnumLiteral::getInstance).toList();
    Combo combo = field(label, wide, () -> new Combo(this, SWT.READ_ONLY));
    combo.setData(attribute);
    combo.setItems(options.stream().map(namer).toArray(String[]::new));
    combo.addListener(SWT.MouseWheel, event -> event.doit = false);
    combo.addListener(
        SWT.Selection, event -> set(attribute, options.get(combo.getSelectionIndex())));
    onShow(
        () -> {
          if (value(attribute, null) instanceof Enumerator chosen) {
            combo.select(options.indexOf(chosen));
          } else {
            combo.deselectAll();
          }
        });
  }

  void text(String label, EAttribute attribute) {
    entry(label, attribute, true, String::valueOf, typed -> set(attribute, typed));
  }

  Text number(String label, EAttribute attribute, boolean wide, double least, double most) {
    Consumer<String> commit =
        typed -> {
          String fault = NumberText.validate(typed, least, most);
          if (fault == null) {
            setNumber(attribute, NumberText.parse(typed).orElseThrow());
          } else {
            show(targets);
            getDisplay().beep();
            diagram.status(label + " was not changed. " + fault);
          }
        };
    Text text =
        entry(
            label,
            attribute,
            wide,
            value -> NumberText.format(((Number) value).doubleValue()),
            commit);
    text.addListener(
        SWT.KeyDown,
        event -> {
          int sign = event.keyCode == SWT.ARROW_UP ? 1 : event.keyCode == SWT.ARROW_DOWN ? -1 : 0;
          int step = sign * ((event.stateMask & SWT.SHIFT) != 0 ? 10 : 1);
          if (step != 0 && value(attribute, null) instanceof Number now) {
            event.doit = false;
            setNumber(attribute, Math.max(least, Math.min(most, now.doubleValue() + step)));
          }
        });
    return text;
  }

  private void setNumber(EAttribute attribute, double number) {
    boolean whole = attribute.getEType().getInstanceClass() == int.class;
    set(
        attribute,
        whole
            ? (Object) Integer.valueOf((int) Math.round(number))
            : (Object) Double.valueOf(number));
  }

  /** A text field that commits on Enter or on losing the focus, and reverts on Escape. */
  private Text entry(
      String label,
      EAttribute attribute,
      boolean wide,
      Function<Object, String> format,
      Consumer<String> commit) {
    Text text = field(label, wide, () -> new Text(this, SWT.BORDER));
    text.setData(attribute);
    text.setMessage("mixed");
    AtomicReference<String> shown = new AtomicReference<>("");
    Listener committer =
        event -> {
          if (!text.getText().equals(shown.get())) {
            shown.set(text.getText());
            commit.accept(text.getText());
          }
        };
    text.addListener(SWT.DefaultSelection, committer);
    text.addListener(SWT.FocusOut, committer);
    text.addListener(
        SWT.Traverse,
        event -> {
          if (event.detail == SWT.TRAVERSE_ESCAPE) {
            text.setText(shown.get());
          }
        });
    onShow(
        () -> {
          Object value = value(attribute, null);
          String now = value == null ? "" : format.apply(value);
          if (!now.equals(shown.getAndSet(now))) {
            text.setText(now);
          }
        });
    return text;
  }

  /** "hollowTriangle" becomes "Hollow triangle". */
  static String words(String name) {
    String spaced =
        name.replaceAll("\\B([A-Z])", " $1")
            .toLowerCase(Locale.ROOT)
            .replace("center", "centre")
            .replace("color", "colour");
    return Character.toUpperCase(spaced.charAt(0)) + spaced.substring(1);
  }
}
