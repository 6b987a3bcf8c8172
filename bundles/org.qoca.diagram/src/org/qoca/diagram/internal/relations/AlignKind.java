package org.qoca.diagram.internal.relations;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EAttribute;
import org.qoca.diagram.Condition;
import org.qoca.diagram.LineGlyph;
import org.qoca.diagram.Measure;
import org.qoca.diagram.RelationBadge;
import org.qoca.diagram.RelationCommand;
import org.qoca.diagram.RelationCommand.MenuSection;
import org.qoca.diagram.RelationSetting;
import org.qoca.diagram.internal.structure.Elements;
import org.qoca.model.Align;
import org.qoca.model.Anchor;
import org.qoca.model.Axis;
import org.qoca.model.Element;
import org.qoca.model.QocaPackage.Literals;
import org.qoca.model.Relation;
import org.qoca.model.Shape;
import org.qoca.scene.Box;
import org.qoca.scene.GeometrySource;

/** The same edge or centre of every member lies on one line. */
final class AlignKind extends RelationKind<Align> {
  private static final LineGlyph START_GLYPH = LineGlyph.parse("-4,-5 -4,5; -4,-2 4,-2; -4,2 1,2");
  private static final LineGlyph CENTER_GLYPH =
      LineGlyph.parse("0,-5 0,5; -4,-2 4,-2; -2.5,2 2.5,2");
  private static final LineGlyph END_GLYPH = LineGlyph.parse("4,-5 4,5; -4,-2 4,-2; -1,2 4,2");

  /** How many screen pixels the line runs on beyond the last member, to show that it is no edge. */
  private static final double OVERSHOOT = 8;

  /**
   * A crowded badge moves outward if it has room for two more badges there, and otherwise inward.
   */
  private static final double ESCAPE_ROOM = 3 * GuidePainter.BADGE_CLEARANCE;

  AlignKind() {
    super(Literals.ALIGN);
  }

  @Override
  List<Condition> conditions(Align align, GeometrySource geometry) {
    return Equations.allEqual(align.getMembers(), sharedAnchor(align));
  }

  @Override
  Optional<Relation> express(Condition condition) {
    return Equations.equatedMeasure(condition)
        .filter(measure -> !measure.isSize())
        .map(
            measure ->
                create(Equations.anchorOf(measure), Equations.membersOfDifference(condition)));
  }

  @Override
  List<Element> references(List<Element> members) {
    return MemberLists.first(members);
  }

  @Override
  public ResizeRule resizeRule() {
    return ResizeRule.RESIZES;
  }

  @Override
  public Measure sharedAnchor(Align align) {
    return Measure.of(align.getAnchor());
  }

  /** Opposite edges together stretch the members, but an edge and the centre are alternatives. */
  @Override
  public boolean supersedes(Align align, Relation older) {
    if (!(older instanceof Align other)
        || other.isLight() && !align.getMembers().containsAll(other.getMembers())) {
      return false;
    }
    Measure now = sharedAnchor(align);
    Measure before = sharedAnchor(other);
    Measure center = Measure.center(now.axis());
    return now.axis() == before.axis() && (now == before || now == center || before == center);
  }

  @Override
  public boolean isSymmetric() {
    return true;
  }

  @Override
  public List<RelationCommand> commands() {
    return List.of(
        command(Anchor.LEFT, "Align Left", "Keeps the left edges of two or more shapes in line"),
        command(
            Anchor.CENTER_X,
            "Align Centre",
            "Keeps the centres of two or more shapes one above the other"),
        command(Anchor.RIGHT, "Align Right", "Keeps the right edges of two or more shapes in line"),
        command(Anchor.TOP, "Align Top", "Keeps the top edges of two or more shapes level"),
        command(Anchor.CENTER_Y, "Align Middle", "Keeps the centres of two or more shapes level"),
        command(
            Anchor.BOTTOM, "Align Bottom", "Keeps the bottom edges of two or more shapes level"));
  }

  private static RelationCommand command(Anchor anchor, String title, String description) {
    MenuSection section =
        Measure.of(anchor).axis() == Axis.X ? MenuSection.ALIGN_X : MenuSection.ALIGN_Y;
    return new RelationCommand(
        id(anchor), title, description, section, selection -> make(selection, anchor));
  }

  /** A guideline goes first, so that the shapes come to it. */
  private static List<Relation> make(List<Element> selection, Anchor anchor) {

    List<Element> members = MemberLists.onAxis(selection, Measure.of(anchor).axis());
    members.sort(Comparator.comparing(member -> member instanceof Shape));
    return List.of(create(anchor, members));
  }

  private static Relation create(Anchor anchor, List<Element> members) {
    Align align = FACTORY.createAlign();
    align.setAnchor(anchor);
    return MemberLists.with(align, members);
  }

  private static String id(Anchor anchor) {
    return "align-" + anchor.getLiteral();
  }

  @Override
  public String sentence(Align align, MemberNames names) {
    return names.members(align) + " are aligned by " + Phrases.anchor(align.getAnchor());
  }

  @Override
  public String summary(Align align, MemberNames names) {
    return names.summary("Align " + Phrases.anchor(align.getAnchor()).replace(" edge", ""), align);
  }

  @Override
  public String iconName(Align align) {
    return id(align.getAnchor());
  }

  @Override
  public RelationSetting setting(EAttribute attribute) {
    return attribute == Literals.ALIGN__LIGHT
        ? new RelationSetting(attribute, "Light: a member can be dragged off it", 0, 0)
        : super.setting(attribute);
  }

  @Override
  public RelationBadge draw(Align align, GuidePainter painter) {
    Measure measure = sharedAnchor(align);
    Axis axis = measure.axis();
    Axis along = Elements.other(axis);
    Box viewport = painter.surface().viewport();
    Box all = painter.members().stream().reduce(painter.focus(), Box::union);
    double position = measure.of(painter.focus());
    double clearance = GuidePainter.BADGE_CLEARANCE;
    double from = Math.max(clearance, Measure.start(along).of(all) - clearance);
    double to = Math.min(Measure.end(along).of(viewport), Measure.end(along).of(all) + OVERSHOOT);
    // A centre line shows between the members only, so that it strikes out no label.
    double resume = from;
    for (Box box :
        painter.members().stream()
            .filter(viewport::intersects)
            .sorted(Comparator.comparingDouble(Measure.start(along)::of))
            .toList()) {
      if (measure == Measure.center(axis) && Measure.size(axis).of(box) > 0) {
        painter.crossLine(axis, position, resume, Measure.start(along).of(box));
        resume = Math.max(resume, Measure.end(along).of(box));
      }
    }
    painter.crossLine(axis, position, resume, to);
    LineGlyph glyph =
        measure == Measure.start(axis)
            ? START_GLYPH
            : measure == Measure.end(axis) ? END_GLYPH : CENTER_GLYPH;
    return new RelationBadge(
        glyph.on(axis),
        "",
        GuidePainter.point(axis, position, from),
        GuidePainter.point(axis, 0, from > ESCAPE_ROOM ? -1 : 1));
  }
}
