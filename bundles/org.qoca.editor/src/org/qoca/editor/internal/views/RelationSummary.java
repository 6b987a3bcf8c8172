package org.qoca.editor.internal.views;

import java.util.stream.Collectors;
import org.qoca.editor.internal.dialogs.Numbers;
import org.qoca.model.Align;
import org.qoca.model.Axis;
import org.qoca.model.Element;
import org.qoca.model.Formula;
import org.qoca.model.Gap;
import org.qoca.model.Offset;
import org.qoca.model.Relation;
import org.qoca.model.SameSize;
import org.qoca.model.Shape;
import org.qoca.model.util.QocaSwitch;

/** A relation in so few words that they fit a narrow list, with what it demands first. */
final class RelationSummary extends QocaSwitch<String> {
  private static final int MOST_NAMES = 6;

  private RelationSummary() {}

  static String of(Relation relation) {
    if (relation instanceof Formula formula) {
      return formula.getText();
    }
    String names =
        relation.getMembers().stream()
            .limit(MOST_NAMES)
            .map(RelationSummary::name)
            .collect(Collectors.joining(", "));
    String more = relation.getMembers().size() > MOST_NAMES ? ", …" : "";
    return new RelationSummary().doSwitch(relation) + ": " + names + more;
  }

  private static String name(Element member) {
    return member instanceof Shape shape && !shape.getLabel().isBlank()
        ? shape.getLabel().strip().lines().findFirst().orElseThrow()
        : member.getId();
  }

  @Override
  public String caseAlign(Align align) {
    return switch (align.getAnchor()) {
      case CENTER_X -> "Align centre";
      case CENTER_Y -> "Align middle";
      default -> "Align " + align.getAnchor().getName();
    };
  }

  @Override
  public String caseGap(Gap gap) {
    return (gap.isMinimum() ? "Gap ≥ " : "Gap ") + Numbers.format(gap.getDistance());
  }

  @Override
  public String caseOffset(Offset offset) {
    String sign =
        switch (offset.getComparison()) {
          case EQUAL -> "";
          case AT_LEAST -> "≥ ";
          case AT_MOST -> "≤ ";
        };
    return "Offset " + sign + Numbers.format(offset.getDistance());
  }

  @Override
  public String caseSameSize(SameSize same) {
    return same.getAxis() == Axis.X ? "Same width" : "Same height";
  }

  @Override
  public String caseRelation(Relation relation) {
    return Form.words(relation.eClass().getName());
  }
}
