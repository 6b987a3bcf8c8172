package org.qoca.diagram.internal.live;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jdt.annotation.Nullable;
import org.qoca.diagram.Change;
import org.qoca.diagram.Conflict;
import org.qoca.diagram.Drag;
import org.qoca.diagram.DragStyle;
import org.qoca.diagram.LiveDocument;
import org.qoca.diagram.Measure;
import org.qoca.diagram.ResizeDirection;
import org.qoca.diagram.Result;
import org.qoca.diagram.Transaction;
import org.qoca.diagram.UnsolvedException;
import org.qoca.diagram.internal.drag.DragHost;
import org.qoca.diagram.internal.drag.DragSelection;
import org.qoca.diagram.internal.drag.PointerDrag;
import org.qoca.diagram.internal.relations.RelationKinds;
import org.qoca.diagram.internal.solving.ConflictFinder;
import org.qoca.diagram.internal.solving.GeometryOverlay;
import org.qoca.diagram.internal.solving.PageSolver;
import org.qoca.diagram.internal.structure.DistinctNames;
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
import org.qoca.scene.GeometrySource;
import org.qoca.scene.Vec;

/** Keeps the indexes and the solver of a page in step with the model, and tells its listeners. */
public final class LivePageImpl implements DragHost {
  /** The attributes of a shape that no relation can depend on. */
  static final Set<EStructuralFeature> STYLE_FEATURES =
      Set.of(
          Literals.GRAPHIC__FILL,
          Literals.GRAPHIC__STROKE,
          Literals.GRAPHIC__TEXT_COLOR,
          Literals.GRAPHIC__LINE_STYLE,
          Literals.GRAPHIC__HIDDEN,
          Literals.SHAPE__PARENT,
          Literals.ELEMENT__PROPERTIES);

  private final LiveDocumentImpl document;
  private final Page page;
  private final PageIndex index;
  private final List<Listener> listeners = new CopyOnWriteArrayList<>();
  private final Transaction transaction = new PageTransaction(this);
  private PageSolver pageSolver;
  private List<Conflict> openingConflicts = List.of();
  private Set<Element> changed = new LinkedHashSet<>();
  private Set<Element> movedInEdit = new LinkedHashSet<>();
  private @Nullable PointerDrag drag;
  private @Nullable DistinctNames names;

  LivePageImpl(LiveDocumentImpl document, Page page) {
    this.document = document;
    this.page = page;
    index = new PageIndex(page);
    pageSolver = new PageSolver(index, document.document().getSolver());
  }

  void open() {
    page.getRelations().forEach(this::deriveMembers);
    try {
      openingConflicts = ConflictFinder.findAll(page);
    } catch (UnsolvedException unsolved) {
      // The page must open. An edit or drag that reaches those relations reports the trouble.
      return;
    }
    openingConflicts.forEach(conflict -> conflict.relations().get(0).setEnabled(false));
  }

  /** Has a relation derive its members, as a formula does from the ids in its text. */
  void deriveMembers(Relation relation) {
    RelationKinds.of(relation).deriveMembers(relation, index::element);
  }

  void assignId(Element element) {
    String id = element.getId();
    if (id == null || id.isEmpty() || index.element(id) != element) {
      element.setId(index.freshId(element));
    }
    if (element instanceof Connector connector) {
      connector.getCaptions().forEach(this::assignId);
    }
  }

  void modelChanged(ModelDelta delta) {
    cancelDrag();
    names = null;
    index.modelChanged(delta);
    if (delta.owner() instanceof Relation relation) {
      pageSolver.forget(relation);
    } else if (delta.isContainment() && delta.before() instanceof Relation relation) {
      pageSolver.forget(relation);
    } else if (delta.owner() == page && delta.before() instanceof Element member) {
      pageSolver.forgetMember(member);
    } else if (delta.measure() != null) {
      pageSolver.closeSession();
    }
    relationsChangedBy(delta).forEach(pageSolver::forget);
    if (!listeners.isEmpty()) {
      delta.addElementsTo(changed);
    }
  }

  /** Returns the relations that say something else because an attribute of a member has changed. */
  List<Relation> relationsChangedBy(ModelDelta delta) {
    if (delta.feature() == Literals.GUIDELINE__AXIS) {
      return relationsOf((Element) delta.owner());
    }
    if (!(delta.owner() instanceof Shape shape) || STYLE_FEATURES.contains(delta.feature())) {
      return List.of();
    }
    Measure measure = delta.measure();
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
    pageSolver.closeSession();
    pageSolver = new PageSolver(index, document.document().getSolver());
  }

  void fireFinishing() {
    listeners.forEach(Listener::finishing);
  }

  void fireEvents() {
    Set<Element> movedElements = movedInEdit;
    Set<Element> changedElements = changed;
    if (!movedElements.isEmpty() || !changedElements.isEmpty()) {
      movedInEdit = new LinkedHashSet<>();
      changed = new LinkedHashSet<>();
      if (!changedElements.isEmpty()) {
        listeners.forEach(
            listener -> listener.changed(Collections.unmodifiableSet(changedElements)));
      }
      movedElements.removeIf(element -> element.eContainer() == null);
      fireMoved(movedElements);
    }
  }

  @Override
  public void fireMoved(Collection<Element> elements) {
    if (document.journal() != null) {
      movedInEdit.addAll(elements);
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
  public PageSolver pageSolver() {
    return pageSolver;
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
  public Change noChange(String label, String reason) {
    return new RecordedChange(document, label, page, List.of(), List.of(reason));
  }

  /** Returns the relations responsible if a result sends something beyond what a file can hold. */
  Optional<Conflict> rangeConflict(GeometryOverlay result) {
    Element outside = result.outOfRange();
    if (outside != null && index.relationsOf(outside).isEmpty()) {
      throw new IllegalArgumentException(
          "'" + outside.getId() + "' would be beyond the limit of 1e9");
    }
    return outside == null ? Optional.empty() : Optional.of(new Conflict(relationsOf(outside)));
  }

  @Override
  public Result edit(String label, Consumer<Transaction> body) {
    return document.edit(label, this, false, journal -> body.accept(transaction));
  }

  @Override
  public Result guardedEdit(String label, Consumer<Transaction> body) {
    return document.edit(label, this, true, journal -> body.accept(transaction));
  }

  @Override
  public Optional<Map<Element, Box>> preview(Consumer<Transaction> body) {
    PointerDrag open = drag;
    Set<Element> changedBefore = changed;
    List<Map<Element, Box>> found = new ArrayList<>();
    drag = null;
    changed = new LinkedHashSet<>();
    try {
      guardedEdit(
          "",
          tx -> {
            try {
              tx.attempt(
                  body,
                  () -> {
                    found.add(boxesOf(tx.touched()));
                    return false;
                  });
            } finally {
              changed = changedBefore;
            }
          });
    } finally {
      drag = open;
    }
    return found.stream().findFirst();
  }

  private static Map<Element, Box> boxesOf(Set<Element> elements) {
    Map<Element, Box> boxes = new LinkedHashMap<>();
    for (Element element : elements) {
      if (element instanceof Shape || element instanceof Guideline) {
        boxes.put(element, GeometryOverlay.inModel(element));
      }
    }
    return boxes;
  }

  @Override
  public Drag beginMove(
      Collection<? extends Element> selection, DragStyle style, @Nullable Vec grab) {
    return begin(DragSelection.moving(this, selection), style, grab);
  }

  @Override
  public Drag beginResize(Collection<Shape> shapes, ResizeDirection handle) {
    return begin(DragSelection.resizing(this, shapes, handle), DragStyle.SLIDE, null);
  }

  private Drag begin(DragSelection selection, DragStyle style, @Nullable Vec grab) {
    releaseSolver();
    PointerDrag begun = new PointerDrag(this, selection, style, grab);
    drag = begun;
    return begun;
  }

  /** Frees the solver for a new session: ends any drag, and solves any edit in progress. */
  private void releaseSolver() {
    cancelDrag();
    Journal journal = document.journal();
    if (journal != null) {
      journal.solve(false);
    }
  }

  private void cancelDrag() {
    PointerDrag open = drag;
    drag = null;
    if (open != null) {
      open.cancel();
    }
  }

  private GeometrySource geometry() {
    PointerDrag open = drag;
    return open == null ? GeometrySource.MODEL : open;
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
  public String nameOf(Element element) {
    DistinctNames known = names;
    if (known == null) {
      known = new DistinctNames(page.getShapes());
      names = known;
    }
    return known.of(element);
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
