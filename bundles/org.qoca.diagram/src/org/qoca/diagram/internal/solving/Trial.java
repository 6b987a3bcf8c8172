package org.qoca.diagram.internal.solving;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.eclipse.jdt.annotation.Nullable;
import org.qoca.diagram.Condition;
import org.qoca.diagram.Conflict;
import org.qoca.diagram.Measure;
import org.qoca.diagram.Placement;
import org.qoca.diagram.internal.relations.RelationCompiler;
import org.qoca.diagram.internal.solving.Row.Part;
import org.qoca.model.Element;
import org.qoca.model.Guideline;
import org.qoca.model.Relation;
import org.qoca.model.Shape;
import org.qoca.scene.Box;

/**
 * A placement in the making. It remembers its proposals and rows, and can start its session anew.
 */
public final class Trial implements Placement {
  private final PageSystem system;
  private final Function<Displacement, Optional<Conflict>> writer;
  private final Map<Element, Box> proposals = new LinkedHashMap<>();
  private final Map<Element, Double> weights = new HashMap<>();
  private final Set<Row> rows = new LinkedHashSet<>();
  private final Map<Condition, Row> rowOfCondition = new IdentityHashMap<>();
  private final Set<Element> strangers = new HashSet<>();
  private Displacement result = new Displacement();
  private @Nullable Session session;
  private @Nullable Followers followers;
  private boolean open = true;

  /** Starts with no proposals. The writer puts a result into the model. */
  public Trial(PageSystem system, Function<Displacement, Optional<Conflict>> writer) {
    this.system = system;
    this.writer = writer;
  }

  private Session session() {
    if (!open) {
      throw new IllegalStateException("this placement has ended");
    }
    Session current = session;
    if (current != null && current.isOpen()) {
      return current;
    }
    Session begun = system.begin();
    begun.setHoming(this::home);
    session = begun;
    followers = null;
    result = new Displacement();
    rows.forEach(begun::add);
    return begun;
  }

  private void home(Span span) {
    Box box = proposals.getOrDefault(span.element, Displacement.inModel(span.element));
    system.setHome(
        span,
        Measure.start(span.axis).of(box),
        Measure.size(span.axis).of(box),
        weights.getOrDefault(span.element, 1.0));
    if (span.element.eContainer() == null) {
      strangers.add(span.element);
    }
  }

  @Override
  public void propose(Shape shape, Box box) {
    proposeBox(shape, box);
  }

  @Override
  public void propose(Guideline guideline, double position) {
    proposeBox(guideline, new Box(position, position, 0, 0));
  }

  private void proposeBox(Element element, Box box) {
    if (!Displacement.isInRange(box)) {
      throw new IllegalArgumentException("'" + element.getId() + "' cannot be at " + box);
    }
    proposals.put(element, box);
    Session current = session;
    for (Span span : system.spans(element)) {
      if (current != null && current.isOpen() && current.has(span)) {
        if (span.size == Measure.size(span.axis).of(box)) {
          home(span);
        } else {
          system.interrupt();
        }
      }
    }
  }

  @Override
  public void weigh(Element element, double weight) {
    weights.put(element, weight);
    Session current = session;
    if (current != null && system.spans(element).stream().anyMatch(current::has)) {
      system.interrupt();
    }
  }

  @Override
  public Optional<Conflict> require(Relation relation) {
    return add(
        RelationCompiler.conditions(relation).stream()
            .map(each -> system.row(each, relation))
            .toList(),
        List.of(relation));
  }

  @Override
  public Optional<Conflict> require(Collection<Condition> conditions) {
    List<Row> block = new ArrayList<>(conditions.size());
    for (Condition condition : conditions) {
      block.add(system.row(condition, null));
    }
    Optional<Conflict> conflict = add(block, List.of());
    if (conflict.isEmpty()) {
      Iterator<Row> made = block.iterator();
      conditions.forEach(condition -> rowOfCondition.put(condition, made.next()));
    }
    return conflict;
  }

  private Optional<Conflict> add(List<Row> block, List<Relation> suspects) {
    Session current = session();
    letGoOfChildren();
    int concessions = current.concessionCount();
    block.forEach(current::add);
    List<Row> blame = current.install(Relief.ALL);
    if (blame.isEmpty()) {
      rows.addAll(block);
      return Optional.empty();
    }
    current.remove(block);
    current.takeBackTo(concessions);
    return Optional.of(Conflicts.of(blame, suspects));
  }

  private void letGoOfChildren() {
    Followers last = followers;
    if (last != null) {
      last.release();
      followers = null;
    }
  }

  @Override
  public void prefer(Condition condition, double weight) {
    if (weight > 0) {
      Row row = system.row(condition, null);
      row.softWeight = weight;
      session().add(row);
      rows.add(row);
      rowOfCondition.put(condition, row);
    }
  }

  @Override
  public void withdraw(Collection<Condition> conditions) {
    Session current = session();
    List<Row> gone = new ArrayList<>();
    for (Condition condition : conditions) {
      Row row = rowOfCondition.remove(condition);
      if (row != null && rows.remove(row)) {
        gone.add(row);
      }
    }
    current.remove(gone);
  }

  @Override
  public Optional<Conflict> solve() {
    Session current = session();
    letGoOfChildren();
    Set<Span> seeds = new LinkedHashSet<>();
    proposals.keySet().forEach(element -> seeds.addAll(system.spans(element)));
    for (Row row : rows) {
      for (Part part : row.parts) {
        seeds.add(part.span());
      }
    }
    Followers walk = new Followers(current);
    followers = walk;
    seeds.forEach(walk::seed);
    for (Span span : seeds) {
      if (span.isRigid() && span.rows.stream().anyMatch(row -> spills(row, span, seeds))) {
        Relief.grow(current, span);
      }
    }
    walk.spread();
    List<Row> blame = current.install(Relief.ALL);
    if (blame.isEmpty()) {
      current.resolve();
      blame = Reflow.settle(current, walk, current::resolve);
    }
    if (!blame.isEmpty()) {
      return Optional.of(Conflicts.of(blame, List.of()));
    }
    current.readInto(result);
    return Optional.empty();
  }

  /** Whether the row has a child placed on its own account outside the container. */
  private static boolean spills(Row row, Span container, Set<Span> seeds) {
    return row.enclosure() == container
        && !row.holdsAtHome()
        && row.parts.stream().allMatch(part -> seeds.contains(part.span()));
  }

  @Override
  public Box box(Shape shape) {
    return result.box(shape);
  }

  @Override
  public double position(Guideline guideline) {
    return result.position(guideline);
  }

  @Override
  public Optional<Conflict> apply() {
    Optional<Conflict> conflict = solve();
    if (conflict.isEmpty()) {
      new Goals(session(), Relief.MOVE).finish();
      session().readInto(result);
    }
    close();
    return conflict.isPresent() ? conflict : writer.apply(result);
  }

  @Override
  public void close() {
    Session current = session;
    if (open && current != null) {
      current.close();
      strangers.forEach(system::forgetMember);
    }
    open = false;
  }
}
