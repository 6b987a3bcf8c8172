package org.qoca.diagram.internal.relations;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.qoca.diagram.internal.structure.DistinctNames;
import org.qoca.model.Element;
import org.qoca.model.Graphic;
import org.qoca.model.Relation;

/** Names the members in the sentences and summaries of relations. */
public final class MemberNames {
  /** For commands and logs, where an id is what a reader can act on. */
  public static final MemberNames WITH_IDS = new MemberNames(MemberNames::labelOrId);

  /** Beyond this many members, a sentence names a few and counts the rest. */
  private static final int MAX_NAMES_IN_SENTENCE = 4;

  /** A row of the Relations view has no room for more. */
  private static final int MAX_NAMES_IN_SUMMARY = 6;

  private final Function<Element, String> naming;

  /** The function puts any label that it uses in quotation marks. */
  public MemberNames(Function<Element, String> naming) {
    this.naming = naming;
  }

  private static String labelOrId(Element element) {
    return element instanceof Graphic graphic && !graphic.getLabel().isBlank()
        ? DistinctNames.quoted(graphic.getLabel())
        : DistinctNames.kindOf(element)
            + " "
            + DistinctNames.shortened(String.valueOf(element.getId()));
  }

  boolean usesIds() {
    return this == WITH_IDS;
  }

  String of(Element element) {
    return naming.apply(element);
  }

  String member(Relation relation, int index) {
    return of(relation.getMembers().get(index));
  }

  String members(Relation relation) {
    return list(relation.getMembers());
  }

  /** Returns a list such as {@code “A”, “B” and “C”}. */
  public String list(List<Element> elements) {
    boolean many = elements.size() > MAX_NAMES_IN_SENTENCE;
    int shown = many ? MAX_NAMES_IN_SENTENCE - 1 : elements.size() - 1;
    String last = many ? elements.size() - shown + " more" : of(elements.get(shown));
    String others = elements.stream().limit(shown).map(this::of).collect(Collectors.joining(", "));
    return shown == 0 ? last : others + " and " + last;
  }

  /** Returns the members, followed by the predicate that agrees with their number. */
  String subject(Relation relation, String singular, String plural) {
    return members(relation) + " " + (relation.getMembers().size() == 1 ? singular : plural);
  }

  /** Returns a summary such as {@code Same width: A, B}. */
  String summary(String demand, Relation relation) {
    List<Element> members = relation.getMembers();
    String names =
        members.stream()
            .limit(MAX_NAMES_IN_SUMMARY)
            .map(member -> of(member).replaceAll("[“”]", ""))
            .collect(Collectors.joining(", "));
    return demand + ": " + names + (members.size() > MAX_NAMES_IN_SUMMARY ? ", …" : "");
  }
}
