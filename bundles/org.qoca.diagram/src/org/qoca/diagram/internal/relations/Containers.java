package org.qoca.diagram.internal.relations;

import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.qoca.diagram.Level;
import org.qoca.model.Element;
import org.qoca.model.Relation;
import org.qoca.model.Shape;

/** Finds the relations that tie a shape to its container, or to its contents. */
public final class Containers {
  private Containers() {}

  /** Of the relations of a shape, returns the stack that it is the container of. */
  public static @Nullable Relation ownStack(Element shape, List<Relation> relations) {
    return stack(shape, relations, true);
  }

  /** Of the relations of a shape, returns the stack that lays it out. */
  public static @Nullable Relation enclosingStack(Element shape, List<Relation> relations) {
    return stack(shape, relations, false);
  }

  private static @Nullable Relation stack(Element shape, List<Relation> relations, boolean own) {
    for (Relation relation : relations) {
      if (relation.isEnabled()
          && Level.of(relation).isRequired()
          && RelationKinds.of(relation).hugsMembers()
          && own == (RelationKinds.containerOf(relation) == shape)) {
        return relation;
      }
    }
    return null;
  }

  /** Returns the members of such a relation without the container. */
  public static List<Shape> contents(Relation relation) {
    return MemberLists.shapes(MemberLists.allButFirst(relation.getMembers()));
  }
}
