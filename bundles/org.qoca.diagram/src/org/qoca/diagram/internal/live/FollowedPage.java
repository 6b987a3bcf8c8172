package org.qoca.diagram.internal.live;

import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jdt.annotation.Nullable;
import org.qoca.diagram.Change;
import org.qoca.diagram.Conflict;
import org.qoca.diagram.Drag;
import org.qoca.diagram.Handle;
import org.qoca.diagram.LiveDocument;
import org.qoca.diagram.Measure;
import org.qoca.diagram.Result;
import org.qoca.diagram.Transaction;
import org.qoca.diagram.internal.drag.DragHost;
import org.qoca.diagram.internal.drag.Grasp;
import org.qoca.diagram.internal.drag.PointerDrag;
import org.qoca.diagram.internal.relations.RelationKinds;
import org.qoca.diagram.internal.solving.Conflicts;
import org.qoca.diagram.internal.solving.Displacement;
import org.qoca.diagram.internal.solving.PageSystem;
import org.qoca.model.Connector;
import org.qoca.model.Element;
import org.qoca.model.Guideline;
import org.qoca.model.Page;
import org.qoca.model.Point;
import org.qoca.model.QocaPackage.Literals;
import org.qoca.model.Recognition;
import org.qoca.model.Relation;
import org.qoca.model.Shape;
import org.qoca.scene.Box;
import org.qoca.scene.Geometry;
import org.qoca.scene.Vec;

/** Keeps the indexes and the solver of a page in step with the model, and tells its listeners. */
public final class FollowedPage implements DragHost {
  /** The attributes of a shape that no relation can depend on. */
  private static final Set<EStructuralFeature> LOOKS =
      Set.of(
          Literals.GRAPHIC__FILL,
          Literals.GRAPHIC__STROKE,
          Literals.GRAPHIC__TEXT_COLOR,
          Literals.GRAPHIC__LINE_STYLE,
          Literals.GRAPHIC__HIDDEN,
          Literals.SHAPE__PARENT,
          Literals.ELEMENT__PROPERTIES);

  private final FollowedDocument document;
  private final Page page;
  private final PageIndex index;
  private final List<Listener> listeners = new CopyOnWriteArrayList<>();
  private final Transaction transaction = new PageTransaction(this);
  private PageSystem system;
  private List<Conflict> openingConflicts = List.of();
  private Set<Element> changed = new LinkedHashSet<>();
  private Set<Element> dropped = new LinkedHashSet<>();
  private @Nullable PointerDrag drag;

  FollowedPage(FollowedDocument document, Page page) {
    this.document = document;
    this.page = page;
    index = new PageIndex(page);
    system = new PageSystem(index, document.document().getSolver());
  }

  void open() {
    page.getRelations().forEach(this::completeMembers);
    openingConflicts = Conflicts.in(page);
    openingConflicts.forEach(conflict -> conflict.relations().get(0).setEnabled(false));
  }

  /** Has a relation derive its members, as a formula does from the ids in its text. */
  void completeMembers(Relation relation) {
    RelationKinds.of(relation).deriveMembers(relation, index::element);
  }

  void name(Element element) {
    String id = element.getId();
    if (id == null || id.isEmpty() || index.element(id) != element) {
      element.setId(index.freshId(element));
    }
    if (element instanceof Connector connector) {
      connector.getCaptions().forEach(this::name);
    }
  }

  void follow(Step step) {
    cancelDrag();
    index.follow(step);
    if (step.owner() instanceof Relation relation) {
      system.forget(relation);
    } else if (step.isContainment() && step.before() instanceof Relation relation) {
      system.forget(relation);
    } else if (step.owner() == page && step.before() instanceof Element member) {
      system.forgetMember(member);
    } else if (step.measure() != null) {
      system.interrupt();
    }
    reworded(step).forEach(system::forget);
    if (!listeners.isEmpty()) {
      step.addElementsTo(changed);
    }
  }

  /** Returns the relations that say something else because an attribute of a member has changed. */
  List<Relation> reworded(Step step) {
    if (step.feature() == Literals.GUIDELINE__AXIS) {
      return relationsOf((Element) step.owner());
    }
    if (!(step.owner() instanceof Shape shape) || LOOKS.contains(step.feature())) {
      return List.of();
    }
    Measure measure = step.measure();
    if (measure != null && measure != Measure.WIDTH) {
      return List.of();
    }
    return index.relationsOf(shape).stream()
        .filter(
            relation ->
                measure != null
                    ? RelationKinds.of(relation).dependsOnWidth(relation, shape)
                    : RelationKinds.of(relation).dependsOnAttributes(relation, shape))
        .toList();
  }

  void changeSolver() {
    cancelDrag();
    system.interrupt();
    system = new PageSystem(index, document.document().getSolver());
  }

  void announce() {
    Set<Element> landed = dropped;
    Set<Element> news = changed;
    if (!landed.isEmpty() || !news.isEmpty()) {
      dropped = new LinkedHashSet<>();
      changed = new LinkedHashSet<>();
      if (!news.isEmpty()) {
        listeners.forEach(listener -> listener.changed(Collections.unmodifiableSet(news)));
      }
      landed.removeIf(element -> element.eContainer() == null);
      tellMoved(landed);
    }
  }

  @Override
  public void tellMoved(Collection<Element> elements) {
    if (document.journal() != null) {
      dropped.addAll(elements);
    } else if (!elements.isEmpty()) {
      listeners.forEach(listener -> listener.moved(elements));
    }
  }

  PageIndex index() {
    return index;
  }

  @Override
  public boolean hasBends() {
    return index.hasBends();
  }

  @Override
  public PageSystem system() {
    return system;
  }

  Transaction transaction() {
    return transaction;
  }

  Journal journal() {
    Journal journal = document.journal();
    if (journal == null) {
      throw new IllegalStateException("the edit is over");
    }
    return journal;
  }

  @Override
  public void writeSolved(Runnable changes) {
    journal().writeSolved(changes);
  }

  @Override
  public Change noChange(String label) {
    return new RecordedChange(document, label, page, List.of());
  }

  /** Returns the relations to blame if a result sends something beyond what a file can hold. */
  Optional<Conflict> rangeConflict(Displacement result) {
    Element lost = result.outOfRange();
    if (lost != null && index.relationsOf(lost).isEmpty()) {
      throw new IllegalArgumentException("'" + lost.getId() + "' would be beyond the limit of 1e9");
    }
    return lost == null ? Optional.empty() : Optional.of(new Conflict(relationsOf(lost)));
  }

  @Override
  public Result edit(String label, Consumer<Transaction> body) {
    return document.edit(label, this, journal -> body.accept(transaction));
  }

  @Override
  public Drag beginMove(Collection<? extends Element> selection) {
    return begin(Grasp.moving(this, selection));
  }

  @Override
  public Drag beginResize(Collection<Shape> shapes, Handle handle) {
    return begin(Grasp.resizing(this, shapes, handle));
  }

  private Drag begin(Grasp grasp) {
    clearTheWay();
    PointerDrag begun = new PointerDrag(this, grasp);
    drag = begun;
    return begun;
  }

  /** Ends any drag, and solves what an edit in progress has left, before the solver is borrowed. */
  void clearTheWay() {
    cancelDrag();
    Journal journal = document.journal();
    if (journal != null) {
      journal.settle();
    }
  }

  private void cancelDrag() {
    PointerDrag open = drag;
    drag = null;
    if (open != null) {
      open.cancel();
    }
  }

  private Geometry geometry() {
    PointerDrag open = drag;
    return open == null ? Geometry.MODEL : open;
  }

  @Override
  public Box box(Shape shape) {
    return geometry().box(shape);
  }

  @Override
  public Vec point(Point point) {
    return geometry().point(point);
  }

  @Override
  public double position(Guideline guideline) {
    PointerDrag open = drag;
    return open == null ? guideline.getPosition() : open.position(guideline);
  }

  @Override
  public Page page() {
    return page;
  }

  @Override
  public LiveDocument document() {
    return document;
  }

  @Override
  public @Nullable Element element(String id) {
    return index.element(id);
  }

  @Override
  public List<Relation> relationsOf(Element member) {
    return List.copyOf(index.relationsOf(member));
  }

  @Override
  public List<Relation> relationsFrom(Recognition origin) {
    return List.copyOf(index.relationsFrom(origin));
  }

  @Override
  public List<Recognition> recognitionsOf(Element part) {
    return index.recognitionsOf(part);
  }

  @Override
  public List<Connector> connectorsOf(Shape shape) {
    return index.connectorsOf(shape);
  }

  @Override
  public List<Shape> childrenOf(Shape shape) {
    return List.copyOf(index.childrenOf(shape));
  }

  @Override
  public List<Shape> shapesIn(Box area) {
    return index.shapesIn(area);
  }

  @Override
  public String freshId(Element element) {
    return index.freshId(element);
  }

  @Override
  public List<Conflict> openingConflicts() {
    return openingConflicts;
  }

  @Override
  public void addListener(Listener listener) {
    listeners.add(listener);
  }

  @Override
  public void removeListener(Listener listener) {
    listeners.remove(listener);
  }
}
