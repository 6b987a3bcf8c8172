package org.qoca.languages.internal.correct;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jdt.annotation.Nullable;
import org.qoca.diagram.Condition;
import org.qoca.diagram.ConnectorEnd;
import org.qoca.diagram.Edits;
import org.qoca.diagram.LivePage;
import org.qoca.languages.internal.correct.RuleCompiler.BoundStatement;
import org.qoca.languages.internal.grammar.Rule.Clause;
import org.qoca.languages.internal.grammar.Verb;
import org.qoca.languages.internal.match.AttributeEvaluator;
import org.qoca.languages.internal.match.Referent.EndReferent;
import org.qoca.languages.internal.match.RuleMatch;
import org.qoca.model.Arrow;
import org.qoca.model.Connector;
import org.qoca.model.Element;
import org.qoca.model.Graphic;
import org.qoca.model.LineStyle;
import org.qoca.model.Page;
import org.qoca.model.Point;
import org.qoca.model.QocaPackage.Literals;
import org.qoca.model.Recognition;
import org.qoca.model.Routing;
import org.qoca.model.Shape;
import org.qoca.scene.Box;
import org.qoca.scene.Vec;

/** Carries out the statements that need no solver: attachment, stacking order, route and style. */
public final class RuleActions {

  /** Pixels that a message to self stands off its lifeline: clear of an activation bar. */
  private static final double LOOP_WIDTH = 36;

  private RuleActions() {}

  private static String attachedKey(ConnectorEnd end) {
    return "attached-" + end.name().toLowerCase(Locale.ROOT);
  }

  /** Carries out {@code at}, and records which ends had been loose. */
  static void attach(RuleCompiler compiler, Collection<Recognition> recognitions) {
    for (BoundStatement statement : compiler.boundStatements(recognitions, Clause.HOLD, Verb.AT)) {
      Optional<Shape> shape = compiler.attributes().mainShape(statement.object());
      if (statement.subject() instanceof EndReferent connectorEnd
          && shape.isPresent()
          && connectorEnd.shape() != shape.get()) {
        if (connectorEnd.shape() == null) {
          statement
              .source()
              .getProperties()
              .put(attachedKey(connectorEnd.end()), connectorEnd.connector().getId());
        }
        connectorEnd.moveTo(shape.get(), Vec.ZERO);
      }
    }
  }

  /** Detaches the ends that a recognition has attached. */
  static void detach(LivePage live, AttributeEvaluator attributes, Recognition recognition) {
    for (ConnectorEnd end : ConnectorEnd.values()) {
      String id = recognition.getProperties().removeKey(attachedKey(end));
      // After pasting, the id may be that of the original.
      for (Element part : id == null ? List.<Element>of() : RuleMatch.elementsOf(recognition)) {
        if (part instanceof Connector connector && connector.eContainer() == live.page()) {
          EndReferent connectorEnd = new EndReferent(connector, end);
          connectorEnd.moveTo(null, attributes.position(connectorEnd));
        }
      }
    }
  }

  /** Carries out what a clause says about order, routes and style. */
  public static void applyOrderAndStyle(
      Page page, RuleCompiler compiler, Collection<Recognition> recognitions, Clause clause) {
    AttributeEvaluator attributes = compiler.attributes();
    for (BoundStatement statement : compiler.boundStatements(recognitions, clause, Verb.OVER)) {
      attributes
          .mainShape(statement.subject())
          .ifPresent(top -> drawInFront(page, top, attributes.graphics(statement.object())));
    }
    for (Verb verb : List.of(Verb.RUNS, Verb.LOOKS)) {
      for (BoundStatement statement : compiler.boundStatements(recognitions, clause, verb)) {
        for (Graphic graphic : attributes.graphics(statement.subject())) {
          if (graphic instanceof Connector connector) {
            restyle(connector, statement.syntax().words().get(0));
          }
        }
      }
    }
  }

  private static void drawInFront(Page page, Shape top, List<Graphic> below) {
    for (Graphic low : below) {
      if (low instanceof Shape shape && Box.of(shape).intersects(Box.of(top))) {
        drawInFront(page, top, shape);
      } else if (low instanceof Connector line) {
        Shape before =
            page.getShapes().stream()
                .filter(each -> each == top || each.getId().equals(line.getBehind()))
                .findFirst()
                .orElse(top);
        set(line, Literals.CONNECTOR__BEHIND, before.getId());
      }
    }
  }

  private static void drawInFront(Page page, Shape top, Shape low) {
    int place = page.getShapes().indexOf(top);
    if (page.getShapes().indexOf(low) > place) {
      page.getShapes().move(place, low);
    }
    if (top.getFill() == null && top.getLabel().isBlank() && !low.getLabel().isBlank()) {
      top.setFill("none");
    }
  }

  private static void restyle(Connector connector, String word) {
    switch (word) {
      case "plain" -> {
        set(connector, Literals.CONNECTOR__SOURCE_ARROW, Arrow.NONE);
        set(connector, Literals.CONNECTOR__TARGET_ARROW, Arrow.NONE);
      }
      case "dashed" -> set(connector, Literals.GRAPHIC__LINE_STYLE, LineStyle.DASHED);
      case "orthogonal" -> {
        if (connector.getRouting() != Routing.ORTHOGONAL) {
          route(connector, Routing.ORTHOGONAL, List.of());
        }
      }
      case "looped" -> {
        List<Vec> ends = EndReferent.of(connector).stream().map(EndReferent::aimPoint).toList();
        double x = Box.around(ends).right() + LOOP_WIDTH;
        route(connector, Routing.STRAIGHT, ends.stream().map(end -> new Vec(x, end.y())).toList());
      }
      default -> {
        route(connector, Routing.STRAIGHT, List.of());
        set(connector, Literals.CONNECTOR__SOURCE_PORT, null);
        set(connector, Literals.CONNECTOR__TARGET_PORT, null);
      }
    }
  }

  private static void route(Connector connector, Routing routing, List<Vec> bends) {
    set(connector, Literals.CONNECTOR__ROUTING, routing);
    set(connector, Literals.CONNECTOR__AVOID_SHAPES, routing == Routing.ORTHOGONAL);
    set(connector, Literals.CONNECTOR__DRAWN_SPAN, null);
    List<Point> present = connector.getBendPoints();
    if (present.size() != bends.size()
        || IntStream.range(0, bends.size())
            .anyMatch(i -> Vec.of(present.get(i)).distance(bends.get(i)) > Condition.TOLERANCE)) {
      present.clear();
      bends.forEach(bend -> present.add(Edits.point(bend)));
    }
  }

  private static void set(Connector connector, EStructuralFeature feature, @Nullable Object value) {
    if (!Objects.equals(connector.eGet(feature), value)) {
      connector.eSet(feature, value);
    }
  }
}
