package org.qoca.diagram.internal.live;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.WeakHashMap;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.jdt.annotation.Nullable;
import org.qoca.diagram.internal.solving.PageStructure;
import org.qoca.model.Connector;
import org.qoca.model.Element;
import org.qoca.model.Page;
import org.qoca.model.Part;
import org.qoca.model.QocaPackage;
import org.qoca.model.QocaPackage.Literals;
import org.qoca.model.Recognition;
import org.qoca.model.Relation;
import org.qoca.model.Shape;
import org.qoca.model.support.Ids;
import org.qoca.scene.Box;
import org.qoca.scene.BoxIndex;

/** The indexes of a page: inverse references, elements by id, and shapes by position. */
final class PageIndex implements PageStructure {
  /**
   * For one reference, the objects that point at each target. They stay in the order in which they
   * first did so, so that an edit has the same result after another has been taken back.
   */
  private static final class InverseReference<T> {
    private final EReference reference;
    private final Class<T> type;
    private final Map<Object, List<T>> sources = new HashMap<>();
    private final Map<Object, Long> ages = new WeakHashMap<>();
    private long nextAge;

    InverseReference(EReference reference, Class<T> type) {
      this.reference = reference;
      this.type = type;
    }

    List<T> of(Object target) {
      return sources.getOrDefault(target, List.of());
    }

    void link(EObject source, @Nullable Object target, boolean present) {
      if (target == null) {
        return;
      }
      List<T> list = sources.computeIfAbsent(target, key -> new ArrayList<>(2));
      int last = present ? -1 : list.lastIndexOf(type.cast(source));
      if (present) {
        long age = ages.computeIfAbsent(source, key -> nextAge++);
        int place = list.size();
        while (place > 0 && ages.get(list.get(place - 1)) > age) {
          place--;
        }
        list.add(place, type.cast(source));
      } else if (last >= 0) {
        list.remove(last);
      }
      if (list.isEmpty()) {
        sources.remove(target);
      }
    }

    void linkAll(EObject source, boolean present) {
      if (type.isInstance(source)) {
        Object value = source.eGet(reference);
        if (value instanceof List<?> targets) {
          targets.forEach(target -> link(source, target, present));
        } else {
          link(source, value, present);
        }
      }
    }
  }

  private final InverseReference<Relation> members =
      new InverseReference<>(Literals.RELATION__MEMBERS, Relation.class);
  private final InverseReference<Relation> origins =
      new InverseReference<>(Literals.RELATION__ORIGIN, Relation.class);
  private final InverseReference<Connector> sources =
      new InverseReference<>(Literals.CONNECTOR__SOURCE, Connector.class);
  private final InverseReference<Connector> targets =
      new InverseReference<>(Literals.CONNECTOR__TARGET, Connector.class);
  private final InverseReference<Shape> parents =
      new InverseReference<>(Literals.SHAPE__PARENT, Shape.class);
  private final InverseReference<Part> parts =
      new InverseReference<>(Literals.PART__ELEMENT, Part.class);
  private final List<InverseReference<?>> inverses =
      List.of(members, origins, sources, targets, parents, parts);

  private final Map<String, Element> byId = new HashMap<>();
  private final Ids ids = new Ids(List.of());
  private final Set<Relation> preferred = new HashSet<>();
  private final BoxIndex<Shape> spatialIndex = new BoxIndex<>();

  /** Shapes that have moved since the last query. The spatial index is updated lazily. */
  private final Set<Shape> unindexed = new LinkedHashSet<>();

  private int bends;

  PageIndex(Page page) {
    page.eContents().forEach(content -> update(content, true));
  }

  void modelChanged(ModelDelta delta) {
    if (delta.kind() == ModelDelta.DeltaKind.MOVE) {
      return;
    }
    if (delta.feature() == Literals.CONNECTOR__BEND_POINTS) {
      bends += (delta.after() == null ? 0 : 1) - (delta.before() == null ? 0 : 1);
    } else if (delta.isContainment()) {
      if (delta.before() instanceof EObject removed) {
        update(removed, false);
      }
      if (delta.after() instanceof EObject added) {
        update(added, true);
      }
    } else if (delta.owner() instanceof Shape shape && delta.measure() != null) {
      unindexed.add(shape);
    } else if (delta.feature() == Literals.ELEMENT__ID && delta.owner() != delta.page()) {
      byId.remove(delta.before(), delta.owner());
      registerId((Element) delta.owner());
    } else if (delta.feature() == Literals.RELATION__PREFERRED) {
      trackPreferred((Relation) delta.owner(), true);
    }
    for (InverseReference<?> inverse : inverses) {
      if (inverse.reference == delta.feature()) {
        inverse.link(delta.owner(), delta.before(), false);
        inverse.link(delta.owner(), delta.after(), true);
      }
    }
  }

  private void update(EObject object, boolean present) {
    inverses.forEach(inverse -> inverse.linkAll(object, present));
    if (object instanceof Element element) {
      if (present) {
        registerId(element);
      } else {
        byId.remove(element.getId(), element);
      }
    }
    if (object instanceof Relation relation) {
      trackPreferred(relation, present);
    } else if (object instanceof Shape shape && present) {
      unindexed.add(shape);
    } else if (object instanceof Shape shape) {
      unindexed.remove(shape);
      spatialIndex.remove(shape);
    } else if (object instanceof Connector connector) {
      bends += (present ? 1 : -1) * connector.getBendPoints().size();
      connector.getCaptions().forEach(caption -> update(caption, present));
    } else if (object instanceof Recognition recognition) {
      recognition.getParts().forEach(part -> update(part, present));
    }
  }

  private void registerId(Element element) {
    if (element.getId() != null) {
      byId.putIfAbsent(element.getId(), element);
      ids.claim(element.getId());
    }
  }

  private void trackPreferred(Relation relation, boolean present) {
    if (present && relation.isPreferred()) {
      preferred.add(relation);
    } else {
      preferred.remove(relation);
    }
  }

  boolean hasBends() {
    return bends > 0;
  }

  boolean hasPreferences() {
    return !preferred.isEmpty();
  }

  @Nullable
  Element element(String id) {
    return byId.get(id);
  }

  /** No id is handed out twice, so an element that undo brings back finds its own still free. */
  String freshId(Element element) {
    if (element instanceof Shape) {
      return ids.nextForShape();
    }
    return ids.next(
        switch (element.eClass().getClassifierID()) {
          case QocaPackage.CONNECTOR -> "e";
          case QocaPackage.CAPTION -> "t";
          case QocaPackage.GUIDELINE -> "g";
          case QocaPackage.RECOGNITION -> "m";
          default -> "r";
        });
  }

  @Override
  public List<Relation> relationsOf(Element member) {
    return members.of(member);
  }

  @Override
  public List<Shape> childrenOf(Shape shape) {
    return parents.of(shape);
  }

  List<Relation> relationsFrom(Recognition origin) {
    return origins.of(origin);
  }

  List<Recognition> recognitionsOf(Element element) {
    List<Part> found = parts.of(element);
    return found.isEmpty()
        ? List.of()
        : found.stream().map(part -> (Recognition) part.eContainer()).distinct().toList();
  }

  List<Connector> connectorsOf(Shape shape) {
    List<Connector> all = new ArrayList<>(sources.of(shape));
    for (Connector connector : targets.of(shape)) {
      if (connector.getSource() != shape) {
        all.add(connector);
      }
    }
    return all;
  }

  boolean isReferredTo(Element element) {
    return inverses.stream().anyMatch(inverse -> !inverse.of(element).isEmpty());
  }

  @Override
  public List<Shape> shapesIn(Box area) {
    if (!unindexed.isEmpty()) {
      unindexed.forEach(shape -> spatialIndex.put(shape, Box.of(shape)));
      unindexed.clear();
    }
    return spatialIndex.query(area);
  }
}
