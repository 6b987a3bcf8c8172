package org.qoca.diagram.internal.relations;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.jdt.annotation.Nullable;
import org.qoca.diagram.Condition;
import org.qoca.diagram.LineGlyph;
import org.qoca.diagram.RelationBadge;
import org.qoca.diagram.RelationCommand;
import org.qoca.diagram.RelationCommand.MenuSection;
import org.qoca.diagram.RelationSetting;
import org.qoca.diagram.internal.structure.Elements;
import org.qoca.diagram.internal.structure.StackOrder;
import org.qoca.model.Axis;
import org.qoca.model.Element;
import org.qoca.model.Page;
import org.qoca.model.QocaPackage.Literals;
import org.qoca.model.Relation;
import org.qoca.model.Shape;
import org.qoca.model.ShapeKind;
import org.qoca.model.Stack;
import org.qoca.model.StackFlow;
import org.qoca.model.support.Limits;
import org.qoca.scene.Box;
import org.qoca.scene.GeometrySource;

/** The first member lays out the others as a row, a column or a grid, and hugs them. */
final class StackKind extends RelationKind<Stack> {
  private static final LineGlyph LINE_GLYPH =
      LineGlyph.parse("-5,-4 -1,-4 -1,4 -5,4 -5,-4; 1,-4 5,-4 5,4 1,4 1,-4");
  private static final LineGlyph GRID_GLYPH =
      LineGlyph.parse("-4,-4 4,-4 4,4 -4,4 -4,-4; 0,-4 0,4; -4,0 4,0");

  /** More columns are taken for a typing error. */
  private static final int MAX_COLUMNS = 1000;

  StackKind() {
    super(Literals.STACK);
  }

  @Override
  List<Condition> conditions(Stack stack, GeometrySource geometry) {
    return StackConditions.of(stack);
  }

  @Override
  public boolean dependsOnAttributes(Stack stack, Shape member) {
    return container(stack) == member || member.getKind() == ShapeKind.CONTAINER;
  }

  @Override
  List<Element> references(List<Element> members) {
    return List.of();
  }

  @Override
  public ResizeRule resizeRule() {
    return ResizeRule.SPACES;
  }

  @Override
  public @Nullable Shape container(Stack stack) {
    return MemberLists.firstShape(stack);
  }

  @Override
  public boolean hugsMembers() {
    return true;
  }

  @Override
  public List<Condition> hugConditions(Stack stack, Axis axis) {
    return StackConditions.hugging(stack, axis);
  }

  @Override
  public boolean nestsMembers() {
    return true;
  }

  @Override
  boolean toleratesLoss(Stack stack, List<Element> rest) {
    return !rest.isEmpty() && rest.get(0) == stack.getMembers().get(0);
  }

  /** A stack says all there is to say about where its members lie within it. */
  @Override
  public boolean supersedes(Stack stack, Relation older) {
    if (RelationKinds.containerOf(older) != null) {
      return RelationKinds.containerOf(older) == container(stack);
    }
    return older.getMembers().size() > 1
        && MemberLists.allButFirst(stack.getMembers()).containsAll(older.getMembers())
        && RelationCompiler.tiesPositions(older);
  }

  @Override
  public int insertionIndex(Stack stack, Shape entering) {
    List<Shape> members = MemberLists.shapes(MemberLists.allButFirst(stack.getMembers()));
    return 1 + StackOrder.slot(stack.getFlow(), members, Set.of(), Box.of(entering).center());
  }

  @Override
  public List<RelationCommand> commands() {
    return List.of(
        command(StackFlow.ROW, "Stack in a Row", "side by side"),
        command(StackFlow.COLUMN, "Stack in a Column", "one above the other"),
        command(StackFlow.GRID, "Stack in a Grid", "in rows and columns"));
  }

  private static RelationCommand command(StackFlow flow, String title, String where) {
    return new RelationCommand(
        id(flow),
        title,
        "Has a container keep its shapes, or the selected ones, " + where,
        MenuSection.STACK,
        selection -> make(selection, flow));
  }

  /** Shapes without a container of their own get a new one, which is in no page yet. */
  private static List<Relation> make(List<Element> selection, StackFlow flow) {
    List<Shape> roots = Elements.roots(selection);
    if (roots.isEmpty() || roots.size() == 1 && roots.get(0).getKind() != ShapeKind.CONTAINER) {
      return List.of();
    }
    Stack stack = FACTORY.createStack();
    stack.setFlow(flow);
    Shape container = roots.size() == 1 ? roots.get(0) : newContainer(roots, stack);
    List<Shape> members =
        StackOrder.sorted(flow, roots.size() == 1 ? childrenOf(container) : roots);
    if (flow == StackFlow.GRID) {
      stack.setColumns(StackOrder.columns(members));
    }
    if (members.size() > 1) {
      Axis axis = flow == StackFlow.COLUMN ? Axis.Y : Axis.X;
      List<Shape> line = flow == StackFlow.GRID ? members.subList(0, 2) : members;
      double gap =
          Math.rint(
              IntStream.range(1, line.size())
                  .mapToDouble(
                      i -> Elements.gap(Box.of(line.get(i - 1)), Box.of(line.get(i)), axis))
                  .average()
                  .orElseThrow());
      stack.setGap(gap >= 0 ? gap : stack.getGap());
    }
    return List.of(MemberLists.with(stack, MemberLists.startingWith(container, members)));
  }

  private static List<Shape> childrenOf(Shape container) {
    return container.eContainer() instanceof Page page
        ? page.getShapes().stream()
            .filter(shape -> shape.getParent() == container && !shape.isHidden())
            .toList()
        : List.of();
  }

  private static Shape newContainer(List<Shape> members, Stack stack) {
    Shape container = FACTORY.createShape();
    container.setKind(ShapeKind.CONTAINER);
    Box box =
        members.stream().map(Box::of).reduce(Box::union).orElseThrow().grown(stack.getPadding());
    container.setX(box.x());
    container.setY(box.y() - container.getHeaderSize());
    container.setWidth(box.width());
    container.setHeight(box.height() + container.getHeaderSize());
    return container;
  }

  private static String id(StackFlow flow) {
    return "stack-" + flow.getLiteral();
  }

  @Override
  public String sentence(Stack stack, MemberNames names) {
    List<Element> members = MemberLists.allButFirst(stack.getMembers());
    return names.member(stack, 0)
        + " stacks "
        + (members.isEmpty() ? "what is put into it" : names.list(members))
        + " in a "
        + stack.getFlow().getLiteral();
  }

  @Override
  public String summary(Stack stack, MemberNames names) {
    return names.summary("Stack in a " + stack.getFlow().getLiteral(), stack);
  }

  @Override
  public String iconName(Stack stack) {
    return id(stack.getFlow());
  }

  @Override
  public RelationBadge draw(Stack stack, GuidePainter painter) {
    LineGlyph glyph =
        switch (stack.getFlow()) {
          case ROW -> LINE_GLYPH;
          case COLUMN -> LINE_GLYPH.on(Axis.Y);
          case GRID -> GRID_GLYPH;
        };
    return new GuidePainter(painter.surface(), painter.members(), painter.members().get(0))
        .cornerBadge(glyph);
  }

  @Override
  public RelationSetting setting(EAttribute attribute) {
    boolean count = attribute == Literals.STACK__COLUMNS;
    return new RelationSetting(
        attribute, Phrases.label(attribute), count ? 1 : 0, count ? MAX_COLUMNS : Limits.MAGNITUDE);
  }
}
