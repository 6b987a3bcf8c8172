package org.qoca.diagram.internal.relations;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.jdt.annotation.Nullable;
import org.qoca.diagram.Condition;
import org.qoca.diagram.Measure;
import org.qoca.diagram.RelationBadge;
import org.qoca.diagram.RelationCommand;
import org.qoca.diagram.RelationSetting;
import org.qoca.model.Axis;
import org.qoca.model.Element;
import org.qoca.model.QocaFactory;
import org.qoca.model.Relation;
import org.qoca.model.Shape;
import org.qoca.model.support.Arity;
import org.qoca.model.support.Limits;
import org.qoca.scene.GeometrySource;
import org.qoca.scene.Vec;

/**
 * All that is particular to one kind of relation, apart from its attributes and its {@link Arity},
 * which qoca.ecore declares. Other code asks the kind that {@link RelationKinds#of} returns, and
 * never tests the class of a relation.
 *
 * <p>Every kind must answer the abstract methods. The others have the answer that suits most kinds.
 *
 * @param <R> the model class of the kind
 */
public abstract class RelationKind<R extends Relation> {
  /**
   * Whether the equations of a kind may resize a shape. That is in question when equations fix two
   * anchors of the shape on one axis, such as its left and its right edge, and cannot both hold.
   */
  public enum ResizeRule {
    /** The shape is resized so that both hold. */
    RESIZES,
    /**
     * The kind only sets neighbours apart. It resizes a shape only together with a kind that {@link
     * #RESIZES}, and a shape that grows pushes its neighbour instead of being held by it.
     */
    SPACES,
    /** The equations never count towards resizing. */
    KEEPS_SIZE
  }

  /** What {@link #dependentTerm} returns if all members are alike. */
  public static final int NO_TERM = -1;

  static final QocaFactory FACTORY = QocaFactory.eINSTANCE;

  private final EClass type;

  RelationKind(EClass type) {
    this.type = type;
  }

  /** Returns the class in the model. */
  public final EClass type() {
    return type;
  }

  // Constraints

  /**
   * Returns the linear conditions that a relation with valid members stands for. Callers go through
   * {@link RelationCompiler}.
   *
   * @param geometry gives the widths at which labels wrap
   */
  abstract List<Condition> conditions(R relation, GeometrySource geometry);

  /**
   * The inverse of {@link #conditions}: returns a new relation of this kind that says just what the
   * condition does, if there is one. The first factor of the condition is 1.
   */
  Optional<Relation> express(Condition condition) {
    return Optional.empty();
  }

  /** Returns whether the conditions may change with the width of a member, as its label wraps. */
  public boolean dependsOnWidth(R relation, Shape member) {
    return false;
  }

  /** Returns whether the conditions may change with a member's label, font, outline or header. */
  public boolean dependsOnAttributes(R relation, Shape member) {
    return false;
  }

  /** Returns why the relation cannot be read, for a kind that is written as text. */
  public Optional<String> syntaxError(R relation) {
    return Optional.empty();
  }

  // What gives way

  /**
   * Of two or more members, returns those that the others are measured from. They stay put when the
   * relation is made or given a new value.
   */
  abstract List<Element> references(List<Element> members);

  /** Returns the members that should stay put when the relation is made or given a new value. */
  public final List<Element> references(R relation) {
    return relation.getMembers().size() < 2 ? List.of() : references(relation.getMembers());
  }

  /** Returns whether the equations of this kind may resize a shape. */
  public abstract ResizeRule resizeRule();

  /**
   * Returns the index of the term, in each condition of three terms, whose member lies between the
   * other two. That member follows them without resistance.
   */
  public int dependentTerm() {
    return NO_TERM;
  }

  /**
   * Returns whether a condition reads as an assignment to its first term, which is then the one to
   * change. Sizes that such a condition names also give way to the pointer.
   */
  public boolean isAssignment() {
    return false;
  }

  /** Returns whether a member that must grow for this relation grows to all sides. */
  public boolean growsAboutCenter() {
    return false;
  }

  // What the relation says about the structure of the drawing

  /** Returns the member that is the parent of the others and grows round them, if there is one. */
  public @Nullable Shape container(R relation) {
    return null;
  }

  /** Returns whether the container lays the other members out, and is no larger than they need. */
  public boolean hugsMembers() {
    return false;
  }

  /** Returns the equations that make such a container as small as the conditions allow. */
  public List<Condition> hugConditions(R relation, Axis axis) {
    return List.of();
  }

  /** Returns the axis along which the members lie in their order, if the relation says so. */
  public @Nullable Axis orderAxis(R relation) {
    return rowAxis(relation);
  }

  /** Returns the axis along which the members follow one another at equal gaps, if they do. */
  public @Nullable Axis rowAxis(R relation) {
    return null;
  }

  /** Returns whether the members are meant to lie one within another. */
  public boolean nestsMembers() {
    return false;
  }

  /** Returns the one edge or centre line that all members share, if that is all it asks. */
  public @Nullable Measure sharedAnchor(R relation) {
    return null;
  }

  /** Returns whether the relation ties its members to one line that crosses the axis. */
  public boolean linesUp(R relation, Axis axis) {
    Measure anchor = sharedAnchor(relation);
    return anchor != null && anchor.axis() == axis;
  }

  /** Returns whether the relation would still hold if a member group shrank round its children. */
  public boolean letsGroupShrink(R relation, Shape group) {
    return false;
  }

  // Members that come, go and are copied

  /** Returns whether the relation says the same in any order of its members. */
  public boolean isSymmetric() {
    return false;
  }

  /**
   * Returns whether the user, in making this relation, has changed their mind about an older one.
   * The members of one of the two are all among those of the other.
   */
  public boolean supersedes(R relation, Relation older) {
    return older.eClass() == type
        && (isSymmetric()
            ? older.getMembers().size() == relation.getMembers().size()
            : older.getMembers().equals(relation.getMembers()))
        && type.getEAttributes().stream()
            .allMatch(each -> relation.eGet(each).equals(older.eGet(each)));
  }

  /** Returns the index among the members at which a shape that enters the container belongs. */
  public int insertionIndex(R relation, Shape entering) {
    return relation.getMembers().size();
  }

  /** Sets the members of a kind that derives them from its attributes, looking ids up. */
  public void deriveMembers(R relation, Function<String, @Nullable Element> elements) {
    // Most kinds are given their members.
  }

  /** Returns whether the relation still says something when only these of its members are left. */
  public final boolean survives(R relation, List<Element> rest) {
    return rest.size() == relation.getMembers().size() || toleratesLoss(relation, rest);
  }

  /** As {@link #survives}, given that some member is lost. */
  boolean toleratesLoss(R relation, List<Element> rest) {
    Arity arity = Arity.of(type);
    return !arity.fixed() && rest.size() >= arity.minimum();
  }

  /** Returns whether a copy of these of its members takes the relation along. */
  public boolean isCopiedWith(R relation, List<Element> copied) {
    return survives(relation, copied);
  }

  /**
   * Is called on a copy that is about to be pasted, while its members have their old ids.
   *
   * @param offset how far the members will be moved
   * @return what to run once they have new ids, or nothing if the relation cannot be pasted
   */
  public Optional<Runnable> preparePaste(R relation, Vec offset) {
    return Optional.of(() -> {});
  }

  /**
   * Returns whether a member that breaks free stays in the relation if that still holds at the
   * drop. Otherwise it leaves any relation that ties its position to a shape left behind.
   */
  public boolean survivesBreakingFree() {
    return false;
  }

  // The user interface

  /** Returns the commands that make this kind from a selection, in the order of the menus. */
  public abstract List<RelationCommand> commands();

  /**
   * Returns a sentence about a relation with valid members, in lower case and with no full stop.
   */
  public abstract String sentence(R relation, MemberNames names);

  /** Returns so few words that they fit a narrow list, with what the relation demands first. */
  public abstract String summary(R relation, MemberNames names);

  /** Returns the name of its icon in releng/icons/icons.txt. */
  public abstract String iconName(R relation);

  /** Draws the guide lines that explain the relation, and returns its badge. */
  public abstract RelationBadge draw(R relation, GuidePainter painter);

  /** Returns how the user edits one of the attributes that the model class declares. */
  public RelationSetting setting(EAttribute attribute) {
    return new RelationSetting(
        attribute, Phrases.label(attribute), -Limits.MAGNITUDE, Limits.MAGNITUDE);
  }
}
