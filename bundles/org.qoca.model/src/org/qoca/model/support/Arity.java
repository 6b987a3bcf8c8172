package org.qoca.model.support;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;
import org.qoca.model.Element;
import org.qoca.model.Guideline;
import org.qoca.model.Relation;
import org.qoca.model.Shape;

/**
 * How many members a kind of relation takes, and whether they may be guidelines. Each class in
 * qoca.ecore declares this in an annotation, which both the file reader and the editing code obey.
 *
 * @param fixed whether the minimum is also the maximum; otherwise there is no maximum
 */
public record Arity(int minimum, boolean fixed, boolean guidelines) {
  /** The source of the annotations in qoca.ecore that say what is valid. */
  public static final String ANNOTATION = "urn:qoca:validation";

  private static final String UNBOUNDED = "..*";

  private static final Map<EClass, Arity> DECLARED = new ConcurrentHashMap<>();

  /**
   * Returns the arity of a concrete class of relation.
   *
   * @throws IllegalStateException if the class declares none
   */
  public static Arity of(EClass type) {
    return DECLARED.computeIfAbsent(type, Arity::read);
  }

  private static Arity read(EClass type) {
    String members = EcoreUtil.getAnnotation(type, ANNOTATION, "members");
    String guidelines = EcoreUtil.getAnnotation(type, ANNOTATION, "guidelines");
    if (members == null || guidelines == null) {
      throw new IllegalStateException(
          type.getName() + " needs an annotation " + ANNOTATION + " with members and guidelines");
    }
    return new Arity(
        Integer.parseInt(members.replace(UNBOUNDED, "")),
        !members.endsWith(UNBOUNDED),
        Boolean.parseBoolean(guidelines));
  }

  /** Returns whether the relation has the right number of members, of the right types. */
  public static boolean isValid(Relation relation) {
    return faultIn(relation) == null;
  }

  /** Returns what is wrong with the members of a relation, or null if nothing is. */
  public static @Nullable String faultIn(Relation relation) {
    Arity arity = of(relation.eClass());
    int count = relation.getMembers().size();
    if (count < arity.minimum || arity.fixed && count > arity.minimum) {
      return "it takes "
          + (arity.fixed ? "" : "at least ")
          + arity.minimum
          + " members and has "
          + count;
    }
    for (Element member : relation.getMembers()) {
      if (!(member instanceof Shape || member instanceof Guideline && arity.guidelines)) {
        return "'" + member.getId() + "' cannot be a member of it";
      }
    }
    return null;
  }
}
