package org.qoca.languages.internal.grammar;

import java.util.List;
import java.util.Map;
import org.eclipse.jdt.annotation.Nullable;

/**
 * One thing that a drawing can contain.
 *
 * @param values the measures that the rule defines for itself
 */
public record Rule(
    String name,
    List<Role> roles,
    Map<String, Expression> values,
    Map<Clause, List<Statement>> statements) {
  /** What a statement is for. */
  public enum Clause {
    WHEN,
    HOLD,
    BEAUTIFY
  }

  /** Returns the part that a search starts from, and that connectors attach to. */
  public Role head() {
    return roles.get(0);
  }

  /** Returns the part with that name. */
  public @Nullable Role role(@Nullable String roleName) {
    for (Role role : roles) {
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
  public List<Statement> conditionsOn(Role role) {
    return all(Clause.WHEN).stream().filter(each -> lastRoleIn(each) == role).toList();
  }

  private Role lastRoleIn(Statement statement) {
    Role last = head();
    for (Role role : roles) {
      if (statement.references().stream().anyMatch(each -> each.role().equals(role.name()))) {
        last = role;
      }
    }
    return last;
  }
}
