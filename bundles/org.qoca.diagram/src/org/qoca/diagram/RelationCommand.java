package org.qoca.diagram;

import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.function.Function;
import org.qoca.model.Element;
import org.qoca.model.Relation;
import org.qoca.model.support.Arity;

/**
 * A way to make relations from a selection, such as Align Left. Each kind of relation offers its
 * own, and {@link Relations#commands()} lists them all.
 *
 * @param id the name of its icon, and the end of its command id in the editor
 * @param title its name in menus
 * @param factory makes relations from a selection without duplicates, using the present geometry
 */
public record RelationCommand(
    String id,
    String title,
    String description,
    MenuSection section,
    Function<List<Element>, List<Relation>> factory) {
  /** The runs of commands that menus and toolbars keep together, in their order there. */
  public enum MenuSection {
    ALIGN_X,
    ALIGN_Y,
    DISTRIBUTE,
    GAP,
    STACK,
    SIZE,
    PLACE
  }

  /** Returns whether the selection has what this command needs. What it cannot use is ignored. */
  public boolean accepts(Collection<? extends Element> selection) {
    return !make(selection).isEmpty();
  }

  /**
   * Returns new relations, in no page yet, for {@link Relations#add}: one for the whole selection,
   * one for each element where the kind is about single ones, or none if the selection does not
   * suit. Where the others have to match one element, that is the first.
   */
  public List<Relation> make(Collection<? extends Element> selection) {
    List<Relation> made = factory.apply(List.copyOf(new LinkedHashSet<>(selection)));
    return made.stream().allMatch(Arity::isValid) ? made : List.of();
  }
}
