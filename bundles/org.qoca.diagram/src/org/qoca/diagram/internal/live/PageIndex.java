package org.qoca.diagram.internal.live;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.jdt.annotation.Nullable;
import org.qoca.diagram.internal.solving.Structure;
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

/** The references of a page read backwards, its ids, and its shapes by place. */
final class PageIndex implements Structure {
  /** For one reference, the objects that point at each target. */
  private static final class Inverse<T> {
    private final EReference reference;
    private final Class<T> type;
    private final Map<Object, List<T>> sources = new HashMap<>();

    Inverse(EReference reference, Class<T> type) {
      this.reference = reference;
      this.type = type;
    }

    List<T> of(Object target) {
      return sources.getOrDefault(target, List.of());
    }

    void link(EObject source, @Nullable Object target, boolean made) {
      if (target == null) {
        return;
      }
      List<T> list = sources.computeIfAbsent(target, key -> new ArrayList<>(2));
      int last = made ? -1 : list.lastIndexOf(type.cast(source));
      if (made) {
        list.add(type.cast(source));
      } else if (last >= 0) {
        list.remove(last);
      }
      if (list.isEmpty()) {
        sources.remove(target);
      }
    }

    void linkAll(EObject source, boolean made) {
      if (type.isInstance(source)) {
        Object value = source.eGet(reference);
        if (value instanceof List<?> targets) {
          targets.forEach(target -> link(source, target, made));
        } else {
          link(source, value, made);
        }
      }
    }
  }

  private final Inverse<Relation> members =
      new Inverse<>(Literals.RELATION__MEMBERS, Relation.class);
  private final Inverse<Relation> origins =
      new Inverse<>(Literals.RELATION__ORIGIN, Relation.class);
  private final Inverse<Connector> sources =
      new Inverse<>(Literals.CONNECTOR__SOURCE, Connector.class);
  private final Inverse<Connector> targets =
      new Inverse<>(Literals.CONNECTOR__TARGET, Connector.class);
  private final Inverse<Shape> parents = new Inverse<>(Literals.SHAPE__PARENT, Shape.class);
  private final Inverse<Part> parts = new Inverse<>(Literals.PART__ELEMENT, Part.class);
  private final List<Inverse<?>> inverses =
      List.of(members, origins, sources, targets, parents, parts);

  private final Map<String, Element> byId = new HashMap<>();
  private final Ids ids = new Ids(List.of());
  private final Set<Relation> preferred = new HashSet<>();
  private final BoxIndex<Shape> places = new BoxIndex<>();

  /** Shapes are filed by place only when somebody asks, however often they move meanwhile. */
  private final Set<Shape> unfiled = new LinkedHashSet<>();

  private int bends;

  PageIndex(Page page) {
    page.eContents().forEach(content -> update(content, true));
  }

  void follow(Step step) {
    if (step.kind() == Step.Kind.MOVE) {
      return;
    }
    if (step.feature() == Literals.CONNECTOR__BEND_POINTS) {
      bends += (step.after() == null ? 0 : 1) - (step.before() == null ? 0 : 1);
    } else if (step.isContainment()) {
      if (step.before() instanceof EObject gone) {
        update(gone, false);
      }
      if (step.after() instanceof EObject come) {
        update(come, true);
      }
    } else if (step.owner() instanceof Shape shape && step.measure() != null) {
      unfiled.add(shape);
    } else if (step.feature() == Literals.ELEMENT__ID && step.owner() != step.page()) {
      byId.remove(step.before(), step.owner());
      name((Element) step.owner());
    } else if (step.feature() == Literals.RELATION__PREFERRED) {
      classify((Relation) step.owner(), true);
    }
    for (Inverse<?> inverse : inverses) {
      if (inverse.reference == step.feature()) {
        inverse.link(step.owner(), step.before(), false);
        inverse.link(step.owner(), step.after(), true);
      }
    }
  }

  private void update(EObject object, boolean present) {
    inverses.forEach(inverse -> inverse.linkAll(object, present));
    if (object instanceof Element element) {
      if (present) {
        name(element);
      } else {
        byId.remove(element.getId(), element);
      }
    }
    if (object instanceof Relation relation) {
      classify(relation, present);
    } else if (object instanceof Shape shape && present) {
      unfiled.add(shape);
    } else if (object instanceof Shape shape) {
      unfiled.remove(shape);
      places.remove(shape);
    } else if (object instanceof Connector connector) {
      bends += (present ? 1 : -1) * connector.getBendPoints().size();
      connector.getCaptions().forEach(caption -> update(caption, present));
    } else if (object instanceof Recognition recognition) {
      recognition.getParts().forEach(part -> update(part, present));
    }
  }

  private void name(Element element) {
    if (element.getId() != null) {
      byId.putIfAbsent(element.getId(), element);
      ids.claim(element.getId());
    }
  }

  private void classify(Relation relation, boolean present) {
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

  List<Shape> shapesIn(Box area) {
    if (!unfiled.isEmpty()) {
      unfiled.forEach(shape -> places.put(shape, Box.of(shape)));
      unfiled.clear();
    }
    return places.query(area);
  }
}
