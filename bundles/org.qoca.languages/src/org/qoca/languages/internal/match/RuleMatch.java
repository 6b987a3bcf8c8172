package org.qoca.languages.internal.match;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.qoca.languages.internal.grammar.PartDeclaration;
import org.qoca.languages.internal.grammar.Rule;
import org.qoca.model.Element;
import org.qoca.model.Part;
import org.qoca.model.QocaFactory;
import org.qoca.model.Recognition;

/**
 * A rule with elements bound to all its parts, or to the first few. Sets are in order from the
 * left.
 */
public record RuleMatch(Rule rule, Map<String, List<Element>> parts) {
  /** Reads a recognition of the rule. */
  public static RuleMatch of(Rule rule, Recognition recognition) {
    Map<String, List<Element>> parts = new LinkedHashMap<>();
    for (Part part : recognition.getParts()) {
      parts.computeIfAbsent(part.getRole(), key -> new ArrayList<>()).add(part.getElement());
    }
    return new RuleMatch(rule, parts);
  }

  /** Returns the elements of a recognition, whatever its rule. */
  public static List<Element> elementsOf(Recognition recognition) {
    return recognition.getParts().stream().map(Part::getElement).toList();
  }

  /** Returns a new recognition, in no page, with the elements in the roles. */
  public static Recognition recognition(
      String language, String rule, Map<String, List<Element>> parts) {
    Recognition recognition = QocaFactory.eINSTANCE.createRecognition();
    recognition.setLanguage(language);
    recognition.setRule(rule);
    parts.forEach(
        (role, elements) -> {
          for (Element element : elements) {
            Part part = QocaFactory.eINSTANCE.createPart();
            part.setRole(role);
            part.setElement(element);
            recognition.getParts().add(part);
          }
        });
    return recognition;
  }

  List<Element> elementsIn(String role) {
    return parts.getOrDefault(role, List.of());
  }

  /** The elements that belong to it alone, in the order of the parts. */
  public List<Element> owned() {
    return rule.roles().stream()
        .filter(PartDeclaration::owned)
        .flatMap(r -> elementsIn(r.name()).stream())
        .toList();
  }

  RuleMatch with(PartDeclaration role, List<Element> elements) {
    Map<String, List<Element>> more = new LinkedHashMap<>(parts);
    if (!elements.isEmpty()) {
      more.put(role.name(), elements);
    }
    return new RuleMatch(rule, more);
  }

  /** Whether they differ only in optional parts and further members of sets. */
  boolean resembles(RuleMatch other) {
    return rule == other.rule
        && rule.roles().stream()
            .allMatch(
                r ->
                    r.optional()
                        || !Collections.disjoint(elementsIn(r.name()), other.elementsIn(r.name())));
  }
}
