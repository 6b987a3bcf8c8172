package org.qoca.languages.internal.match;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.Nullable;
import org.qoca.diagram.End;
import org.qoca.diagram.LivePage;
import org.qoca.diagram.Measure;
import org.qoca.languages.internal.grammar.Expression;
import org.qoca.languages.internal.grammar.Grammar;
import org.qoca.languages.internal.grammar.Rule;
import org.qoca.languages.internal.match.Thing.Bunch;
import org.qoca.languages.internal.match.Thing.Tip;
import org.qoca.languages.internal.match.Thing.Whole;
import org.qoca.model.Axis;
import org.qoca.model.Connector;
import org.qoca.model.Element;
import org.qoca.model.Graphic;
import org.qoca.model.LabelPlacement;
import org.qoca.model.Recognition;
import org.qoca.model.Shape;
import org.qoca.model.ShapeKind;
import org.qoca.scene.Box;
import org.qoca.scene.Labels;
import org.qoca.scene.Rgba;
import org.qoca.scene.Route;
import org.qoca.scene.Vec;

/** The measures of things on a page. It remembers them, so it is good until something moves. */
public final class Survey {
  private static final Map<String, Measure> MEASURES =
      Arrays.stream(Measure.values()).collect(Collectors.toMap(Measure::word, each -> each));

  /** Stands in for a rule that a file names and the grammar no longer has. */
  private static final Rule FORGOTTEN = new Rule("", List.of(), Map.of(), Map.of());

  private final LivePage live;
  private final Grammar grammar;
  private final Map<Connector, Route> routes = new HashMap<>();
  private final Map<Graphic, Vec> textSizes = new HashMap<>();
  private final Map<Recognition, Match> matches = new HashMap<>();

  /** Measures the page as it is now. */
  public Survey(LivePage live, Grammar grammar) {
    this.live = live;
    this.grammar = grammar;
  }

  /** Returns the rules that recognitions are read by. */
  public Grammar grammar() {
    return grammar;
  }

  /** Returns the parts of a recognition. */
  public Match match(Recognition recognition) {
    return matches.computeIfAbsent(
        recognition, key -> Match.of(grammar.rules().getOrDefault(key.getRule(), FORGOTTEN), key));
  }

  /** Returns where the connector runs. */
  public Route route(Connector connector) {
    return routes.computeIfAbsent(connector, key -> Routes.of(live, key));
  }

  /** Returns where the line stops. */
  public Vec place(Tip tip) {
    if (tip.shape() == null) {
      return tip.aim();
    }
    Route route = route(tip.connector());
    return tip.end() == End.SOURCE ? route.start() : route.end();
  }

  /** Returns the shapes and connectors that a thing is made of, its main one first. */
  public List<Graphic> graphics(Thing thing) {
    if (thing instanceof Whole whole && whole.element() instanceof Graphic graphic) {
      return List.of(graphic);
    }
    return members(thing).stream().flatMap(member -> graphics(member).stream()).toList();
  }

  /** Returns the first shape in a thing. */
  public Optional<Shape> mainShape(Thing thing) {
    return graphics(thing).stream()
        .filter(Shape.class::isInstance)
        .map(Shape.class::cast)
        .findFirst();
  }

  private List<Thing> members(Thing thing) {
    if (thing instanceof Whole whole && whole.element() instanceof Recognition recognition) {
      List<Element> owned = match(recognition).owned();
      return Bunch.of(owned.isEmpty() ? Match.elementsOf(recognition) : owned).members();
    }
    return thing instanceof Bunch bunch ? bunch.members() : List.of();
  }

  /** Returns the box round a thing, taking a connector as the lines between its points. */
  public Box bounds(Thing thing) {
    if (thing instanceof Tip tip) {
      return Box.centered(tip.aim(), 0, 0);
    }
    return graphics(thing).stream()
        .map(
            g -> g instanceof Shape shape ? ink(shape) : Box.around(Routes.skeleton((Connector) g)))
        .reduce(Box::union)
        .orElse(Box.EMPTY);
  }

  /** Returns what is seen of a shape: its box, but of a bare text only the letters. */
  public Box ink(Shape shape) {
    if (!isBareText(shape)) {
      return Box.of(shape);
    }
    Vec center =
        new Vec(ofShape(shape, Measure.CENTER_X).value(), ofShape(shape, Measure.CENTER_Y).value());
    return Box.centered(center, textSize(shape).x(), textSize(shape).y());
  }

  /** Returns a measure by its name, or null if the thing has none such. */
  @Nullable
  Quantity measure(Thing thing, String word) {
    if (thing instanceof Whole whole && whole.element() instanceof Recognition recognition) {
      Expression defined = match(recognition).rule().values().get(word);
      if (defined != null) {
        return new Scope(this, match(recognition)).evaluate(defined);
      }
    }
    if (word.equals(Expression.COUNT)) {
      return Quantity.of(thing instanceof Bunch bunch ? bunch.members().size() : 1);
    }
    Measure measure = MEASURES.get(word);
    if (measure != null) {
      return thing instanceof Tip || !graphics(thing).isEmpty() ? ofExtent(thing, measure) : null;
    }
    List<Graphic> graphics = graphics(thing);
    if (graphics.isEmpty() || !Expression.FIXED.contains(word)) {
      return null;
    }
    Graphic main = graphics.get(0);
    return Quantity.of(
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

  /** Returns an edge, centre or size, as the thing's rule defines it if it does. */
  public Quantity measure(Thing thing, Measure measure) {
    Quantity defined = measure(thing, measure.word());
    return defined == null ? ofExtent(thing, measure) : defined;
  }

  private Quantity ofExtent(Thing thing, Measure measure) {
    if (thing instanceof Tip tip) {
      return measure.isSize()
          ? Quantity.of(0)
          : Quantity.of(tip, Measure.center(measure.axis()), Box.centered(place(tip), 0, 0));
    }
    if (thing instanceof Whole whole && whole.element() instanceof Shape shape) {
      return ofShape(shape, measure);
    }
    double perEnd = measure.of(0, 1);
    double perStart = measure.of(1, 0) - perEnd;
    Quantity sum = Quantity.of(0);
    if (perEnd != 0) {
      sum = sum.plus(edge(thing, Measure.end(measure.axis()), 1), perEnd);
    }
    return perStart == 0 ? sum : sum.plus(edge(thing, Measure.start(measure.axis()), -1), perStart);
  }

  /** An edge of several things is that of the one which is outermost now. */
  private Quantity edge(Thing thing, Measure edge, int outward) {
    if (thing instanceof Whole whole && whole.element() instanceof Connector connector) {
      // Of two level ends each gets one edge, or the relation that levels them would vanish.
      Quantity source = ofExtent(new Tip(connector, End.SOURCE), edge);
      Quantity target = ofExtent(new Tip(connector, End.TARGET), edge);
      return outward < 0 ? source.extreme(target, outward) : target.extreme(source, outward);
    }
    return members(thing).stream()
        .map(member -> measure(member, edge))
        .reduce((a, b) -> a.extreme(b, outward))
        .orElse(Quantity.of(0));
  }

  private Quantity ofShape(Shape shape, Measure measure) {
    Whole whole = new Whole(shape);
    if (!isBareText(shape)) {
      return Quantity.of(whole, measure, Box.of(shape));
    }
    Axis axis = measure.axis();
    double size = axis == Axis.X ? textSize(shape).x() : textSize(shape).y();
    if (measure.isSize()) {
      return Quantity.of(size);
    }
    Measure anchor = textAnchor(shape, axis);
    double share = anchor.of(0, 1);
    double inset = (1 - 2 * share) * (axis == Axis.X ? Labels.padding().x() : Labels.padding().y());
    return Quantity.of(whole, anchor, Box.of(shape))
        .plus(inset + (measure.of(0, 1) - share) * size);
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
        && Rgba.parse(shape.getStroke(), Rgba.CLEAR).isClear()
        && (!shape.isWrap() || textSize(shape).x() <= shape.getWidth());
  }

  /** In whole pixels, so that relations have plain numbers in them. */
  private Vec textSize(Graphic graphic) {
    return textSizes.computeIfAbsent(
        graphic,
        key -> {
          Vec size = Labels.textSize(key);
          return new Vec(Math.ceil(size.x()), Math.ceil(size.y()));
        });
  }
}
