package org.qoca.diagram;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.qoca.diagram.internal.relations.GuidePainter;
import org.qoca.diagram.internal.relations.MemberNames;
import org.qoca.diagram.internal.relations.RelationKinds;
import org.qoca.diagram.internal.structure.DistinctNames;
import org.qoca.model.Element;
import org.qoca.model.Page;
import org.qoca.model.Relation;
import org.qoca.model.support.Arity;
import org.qoca.scene.Box;

/** How relations and their members are shown: in words, as icons, and as guide lines. */
public final class Descriptions {
  /** A longer list gives only ids for the rest, so that a message stays readable. */
  private static final int MAX_SENTENCES = 8;

  private static final MemberNames IN_WORDS = new MemberNames(Descriptions::of);

  private Descriptions() {}

  /** Returns a sentence such as {@code “Start” and “Stop” have the same width}. */
  public static String of(Relation relation) {
    return sentence(relation, IN_WORDS);
  }

  /** Returns a short name that tells the element from the others on its page, and is no id. */
  public static String of(Element element) {
    if (element instanceof Relation relation) {
      return of(relation);
    }
    return element.eContainer() instanceof Page page && page.eContainer() != null
        ? LivePage.of(page).nameOf(element)
        : DistinctNames.plain(element);
  }

  /** Returns the names of one or more elements; of many, a few and the number of the rest. */
  public static String ofSeveral(List<? extends Element> elements) {
    return IN_WORDS.list(List.copyOf(elements));
  }

  private static String sentence(Relation relation, MemberNames names) {
    String sentence =
        Arity.isValid(relation)
            ? RelationKinds.of(relation).sentence(relation, names)
            : "a relation that lacks members";
    return switch (Level.of(relation)) {
      case PREFERENCE -> sentence + " (preferred)";
      case LIGHT -> sentence + " (light)";
      default -> sentence;
    };
  }

  /** Returns a relation's id and then its sentence, for logs and the command line. */
  public static String withId(Relation relation) {
    return DistinctNames.oneLine(String.valueOf(relation.getId()))
        + " ("
        + sentence(relation, MemberNames.WITH_IDS)
        + ")";
  }

  /** Returns the id of a shape or connector and then its name, for the command line. */
  public static String withIdAndName(Element element) {
    return DistinctNames.oneLine(element.getId()) + " (" + DistinctNames.plain(element) + ")";
  }

  /**
   * Returns {@link #withId} of several. Of a long list, all but the first few get their id alone.
   */
  public static String withIds(List<Relation> relations) {
    return IntStream.range(0, relations.size())
        .mapToObj(
            i ->
                i < MAX_SENTENCES
                    ? withId(relations.get(i))
                    : DistinctNames.oneLine(relations.get(i).getId()))
        .collect(Collectors.joining(", "));
  }

  /** Returns a few words for a narrow list, such as {@code Same width: Start, Stop}. */
  public static String summary(Relation relation) {
    return RelationKinds.of(relation).summary(relation, IN_WORDS);
  }

  /** Returns the name of the icon for a relation. */
  public static String iconName(Relation relation) {
    return RelationKinds.of(relation).iconName(relation);
  }

  /**
   * Draws the guide lines that explain a relation, and returns its badge. All is in screen
   * coordinates, and lines out of sight are left out.
   *
   * @param members the box of each member; for a guideline, one of no thickness across the screen
   * @param focus the one of those beside which the badge belongs
   */
  public static RelationBadge draw(
      Relation relation, GuideSurface surface, List<Box> members, Box focus) {
    return RelationKinds.of(relation).draw(relation, new GuidePainter(surface, members, focus));
  }
}
