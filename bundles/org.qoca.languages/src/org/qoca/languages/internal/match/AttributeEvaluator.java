package org.qoca.languages.internal.match;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.Nullable;
import org.qoca.diagram.ConnectorEnd;
import org.qoca.diagram.LivePage;
import org.qoca.diagram.Measure;
import org.qoca.languages.internal.grammar.AttributeExpression;
import org.qoca.languages.internal.grammar.Grammar;
import org.qoca.languages.internal.grammar.Rule;
import org.qoca.languages.internal.match.Referent.ElementReferent;
import org.qoca.languages.internal.match.Referent.EndReferent;
import org.qoca.languages.internal.match.Referent.SetReferent;
import org.qoca.model.Axis;
import org.qoca.model.Connector;
import org.qoca.model.Element;
import org.qoca.model.Graphic;
import org.qoca.model.LabelPlacement;
import org.qoca.model.Recognition;
import org.qoca.model.Shape;
import org.qoca.model.ShapeKind;
import org.qoca.scene.Box;
import org.qoca.scene.LabelMetrics;
import org.qoca.scene.Rgba;
import org.qoca.scene.Route;
import org.qoca.scene.Vec;

/**
 * Computes the attributes of shapes, connectors and recognitions: edges, sizes, routes and the
 * values that rules define. It caches them, so it is valid until something moves.
 */
public final class AttributeEvaluator {
  private static final Map<String, Measure> MEASURES =
      Arrays.stream(Measure.values()).collect(Collectors.toMap(Measure::word, each -> each));

  /** Stands in for a rule that a file names and the grammar no longer has. */
  private static final Rule UNKNOWN_RULE = new Rule("", List.of(), Map.of(), Map.of());

  private final LivePage live;
  private final Grammar grammar;
  private final Map<Connector, Route> routes = new HashMap<>();
  private final Map<Graphic, Vec> textSizes = new HashMap<>();
  private final Map<Recognition, RuleMatch> matches = new HashMap<>();

  /** Measures the page as it is now. */
  public AttributeEvaluator(LivePage live, Grammar grammar) {
    this.live = live;
    this.grammar = grammar;
  }

  /** Returns the rules that recognitions are read by. */
  public Grammar grammar() {
    return grammar;
  }

  /** Returns the parts of a recognition. */
  public RuleMatch match(Recognition recognition) {
    return matches.computeIfAbsent(
        recognition,
        key -> RuleMatch.of(grammar.rules().getOrDefault(key.getRule(), UNKNOWN_RULE), key));
  }

  /** Returns where the connector runs. */
  public Route route(Connector connector) {
    return routes.computeIfAbsent(connector, key -> LocalRouter.route(live, key));
  }

  /** Returns where the line stops. */
  public Vec position(EndReferent end) {
    if (end.shape() == null) {
      return end.aimPoint();
    }
    Route route = route(end.connector());
    return end.end() == ConnectorEnd.SOURCE ? route.start() : route.end();
  }

  /** Returns the shapes and connectors that a referent is made of, its main one first. */
  public List<Graphic> graphics(Referent referent) {
    if (referent instanceof ElementReferent single && single.element() instanceof Graphic graphic) {
      return List.of(graphic);
    }
    return members(referent).stream().flatMap(member -> graphics(member).stream()).toList();
  }

  /** Returns the first shape in a referent. */
  public Optional<Shape> mainShape(Referent referent) {
    return graphics(referent).stream()
        .filter(Shape.class::isInstance)
        .map(Shape.class::cast)
        .findFirst();
  }

  private List<Referent> members(Referent referent) {
    if (referent instanceof ElementReferent single
        && single.element() instanceof Recognition recognition) {
      List<Element> owned = match(recognition).owned();
      return SetReferent.of(owned.isEmpty() ? RuleMatch.elementsOf(recognition) : owned).members();
    }
    return referent instanceof SetReferent set ? set.members() : List.of();
  }

  /** Returns the bounding box of a referent, taking a connector as the lines between its points. */
  public Box bounds(Referent referent) {
    if (referent instanceof EndReferent end) {
      return Box.centered(end.aimPoint(), 0, 0);
    }
    return graphics(referent).stream()
        .map(
            g ->
                g instanceof Shape shape
                    ? visibleBounds(shape)
                    : Box.around(LocalRouter.storedPoints((Connector) g)))
        .reduce(Box::union)
        .orElse(Box.EMPTY);
  }

  /** Returns the box of a shape; of a text without a border, the box of its letters. */
  public Box visibleBounds(Shape shape) {
    if (!isBareText(shape)) {
      return Box.of(shape);
    }
    Vec center =
        new Vec(ofShape(shape, Measure.CENTER_X).value(), ofShape(shape, Measure.CENTER_Y).value());
    return Box.centered(center, textSize(shape).x(), textSize(shape).y());
  }

  /** Returns a measure by its name, or null if the referent has none such. */
  @Nullable
  LinearQuantity measure(Referent referent, String word) {
    if (referent instanceof ElementReferent single
        && single.element() instanceof Recognition recognition) {
      AttributeExpression defined = match(recognition).rule().values().get(word);
      if (defined != null) {
        return new MatchEvaluator(this, match(recognition)).evaluate(defined);
      }
    }
    if (word.equals(AttributeExpression.COUNT)) {
      return LinearQuantity.of(referent instanceof SetReferent set ? set.members().size() : 1);
    }
    Measure measure = MEASURES.get(word);
    if (measure != null) {
      return referent instanceof EndReferent || !graphics(referent).isEmpty()
          ? ofExtent(referent, measure)
          : null;
    }
    List<Graphic> graphics = graphics(referent);
    if (graphics.isEmpty() || !AttributeExpression.CONSTANT_MEASURES.contains(word)) {
      return null;
    }
    Graphic main = graphics.get(0);
    return LinearQuantity.of(
        switch (word) {
          case "textWidth" -> main.getLabel().isBlank() ? 0 : textSize(main).x();
          case "headerSize" -> main instanceof Shape shape ? shape.getHeaderSize() : 0;
          default ->
              graphics.stream()
                  .filter(each -> !each.getLabel().isBlank())
                  .findFirst()
                  .orElse(main)
                  .getFontSize();
        });
  }

  /** Returns an edge, centre or size, as the referent's rule defines it if it does. */
  public LinearQuantity measure(Referent referent, Measure measure) {
    LinearQuantity defined = measure(referent, measure.word());
    return defined == null ? ofExtent(referent, measure) : defined;
  }

  private LinearQuantity ofExtent(Referent referent, Measure measure) {
    if (referent instanceof EndReferent end) {
      return measure.isSize()
          ? LinearQuantity.of(0)
          : LinearQuantity.of(
              end, Measure.center(measure.axis()), Box.centered(position(end), 0, 0));
    }
    if (referent instanceof ElementReferent single && single.element() instanceof Shape shape) {
      return ofShape(shape, measure);
    }
    double perEnd = measure.of(0, 1);
    double perStart = measure.of(1, 0) - perEnd;
    LinearQuantity sum = LinearQuantity.of(0);
    if (perEnd != 0) {
      sum = sum.plus(edge(referent, Measure.end(measure.axis()), 1), perEnd);
    }
    return perStart == 0
        ? sum
        : sum.plus(edge(referent, Measure.start(measure.axis()), -1), perStart);
  }

  /** An edge of a composite is that of the member which is outermost now. */
  private LinearQuantity edge(Referent referent, Measure edge, int outward) {
    if (referent instanceof ElementReferent single
        && single.element() instanceof Connector connector) {
      // If the ends are level, each gets one edge, or the relation that levels them would cancel
      // out.
      LinearQuantity source = ofExtent(new EndReferent(connector, ConnectorEnd.SOURCE), edge);
      LinearQuantity target = ofExtent(new EndReferent(connector, ConnectorEnd.TARGET), edge);
      return outward < 0 ? source.extreme(target, outward) : target.extreme(source, outward);
    }
    return members(referent).stream()
        .map(member -> measure(member, edge))
        .reduce((a, b) -> a.extreme(b, outward))
        .orElse(LinearQuantity.of(0));
  }

  private LinearQuantity ofShape(Shape shape, Measure measure) {
    ElementReferent single = new ElementReferent(shape);
    if (!isBareText(shape)) {
      return LinearQuantity.of(single, measure, Box.of(shape));
    }
    Axis axis = measure.axis();
    double size = axis == Axis.X ? textSize(shape).x() : textSize(shape).y();
    if (measure.isSize()) {
      return LinearQuantity.of(size);
    }
    Measure anchor = textAnchor(shape, axis);
    double fraction = anchor.of(0, 1);
    double inset =
        (1 - 2 * fraction)
            * (axis == Axis.X ? LabelMetrics.padding().x() : LabelMetrics.padding().y());
    return LinearQuantity.of(single, anchor, Box.of(shape))
        .plus(inset + (measure.of(0, 1) - fraction) * size);
  }

  private static Measure textAnchor(Shape shape, Axis axis) {
    if (axis == Axis.X) {
      return switch (shape.getTextAlign()) {
        case LEFT -> Measure.LEFT;
        case CENTER -> Measure.CENTER_X;
        case RIGHT -> Measure.RIGHT;
      };
    }
    return switch (shape.getVerticalAlign()) {
      case TOP -> Measure.TOP;
      case MIDDLE -> Measure.CENTER_Y;
      case BOTTOM -> Measure.BOTTOM;
    };
  }

  private boolean isBareText(Shape shape) {
    return shape.getKind() == ShapeKind.TEXT
        && !shape.getLabel().isBlank()
        && shape.getLabelPlacement() == LabelPlacement.INSIDE
        && Rgba.parse(shape.getStroke(), Rgba.TRANSPARENT).isTransparent()
        && (!shape.isWrap() || textSize(shape).x() <= shape.getWidth());
  }

  /** In whole pixels, so that relations have plain numbers in them. */
  private Vec textSize(Graphic graphic) {
    return textSizes.computeIfAbsent(
        graphic,
        key -> {
          Vec size = LabelMetrics.textSize(key);
          return new Vec(Math.ceil(size.x()), Math.ceil(size.y()));
        });
  }
}
