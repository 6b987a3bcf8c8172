package org.qoca.diagram.internal.relations;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.jdt.annotation.Nullable;
import org.qoca.diagram.Condition;
import org.qoca.diagram.LineGlyph;
import org.qoca.diagram.Measure;
import org.qoca.diagram.RelationBadge;
import org.qoca.diagram.RelationCommand;
import org.qoca.diagram.RelationCommand.MenuSection;
import org.qoca.diagram.RelationSetting;
import org.qoca.diagram.internal.structure.Elements;
import org.qoca.model.Axis;
import org.qoca.model.Comparison;
import org.qoca.model.Contain;
import org.qoca.model.Element;
import org.qoca.model.QocaPackage.Literals;
import org.qoca.model.Relation;
import org.qoca.model.Shape;
import org.qoca.model.ShapeKind;
import org.qoca.model.support.Limits;
import org.qoca.scene.GeometrySource;

/** The first member encloses the others, with padding all round and beside its header. */
final class ContainKind extends RelationKind<Contain> {
  private static final String ID = "contain";
  private static final LineGlyph GLYPH =
      LineGlyph.parse("-2,-4 -5,-4 -5,4 -2,4; 2,-4 5,-4 5,4 2,4; -1,-1 1,-1 1,1 -1,1 -1,-1");

  /** The guide runs within the padding, and at most this many screen pixels inside the outline. */
  private static final double MAX_INSET = 4;

  ContainKind() {
    super(Literals.CONTAIN);
  }

  @Override
  List<Condition> conditions(Contain contain, GeometrySource geometry) {
    Shape outer = (Shape) contain.getMembers().get(0);
    List<Condition> conditions = new ArrayList<>();
    for (Element inner : MemberLists.allButFirst(contain.getMembers())) {
      for (Axis axis : Axis.VALUES) {
        Measure start = Measure.start(axis);
        Measure end = Measure.end(axis);
        double before = contain.getPadding() + Elements.headerDepth(outer, start);
        double after = contain.getPadding() + Elements.headerDepth(outer, end);
        conditions.add(Condition.between(outer, start, inner, start, Comparison.AT_LEAST, before));
        conditions.add(Condition.between(inner, end, outer, end, Comparison.AT_LEAST, after));
      }
    }
    return conditions;
  }

  @Override
  public boolean dependsOnAttributes(Contain contain, Shape member) {
    return container(contain) == member;
  }

  @Override
  List<Element> references(List<Element> members) {
    return MemberLists.allButFirst(members);
  }

  @Override
  public ResizeRule resizeRule() {
    return ResizeRule.RESIZES;
  }

  @Override
  public @Nullable Shape container(Contain contain) {
    return MemberLists.firstShape(contain);
  }

  @Override
  public boolean nestsMembers() {
    return true;
  }

  @Override
  public boolean letsGroupShrink(Contain contain, Shape group) {
    return container(contain) != group
        || contain.getPadding() <= 0
            && contain.getMembers().stream()
                .skip(1)
                .allMatch(member -> ((Shape) member).getParent() == group);
  }

  @Override
  boolean toleratesLoss(Contain contain, List<Element> rest) {
    return super.toleratesLoss(contain, rest) && rest.get(0) == contain.getMembers().get(0);
  }

  @Override
  public boolean survivesBreakingFree() {
    return true;
  }

  @Override
  public List<RelationCommand> commands() {
    return List.of(
        new RelationCommand(
            ID,
            "Contain",
            "Has the largest of two or more shapes grow round the others",
            MenuSection.PLACE,
            ContainKind::make));
  }

  /** A container encloses other kinds of shape; otherwise the largest shape does. */
  private static List<Relation> make(List<Element> selection) {
    List<Shape> shapes = MemberLists.shapes(selection);
    if (shapes.isEmpty()) {
      return List.of();
    }
    Shape outer =
        Collections.max(
            shapes,
            Comparator.comparing((Shape shape) -> shape.getKind() == ShapeKind.CONTAINER)
                .thenComparingDouble(shape -> shape.getWidth() * shape.getHeight()));
    return List.of(
        MemberLists.with(FACTORY.createContain(), MemberLists.startingWith(outer, shapes)));
  }

  @Override
  public String sentence(Contain contain, MemberNames names) {
    return names.member(contain, 0)
        + " contains "
        + names.list(MemberLists.allButFirst(contain.getMembers()));
  }

  @Override
  public String summary(Contain contain, MemberNames names) {
    return names.summary("Contain", contain);
  }

  @Override
  public String iconName(Contain contain) {
    return ID;
  }

  @Override
  public RelationBadge draw(Contain contain, GuidePainter painter) {
    double inset = Math.min(MAX_INSET, contain.getPadding() * painter.surface().zoom());
    painter.surface().box(painter.members().get(0).grown(-inset));
    return painter.cornerBadge(GLYPH);
  }

  @Override
  public RelationSetting setting(EAttribute attribute) {
    return new RelationSetting(attribute, "Padding", 0, Limits.MAGNITUDE);
  }
}
