package org.qoca.languages.internal.grammar;

import java.util.List;
import java.util.Map;
import org.eclipse.jdt.annotation.Nullable;

/**
 * A production of the grammar.
 *
 * @param values the measures that the rule defines for itself
 */
public record Rule(
    String name,
    List<PartDeclaration> roles,
    Map<String, AttributeExpression> values,
    Map<Clause, List<Statement>> statements) {
  /** What a statement is for. */
  public enum Clause {
    WHEN,
    HOLD,
    BEAUTIFY
  }

  /** Returns the part that a search starts from, and that connectors attach to. */
  public PartDeclaration head() {
    return roles.get(0);
  }

  /** Returns the part with that name. */
  public @Nullable PartDeclaration role(@Nullable String roleName) {
    for (PartDeclaration role : roles) {
      if (role.name().equals(roleName)) {
        return role;
      }
    }
    return null;
  }

  /** Returns the statements of one kind, in order. */
  public List<Statement> all(Clause clause) {
    return statements.getOrDefault(clause, List.of());
  }

  /** Returns the conditions that can be tested once this part is chosen, and no sooner. */
  public List<Statement> conditionsOn(PartDeclaration role) {
    return all(Clause.WHEN).stream().filter(each -> lastRoleIn(each) == role).toList();
  }

  private PartDeclaration lastRoleIn(Statement statement) {
    PartDeclaration last = head();
    for (PartDeclaration role : roles) {
      if (statement.references().stream().anyMatch(each -> each.role().equals(role.name()))) {
        last = role;
      }
    }
    return last;
  }
}
