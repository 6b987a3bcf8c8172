package org.qoca.model.internal.xmi;

import org.eclipse.jdt.annotation.Nullable;
import org.qoca.model.Element;
import org.qoca.model.Guideline;
import org.qoca.model.QocaPackage;
import org.qoca.model.Relation;
import org.qoca.model.Shape;

/** How many members each kind of relation takes, and whether they may be guidelines. */
final class MemberCheck {
  private record Members(int least, int most, boolean guidelines) {}

  private static final int ANY = Integer.MAX_VALUE;

  private MemberCheck() {}

  static @Nullable String faultIn(Relation relation) {
    Members allowed = allowed(relation);
    int count = relation.getMembers().size();
    if (count < allowed.least() || count > allowed.most()) {
      String bound = allowed.most() == ANY ? "at least " : "";
      return "it takes " + bound + allowed.least() + " members and has " + count;
    }
    for (Element member : relation.getMembers()) {
      if (!(member instanceof Shape || member instanceof Guideline && allowed.guidelines())) {
        return "'" + member.getId() + "' cannot be a member of it";
      }
    }
    return null;
  }

  private static Members allowed(Relation relation) {
    return switch (relation.eClass().getClassifierID()) {
      case QocaPackage.ALIGN, QocaPackage.GAP -> new Members(2, ANY, true);
      case QocaPackage.DISTRIBUTE -> new Members(3, ANY, true);
      case QocaPackage.OFFSET -> new Members(2, 2, true);
      case QocaPackage.SAME_SIZE, QocaPackage.CONCENTRIC, QocaPackage.CONTAIN ->
          new Members(2, ANY, false);
      case QocaPackage.MIDPOINT -> new Members(3, 3, false);
      case QocaPackage.ASPECT_RATIO, QocaPackage.FIT_TEXT -> new Members(1, ANY, false);
      case QocaPackage.PIN -> new Members(1, 1, true);
      default -> new Members(0, ANY, true);
    };
  }
}
