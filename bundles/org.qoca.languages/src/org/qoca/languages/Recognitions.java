package org.qoca.languages;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.qoca.diagram.LivePage;
import org.qoca.languages.internal.correct.Correction;
import org.qoca.model.Element;
import org.qoca.model.Recognition;

/** What has been recognised, for showing to the user. */
public final class Recognitions {
  private Recognitions() {}

  /** Returns whether the recognition says something about the drawing now. */
  public static boolean isShown(Recognition recognition) {
    return !recognition.isRejected() && !Correction.isKept(recognition);
  }

  /** Returns the recognitions that the elements are parts of. */
  public static List<Recognition> of(LivePage live, Collection<? extends Element> elements) {
    return elements.stream()
        .flatMap(element -> live.recognitionsOf(element).stream())
        .filter(Recognitions::isShown)
        .distinct()
        .toList();
  }

  /** Returns the same, followed by those that they are parts of in turn, up to a number in all. */
  public static List<Recognition> above(
      LivePage live, Collection<? extends Element> elements, int most) {
    Set<Recognition> found = new LinkedHashSet<>();
    List<Recognition> level = of(live, elements);
    while (found.size() < most && found.addAll(level)) {
      level = of(live, level);
    }
    return found.stream().limit(most).toList();
  }

  /** Returns the name of its rule in words, such as "final state". */
  public static String title(Recognition recognition) {
    return recognition.getRule().replace('-', ' ');
  }

  /** Returns one line such as "Recognised: state (3), transition (4)". */
  public static String summary(Collection<Recognition> recognitions) {
    Map<String, Long> counts =
        recognitions.stream()
            .filter(Recognitions::isShown)
            .collect(
                Collectors.groupingBy(
                    Recognitions::title, LinkedHashMap::new, Collectors.counting()));
    return counts.isEmpty()
        ? "Nothing was recognised"
        : counts.entrySet().stream()
            .map(each -> each.getKey() + (each.getValue() == 1 ? "" : " (" + each.getValue() + ")"))
            .collect(Collectors.joining(", ", "Recognised: ", ""));
  }
}
