package org.qoca.editor.internal.actions;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Every operation, by name. */
public final class Operations {
  private static final Map<String, Operation> ALL =
      Stream.of(
              EditOperations.all(),
              RelationOperations.all(),
              ArrangeOperations.all(),
              LayoutOperations.all(),
              LanguageOperations.all(),
              PageOperations.all(),
              ExportOperations.all())
          .flatMap(List::stream)
          .collect(Collectors.toUnmodifiableMap(Operation::name, operation -> operation));

  private Operations() {}

  /** The operation with that name, which must exist. */
  public static Operation named(String name) {
    return Objects.requireNonNull(ALL.get(name), name);
  }

  /** The names of them all. */
  public static Set<String> names() {
    return ALL.keySet();
  }
}
