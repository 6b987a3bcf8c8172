package org.qoca.diagram;

import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.function.Function;
import org.qoca.diagram.internal.meaning.Membership;
import org.qoca.model.Anchor;
import org.qoca.model.Axis;
import org.qoca.model.Element;
import org.qoca.model.Relation;

/** The relations that a user makes from a selection, each set up from the present geometry. */
public enum RelationKind {
  ALIGN_LEFT("Align Left", align(Anchor.LEFT)),
  ALIGN_CENTER("Align Centre", align(Anchor.CENTER_X)),
  ALIGN_RIGHT("Align Right", align(Anchor.RIGHT)),
  ALIGN_TOP("Align Top", align(Anchor.TOP)),
  ALIGN_MIDDLE("Align Middle", align(Anchor.CENTER_Y)),
  ALIGN_BOTTOM("Align Bottom", align(Anchor.BOTTOM)),
  DISTRIBUTE_X("Distribute Horizontally", selection -> Recipes.distribute(selection, Axis.X)),
  DISTRIBUTE_Y("Distribute Vertically", selection -> Recipes.distribute(selection, Axis.Y)),
  GAP_X("Fixed Horizontal Gap", selection -> Recipes.gap(selection, Axis.X, false)),
  GAP_Y("Fixed Vertical Gap", selection -> Recipes.gap(selection, Axis.Y, false)),
  MIN_GAP_X("Minimum Horizontal Gap", selection -> Recipes.gap(selection, Axis.X, true)),
  MIN_GAP_Y("Minimum Vertical Gap", selection -> Recipes.gap(selection, Axis.Y, true)),
  SAME_WIDTH("Same Width", selection -> Recipes.sameSize(selection, Axis.X)),
  SAME_HEIGHT("Same Height", selection -> Recipes.sameSize(selection, Axis.Y)),
  CONCENTRIC("Concentric", Recipes::concentric),
  MIDPOINT("Midpoint", Recipes::midpoint),
  ASPECT_RATIO("Keep Aspect Ratio", Recipes::aspectRatios),
  PIN("Pin", Recipes::pins),
  CONTAIN("Contain", Recipes::contain),
  FIT_TEXT("Fit Text", Recipes::fitText);

  private final String title;
  private final Function<List<Element>, List<Relation>> recipe;

  RelationKind(String title, Function<List<Element>, List<Relation>> recipe) {
    this.title = title;
    this.recipe = recipe;
  }

  private static Function<List<Element>, List<Relation>> align(Anchor anchor) {
    return selection -> Recipes.align(selection, anchor);
  }

  /** Returns its name for menus. */
  public String title() {
    return title;
  }

  /** Returns whether the selection has what this kind needs. What it has no use for is ignored. */
  public boolean accepts(Collection<? extends Element> selection) {
    return !make(selection).isEmpty();
  }

  /**
   * Returns new relations, in no page yet, for {@link Relations#add}: one for the whole selection,
   * one for each element where the kind is about single ones, or none if the selection does not
   * suit. Where the others have to match one element, that is the first.
   */
  public List<Relation> make(Collection<? extends Element> selection) {
    List<Relation> made = recipe.apply(List.copyOf(new LinkedHashSet<>(selection)));
    return made.stream().allMatch(Membership::isValid) ? made : List.of();
  }
}
