package org.qoca.diagram;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.qoca.diagram.internal.meaning.Meaning;
import org.qoca.diagram.internal.meaning.Membership;
import org.qoca.diagram.internal.meaning.Numbers;
import org.qoca.model.Align;
import org.qoca.model.Anchor;
import org.qoca.model.AspectRatio;
import org.qoca.model.Axes;
import org.qoca.model.Axis;
import org.qoca.model.Comparison;
import org.qoca.model.Concentric;
import org.qoca.model.Contain;
import org.qoca.model.Distribute;
import org.qoca.model.Element;
import org.qoca.model.FitText;
import org.qoca.model.Formula;
import org.qoca.model.Gap;
import org.qoca.model.Graphic;
import org.qoca.model.Guideline;
import org.qoca.model.Midpoint;
import org.qoca.model.Offset;
import org.qoca.model.Pin;
import org.qoca.model.Relation;
import org.qoca.model.SameSize;
import org.qoca.model.Shape;
import org.qoca.model.util.QocaSwitch;

/** Relations and their members in plain words. */
public final class Descriptions {
  private static final int LONGEST_NAME = 24;
  private static final int MOST_NAMES = 4;
  private static final int MOST_STATEMENTS = 8;

  private Descriptions() {}

  /** Returns a statement such as {@code “Start” and “Stop” have the same width}. */
  public static String of(Relation relation) {
    String statement =
        Membership.isValid(relation)
            ? new Statements().doSwitch(relation)
            : "a relation that lacks members";
    return relation.isPreferred() ? statement + " (preferred)" : statement;
  }

  /** Returns a short name: the label in quotation marks, or else the kind and the id. */
  public static String of(Element element) {
    if (element instanceof Relation relation) {
      return of(relation);
    }
    if (element instanceof Graphic graphic && !graphic.getLabel().isBlank()) {
      return "“" + shortened(graphic.getLabel()) + "”";
    }
    String kind =
        element instanceof Shape shape
            ? shape.getKind().getLiteral().replace('-', ' ')
            : element.eClass().getName().toLowerCase(Locale.ROOT);
    return kind + " " + shortened(String.valueOf(element.getId()));
  }

  /** Returns a relation's id and then its statement, for logs and the command line. */
  public static String withId(Relation relation) {
    return oneLine(String.valueOf(relation.getId())) + " (" + of(relation) + ")";
  }

  /** Returns the same for several. Of a long list, all but the first few get their id alone. */
  public static String withIds(List<Relation> relations) {
    return IntStream.range(0, relations.size())
        .mapToObj(
            i -> i < MOST_STATEMENTS ? withId(relations.get(i)) : oneLine(relations.get(i).getId()))
        .collect(Collectors.joining(", "));
  }

  private static String shortened(String text) {
    String line = oneLine(text);
    return line.codePointCount(0, line.length()) <= LONGEST_NAME
        ? line
        : line.substring(0, line.offsetByCodePoints(0, LONGEST_NAME - 1)).stripTrailing() + "…";
  }

  private static String oneLine(String text) {
    return text.replaceAll("[\\s\\p{Cc}]+", " ").strip();
  }

  private static String names(List<Element> elements) {
    int shown = elements.size() > MOST_NAMES ? MOST_NAMES - 1 : elements.size() - 1;
    String last =
        elements.size() > MOST_NAMES ? elements.size() - shown + " more" : of(elements.get(shown));
    String others =
        elements.stream().limit(shown).map(Descriptions::of).collect(Collectors.joining(", "));
    return shown == 0 ? last : others + " and " + last;
  }

  private static String part(Anchor anchor) {
    return switch (anchor) {
      case CENTER_X -> "centre";
      case CENTER_Y -> "middle";
      default -> anchor.getLiteral() + " edge";
    };
  }

  private static String way(Axis axis) {
    return axis == Axis.X ? "horizontally" : "vertically";
  }

  private static String way(Axes axes) {
    return axes == Axes.BOTH ? "" : " " + way(Meaning.each(axes).get(0));
  }

  @NonNullByDefault({})
  private static final class Statements extends QocaSwitch<String> {
    private static String subject(Relation relation, String singular, String plural) {
      List<Element> members = relation.getMembers();
      return names(members) + " " + (members.size() == 1 ? singular : plural);
    }

    private static String member(Relation relation, int index) {
      return of(relation.getMembers().get(index));
    }

    @Override
    public String caseAlign(Align align) {
      return names(align.getMembers()) + " are aligned by " + part(align.getAnchor());
    }

    @Override
    public String caseDistribute(Distribute distribute) {
      return names(distribute.getMembers()) + " are evenly spaced " + way(distribute.getAxis());
    }

    @Override
    public String caseGap(Gap gap) {
      String distance = (gap.isMinimum() ? "at least " : "") + Numbers.brief(gap.getDistance());
      if (gap.getMembers().size() > 2) {
        return names(gap.getMembers()) + " are " + distance + " apart " + way(gap.getAxis());
      }
      String where = gap.getAxis() == Axis.X ? " to the right of " : " below ";
      return member(gap, 1) + " is " + distance + where + member(gap, 0);
    }

    @Override
    public String caseOffset(Offset offset) {
      boolean forward = offset.getDistance() >= 0;
      String bound =
          offset.getComparison() == Comparison.EQUAL
              ? ""
              : (offset.getComparison() == Comparison.AT_LEAST) == forward
                  ? "at least "
                  : "at most ";
      String distance = bound + Numbers.brief(Math.abs(offset.getDistance()));
      boolean across = Measure.of(offset.getSecondAnchor()).axis() == Axis.X;
      String side =
          across ? (forward ? "to the right of" : "to the left of") : forward ? "below" : "above";
      return String.join(
          " ",
          "the " + part(offset.getSecondAnchor()) + " of " + member(offset, 1),
          distance.equals("0") ? "is in line with" : "is " + distance + " " + side,
          "the " + part(offset.getFirstAnchor()) + " of " + member(offset, 0));
    }

    @Override
    public String caseSameSize(SameSize same) {
      return names(same.getMembers()) + " have the same " + Measure.size(same.getAxis()).word();
    }

    @Override
    public String caseConcentric(Concentric concentric) {
      return names(concentric.getMembers()) + " have the same centre";
    }

    @Override
    public String caseMidpoint(Midpoint midpoint) {
      String ends = names(midpoint.getMembers().subList(1, 3));
      return member(midpoint, 0) + " is" + way(midpoint.getAxes()) + " midway between " + ends;
    }

    @Override
    public String caseAspectRatio(AspectRatio aspect) {
      String ratio = Numbers.brief(aspect.getRatio());
      String times = ratio.equals("1") ? "" : " " + ratio + " times";
      return subject(aspect, "is", "are") + times + " as wide as high";
    }

    @Override
    public String casePin(Pin pin) {
      Axes axes = pin.getAxes();
      if (pin.getMembers().get(0) instanceof Guideline line) {
        axes = line.getAxis() == Axis.X ? Axes.X : Axes.Y;
      }
      String x = Numbers.brief(pin.getX());
      String y = Numbers.brief(pin.getY());
      String place =
          switch (axes) {
            case BOTH -> "(" + x + ", " + y + ")";
            case X -> "x = " + x;
            case Y -> "y = " + y;
          };
      return member(pin, 0) + " is pinned at " + place;
    }

    @Override
    public String caseContain(Contain contain) {
      List<Element> members = contain.getMembers();
      return member(contain, 0) + " contains " + names(members.subList(1, members.size()));
    }

    @Override
    public String caseFitText(FitText fit) {
      return subject(fit, "is large enough for its text", "are large enough for their text");
    }

    @Override
    public String caseFormula(Formula formula) {
      return oneLine(formula.getText());
    }
  }
}
