package org.qoca.diagram.internal.meaning;

import java.util.List;
import org.qoca.model.Contain;
import org.qoca.model.Distribute;
import org.qoca.model.Element;
import org.qoca.model.Formula;
import org.qoca.model.Guideline;
import org.qoca.model.Midpoint;
import org.qoca.model.Offset;
import org.qoca.model.Pin;
import org.qoca.model.QocaPackage;
import org.qoca.model.Relation;
import org.qoca.model.Shape;

/** Which members each kind of relation needs. */
public final class Membership {
  private Membership() {}

  /** Returns whether the relation has enough members, of the right kinds. */
  public static boolean isValid(Relation relation) {
    List<Element> members = relation.getMembers();
    boolean countFits =
        isFixed(relation) && !(relation instanceof Formula)
            ? members.size() == least(relation)
            : members.size() >= least(relation);
    for (Element member : members) {
      if (!(member instanceof Shape || member instanceof Guideline && takesGuidelines(relation))) {
        return false;
      }
    }
    return countFits;
  }

  /** Returns whether the relation still says something when only these of its members are left. */
  public static boolean survives(Relation relation, List<Element> rest) {
    List<Element> members = relation.getMembers();
    if (rest.size() == members.size()) {
      return true;
    }
    return !isFixed(relation)
        && rest.size() >= least(relation)
        && !(relation instanceof Contain && rest.get(0) != members.get(0));
  }

  /** Returns the members that a user measures the others from, and expects to stay put. */
  public static List<Element> references(Relation relation) {
    List<Element> members = relation.getMembers();
    if (members.size() < 2) {
      return List.of();
    }
    if (relation instanceof Distribute) {
      return List.of(members.get(0), members.get(members.size() - 1));
    }
    boolean firstFollows =
        relation instanceof Midpoint || relation instanceof Contain || relation instanceof Formula;
    return firstFollows ? members.subList(1, members.size()) : members.subList(0, 1);
  }

  private static boolean isFixed(Relation relation) {
    return relation instanceof Offset
        || relation instanceof Midpoint
        || relation instanceof Pin
        || relation instanceof Formula;
  }

  private static int least(Relation relation) {
    return switch (relation.eClass().getClassifierID()) {
      case QocaPackage.FORMULA -> 0;
      case QocaPackage.ASPECT_RATIO, QocaPackage.FIT_TEXT, QocaPackage.PIN -> 1;
      case QocaPackage.DISTRIBUTE, QocaPackage.MIDPOINT -> 3;
      default -> 2;
    };
  }

  private static boolean takesGuidelines(Relation relation) {
    return switch (relation.eClass().getClassifierID()) {
      case QocaPackage.ALIGN,
          QocaPackage.GAP,
          QocaPackage.DISTRIBUTE,
          QocaPackage.OFFSET,
          QocaPackage.PIN,
          QocaPackage.FORMULA ->
          true;
      default -> false;
    };
  }
}
