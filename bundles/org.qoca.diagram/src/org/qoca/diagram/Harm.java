package org.qoca.diagram;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.qoca.model.Connector;
import org.qoca.model.Element;
import org.qoca.model.Graphic;
import org.qoca.model.Shape;

/**
 * Something that an arrangement has made worse, between two elements of the arranged page.
 *
 * @param isAboutLines whether a line or label is in the way, which another route could mend
 * @param wording what has happened, with a place for the name of each element
 */
public record Harm(boolean isAboutLines, String wording, Graphic first, Graphic second) {

  /** Returns a clause, with the names that the function gives. */
  public String describe(Function<Element, String> names) {
    return wording.formatted(names.apply(first), names.apply(second));
  }

  /** Returns the connectors that other routes might take out of the way. */
  static List<Connector> linesIn(List<Harm> harms) {
    return harms.stream()
        .filter(Harm::isAboutLines)
        .flatMap(harm -> Stream.of(harm.first, harm.second))
        .filter(Connector.class::isInstance)
        .map(Connector.class::cast)
        .toList();
  }

  /** Returns the shapes concerned; for a connector, those that its ends are attached to. */
  public Set<Shape> shapes() {
    Set<Shape> shapes = new LinkedHashSet<>();
    for (Graphic graphic : List.of(first, second)) {
      if (graphic instanceof Connector line) {
        Stream.of(line.getSource(), line.getTarget()).filter(Objects::nonNull).forEach(shapes::add);
      } else {
        shapes.add((Shape) graphic);
      }
    }
    return shapes;
  }
}
