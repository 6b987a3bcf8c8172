package org.qoca.editor.internal.views;

import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.qoca.diagram.Descriptions;
import org.qoca.diagram.Formulas;
import org.qoca.diagram.RelationSetting;
import org.qoca.diagram.Relations;
import org.qoca.editor.internal.actions.Operations;
import org.qoca.editor.internal.widgets.Controls;
import org.qoca.model.Connector;
import org.qoca.model.Element;
import org.qoca.model.QocaPackage.Literals;
import org.qoca.model.Relation;
import org.qoca.model.Shape;
import org.qoca.model.ShapeKind;
import org.qoca.model.Sizing;
import org.qoca.model.SolverKind;
import org.qoca.model.support.Limits;

/** Which fields the Properties view has for each kind of element. */
final class PropertySections {
  private static final double MAX_COORDINATE = Limits.MAGNITUDE;

  /** The largest size or weight that may be typed: more is taken for a typing error. */
  private static final double MAX_SIZE = 1e6;

  /** Bounds font sizes, radii, headers and the grid, for the same reason. */
  private static final double MAX_STYLE_LENGTH = 1000;

  /** Bounds the width of a stroke, for the same reason. */
  private static final double MAX_PEN_WIDTH = 100;

  /** A finer grid would snap to every pixel. */
  private static final double MIN_GRID = 2;

  /** The least positive number that a field can show. */
  private static final double MIN_WEIGHT = 0.001;

  private final PropertyForm form;

  private PropertySections(PropertyForm form) {
    this.form = form;
  }

  /** Fills an empty form for a selection that has objects of these classes. */
  static PropertyForm build(PropertyForm form, Set<EClass> classes) {
    PropertySections sections = new PropertySections(form);
    if (classes.contains(Literals.PAGE)) {
      sections.page();
      return form;
    }
    sections.title();
    if (classes.stream().anyMatch(Literals.GRAPHIC::isSuperTypeOf)) {
      sections.graphics(classes.contains(Literals.SHAPE), classes.contains(Literals.CONNECTOR));
    } else if (classes.contains(Literals.GUIDELINE)) {
      form.number("Position", Literals.GUIDELINE__POSITION, true, -MAX_COORDINATE, MAX_COORDINATE);
    } else if (classes.stream().anyMatch(Literals.RELATION::isSuperTypeOf)) {
      sections.relations(classes);
    }
    return form;
  }

  private void title() {
    Label title = form.wholeRow(new Label(form, SWT.WRAP));
    form.onShow(
        () -> {
          List<EObject> targets = form.targets();
          String text =
              targets.size() == 1
                  ? describe((Element) targets.get(0))
                  : Controls.count(targets.size(), "item");
          if (!Controls.literal(text).equals(title.getText())) {
            title.setText(Controls.literal(text));
            // Only this label has changed; measuring every field again would be felt at each click.
            form.layout(new Control[] {title});
          }
        });
  }

  private static String describe(Element element) {
    if (element instanceof Relation relation) {
      return Descriptions.of(relation);
    }
    String kind =
        element instanceof Shape shape ? shape.getKind().getName() : element.eClass().getName();
    return PropertyForm.words(kind)
        + (element instanceof Connector ? "" : ", in formulas: " + Formulas.nameOf(element));
  }

  private void page() {
    form.section("Page");
    form.text("Name", Literals.PAGE__NAME);
    ColorField.add(form, "Paper", Literals.PAGE__BACKGROUND);
    form.number("Grid", Literals.PAGE__GRID_SIZE, false, MIN_GRID, MAX_STYLE_LENGTH);
    form.flag("Show the grid and snap to it", Literals.PAGE__GRID);
    form.flag("No overlap: shapes push others aside", Literals.PAGE__NO_OVERLAP);
    form.section("Document");
    form.choice("Solver", Literals.DOCUMENT__SOLVER, true, kind -> solverName((SolverKind) kind));
    form.wholeRow(
        Controls.label(
            form,
            "A Euclidean solver shares a movement among related shapes. A Manhattan solver tends"
                + " to move as few as it can.",
            SWT.WRAP));
  }

  private static String solverName(SolverKind kind) {
    return switch (kind) {
      case ACTIVE_SET -> "Active set (Euclidean, fastest)";
      case LININEQ -> "Pivoting (Euclidean)";
      case CASSOWARY -> "Cassowary (Manhattan)";
    };
  }

  private void graphics(boolean shapes, boolean connectors) {
    ColorField.addSchemes(form);
    ColorField.add(form, "Fill", Literals.GRAPHIC__FILL);
    ColorField.add(form, "Line", Literals.GRAPHIC__STROKE);
    form.number("Pen", Literals.GRAPHIC__STROKE_WIDTH, false, 0, MAX_PEN_WIDTH);
    form.choice("Dash", Literals.GRAPHIC__LINE_STYLE, false);
    if (connectors) {
      form.section("Connector");
      form.choice("Route", Literals.CONNECTOR__ROUTING, true);
      form.choice("Start", Literals.CONNECTOR__SOURCE_ARROW, true);
      form.choice("End", Literals.CONNECTOR__TARGET_ARROW, true);
      form.number("Corner", Literals.CONNECTOR__CORNER_RADIUS, false, 0, MAX_STYLE_LENGTH);
      form.flag("Avoid shapes", Literals.CONNECTOR__AVOID_SHAPES);
      form.flag("Share a trunk", Literals.CONNECTOR__TRUNK);
      form.flag("Jump at crossings", Literals.CONNECTOR__JUMPS);
    }
    text(shapes);
    if (shapes) {
      form.section("Geometry");
      form.number("X", Literals.SHAPE__X, false, -MAX_COORDINATE, MAX_COORDINATE);
      form.number("Y", Literals.SHAPE__Y, false, -MAX_COORDINATE, MAX_COORDINATE);
      form.number("Width", Literals.SHAPE__WIDTH, false, 1, MAX_SIZE);
      form.number("Height", Literals.SHAPE__HEIGHT, false, 1, MAX_SIZE);
      form.number("Angle", Literals.SHAPE__ROTATION, false, -360, 360);
      Text corner =
          form.number("Corner", Literals.SHAPE__CORNER_RADIUS, false, 0, MAX_STYLE_LENGTH);
      onlyFor(corner, Set.of(ShapeKind.ROUNDED_BOX, ShapeKind.CONTAINER));
      form.choice("Outline", Literals.SHAPE__KIND, true);
      form.choice("Facing", Literals.SHAPE__DIRECTION, false);
      Text header = form.number("Header", Literals.SHAPE__HEADER_SIZE, false, 0, MAX_STYLE_LENGTH);
      onlyFor(header, Set.of(ShapeKind.CONTAINER, ShapeKind.LIFELINE));
    }
    form.flag("Hidden (still listed in the Outline)", Literals.GRAPHIC__HIDDEN);
  }

  private void onlyFor(Control field, Set<ShapeKind> kinds) {
    Predicate<EObject> concerned = each -> each instanceof Shape s && kinds.contains(s.getKind());
    form.onShow(() -> field.setEnabled(form.targets().stream().anyMatch(concerned)));
  }

  private void text(boolean shapes) {
    form.section("Text");
    FontFields.addFamily(form);
    form.number("Size", Literals.GRAPHIC__FONT_SIZE, false, 1, MAX_STYLE_LENGTH);
    ColorField.add(form, "Colour", Literals.GRAPHIC__TEXT_COLOR);
    FontFields.addStyles(form, shapes);
    if (shapes) {
      form.choice("Place", Literals.SHAPE__LABEL_PLACEMENT, false);
      form.choice("Box", Literals.SHAPE__SIZING, true, each -> sizingName((Sizing) each));
      form.flag("Wrap lines", Literals.SHAPE__WRAP);
    }
  }

  private static String sizingName(Sizing sizing) {
    return switch (sizing) {
      case FIXED -> "Fixed size";
      case GROW -> "Grows";
      case HUG -> "Hugs text";
    };
  }

  private void relations(Set<EClass> classes) {
    form.flag("Switched on", Literals.RELATION__ENABLED);
    form.flag("Preferred: gives way to required relations", Literals.RELATION__PREFERRED);
    form.number("Weight", Literals.RELATION__WEIGHT, true, MIN_WEIGHT, MAX_SIZE);
    if (classes.size() == 1) {
      Relations.settings(classes.iterator().next()).forEach(this::relationSetting);
    }
  }

  private void relationSetting(RelationSetting setting) {
    EAttribute attribute = setting.attribute();
    String label = setting.label();
    if (attribute == Literals.FORMULA__TEXT) {
      Runnable edit = () -> Operations.named("relation-edit").runOn(form.diagram());
      form.wholeRow(Controls.button(form, "Edit Formula…", edit));
    } else if (attribute.getEType().getInstanceClass() == boolean.class) {
      form.flag(label, attribute);

    } else if (attribute.getEType() instanceof EEnum) {
      form.choice(label, attribute, true);
    } else {
      form.number(label, attribute, true, setting.least(), setting.most());
    }
  }
}
