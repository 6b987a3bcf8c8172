package org.qoca.languages.internal.match;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.qoca.languages.internal.grammar.Role;
import org.qoca.languages.internal.grammar.Rule;
import org.qoca.model.Element;
import org.qoca.model.Part;
import org.qoca.model.QocaFactory;
import org.qoca.model.Recognition;

/** A rule with elements in its parts, all or the first few. Sets are in order from the left. */
public record Match(Rule rule, Map<String, List<Element>> parts) {
  /** Reads a recognition of the rule. */
  public static Match of(Rule rule, Recognition recognition) {
    Map<String, List<Element>> parts = new LinkedHashMap<>();
    for (Part part : recognition.getParts()) {
      parts.computeIfAbsent(part.getRole(), key -> new ArrayList<>()).add(part.getElement());
    }
    return new Match(rule, parts);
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

  List<Element> in(String role) {
    return parts.getOrDefault(role, List.of());
  }

  /** The elements that belong to it alone, those of the first part first. */
  public List<Element> owned() {
    return rule.roles().stream().filter(Role::owned).flatMap(r -> in(r.name()).stream()).toList();
  }

  Match with(Role role, List<Element> elements) {
    Map<String, List<Element>> more = new LinkedHashMap<>(parts);
    if (!elements.isEmpty()) {
      more.put(role.name(), elements);
    }
    return new Match(rule, more);
  }

  /** Whether they differ only in optional parts and further members of sets. */
  boolean resembles(Match other) {
    return rule == other.rule
        && rule.roles().stream()
            .allMatch(r -> r.optional() || !Collections.disjoint(in(r.name()), other.in(r.name())));
  }
}
