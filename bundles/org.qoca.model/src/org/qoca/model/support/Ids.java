package org.qoca.model.support;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.qoca.model.Connector;
import org.qoca.model.Element;
import org.qoca.model.Page;

/** Hands out ids that are new to a page. Making an instance walks the page, so reuse it. */
public final class Ids {
  private static final int LETTERS = 26;

  private final Set<String> taken = new HashSet<>();
  private final Map<String, Integer> counters = new HashMap<>();

  /** Avoids the ids of these elements. */
  public Ids(Iterable<? extends Element> elements) {
    elements.forEach(element -> taken.add(element.getId()));
  }

  /** Avoids every id in the page. */
  public static Ids of(Page page) {
    return new Ids(elementsOf(page));
  }

  /** Everything in the page that has an id. */
  public static List<Element> elementsOf(Page page) {
    List<Element> elements = new ArrayList<>(page.getShapes());
    for (Connector connector : page.getConnectors()) {
      elements.add(connector);
      elements.addAll(connector.getCaptions());
    }
    elements.addAll(page.getGuidelines());
    elements.addAll(page.getRelations());
    elements.addAll(page.getRecognitions());
    return elements;
  }

  /** Claims an id that came from elsewhere, and says whether it was free. */
  public boolean claim(String id) {
    return taken.add(id);
  }

  /** The first free one of prefix1, prefix2 and so on. */
  public String next(String prefix) {
    String id;
    do {
      id = prefix + counters.merge(prefix, 1, Integer::sum);
    } while (!claim(id));
    return id;
  }

  /** The first free one of a to z, aa, ab and so on: short, because formulas name shapes by id. */
  public String nextForShape() {
    StringBuilder id = new StringBuilder();
    do {
      id.setLength(0);
      for (int n = counters.merge("", 1, Integer::sum); n > 0; n = (n - 1) / LETTERS) {
        id.insert(0, (char) ('a' + (n - 1) % LETTERS));
      }
    } while (!claim(id.toString()));
    return id.toString();
  }
}
