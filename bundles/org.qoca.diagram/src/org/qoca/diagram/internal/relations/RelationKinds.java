package org.qoca.diagram.internal.relations;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.jdt.annotation.Nullable;
import org.qoca.diagram.Condition;
import org.qoca.diagram.RelationCommand;
import org.qoca.model.Relation;
import org.qoca.model.Shape;

/** The registry of the kinds of relation. */
public final class RelationKinds {
  /**
   * One for each concrete subclass of Relation in qoca.ecore. This is the order of the menus, and
   * the order in which kinds are asked to express a condition: formulas can express any, and come
   * last.
   */
  private static final List<RelationKind<?>> ALL =
      List.of(
          new AlignKind(),
          new DistributeKind(),
          new GapKind(),
          new OffsetKind(),
          new SameSizeKind(),
          new AspectRatioKind(),
          new FitTextKind(),
          new ConcentricKind(),
          new MidpointKind(),
          new ContainKind(),
          new StackKind(),
          new PinKind(),
          new FormulaKind());

  private static final Map<EClass, RelationKind<?>> BY_TYPE =
      ALL.stream().collect(Collectors.toMap(RelationKind::type, kind -> kind));

  private static final List<RelationCommand> COMMANDS =
      ALL.stream().flatMap(kind -> kind.commands().stream()).toList();

  private RelationKinds() {}

  /** Returns the kind of a relation. Its methods must be given relations of that same class. */
  public static RelationKind<Relation> of(Relation relation) {
    return of(relation.eClass());
  }

  /** Returns the kind for a concrete class of relation. */
  @SuppressWarnings("unchecked") // The kind is looked up by the class that its methods take.
  public static RelationKind<Relation> of(EClass type) {
    RelationKind<?> kind = BY_TYPE.get(type);
    if (kind == null) {
      throw new IllegalStateException("RelationKinds lists no kind for " + type.getName());
    }
    return (RelationKind<Relation>) kind;
  }

  /** Returns the commands of all kinds. */
  public static List<RelationCommand> commands() {
    return COMMANDS;
  }

  /** Returns {@link RelationKind#container} of the relation. */
  public static @Nullable Shape containerOf(Relation relation) {
    return of(relation).container(relation);
  }

  /**
   * Returns a new relation of the first kind that can express a condition whose first factor is 1.
   */
  public static Relation express(Condition condition) {
    return ALL.stream().flatMap(kind -> kind.express(condition).stream()).findFirst().orElseThrow();
  }
}
