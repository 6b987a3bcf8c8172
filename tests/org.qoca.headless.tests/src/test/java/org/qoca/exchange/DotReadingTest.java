package org.qoca.exchange;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.qoca.exchange.Samples.assertRefused;
import static org.qoca.exchange.Samples.bytes;
import static org.qoca.exchange.Samples.connector;
import static org.qoca.exchange.Samples.page;
import static org.qoca.exchange.Samples.read;
import static org.qoca.exchange.Samples.route;
import static org.qoca.exchange.Samples.shape;
import static org.qoca.exchange.Samples.text;

import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.qoca.diagram.Relations;
import org.qoca.model.Align;
import org.qoca.model.Arrow;
import org.qoca.model.Contain;
import org.qoca.model.Page;
import org.qoca.model.Shape;
import org.qoca.model.ShapeKind;
import org.qoca.model.TextAlign;
import org.qoca.scene.Box;
import org.qoca.scene.LabelMetrics;
import org.qoca.scene.Vec;

class DotReadingTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "digraph { a -> b -> c }|a>b b>c",
        "DiGraph G { a -> {b; c} -> subgraph s { d } }|a>b a>c b>d c>d",
        "digraph { a, b -> c, d }|a>c a>d b>c b>d",
        "strict graph { a -- b; b -- a; a -- a }|a>b a>a",
        "digraph { a -> b [key=1]; a -> b [key=1]; a -> b }|a>b a>b",
        "digraph { -1.5 -> .5; é_1->\"x\" + \"y\" }|-1.5>.5 é_1>xy",
        "digraph { \"say \\\"hi\\\"\" -> <h> -> \"node\" }|say \"hi\">h h>node",
        "/* c */ digraph { a /* -> x */ -> b [][color=red;style=bold,] ;; } // end|a>b",
        "digraph { subgraph s { a } subgraph s { b } c -> subgraph s {} }|c>a c>b",
        "digraph { a:p:n -> b:sw }|a>b",
      })
  void theGrammarGivesTheseEdges(String dot, String edges) throws IOException {
    assertEquals(
        edges,
        page(dot).getConnectors().stream()
            .map(edge -> edge.getSource().getId() + ">" + edge.getTarget().getId())
            .collect(Collectors.joining(" ")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "digraph { a -> |line 1: the file is truncated",
        "digraph { a [label=\"x }|string that starts here is not closed",
        "digraph { a [label=<<b> }|HTML label that starts here is not closed",
        "graph { a -> b }|written '--'",
        "digraph { a -> b-c }|unexpected character '-'",
        "digraph { a = }|expected a name or a value but found '}'",
        "digraph { } }|expected 'graph' or 'digraph'",
      })
  void aFaultIsNamed(String dot, String cause) {
    assertRefused(cause, bytes(dot), "a.gv");
  }

  @Test
  void defaultsApplyFromWhereTheyStandAndWithinTheirSubgraph() throws IOException {
    Page page =
        page("# 1 \"cpp\"\ngraph { a; node [shape=box]; b; { node [shape=diamond] c; a } d }");
    assertEquals(
        List.of(ShapeKind.ELLIPSE, ShapeKind.RECTANGLE, ShapeKind.DIAMOND, ShapeKind.RECTANGLE),
        page.getShapes().stream().map(Shape::getKind).toList());
  }

  @Test
  void labelsUndoEscapesAndEntities() throws IOException {
    Page page =
        page(
            "digraph G { a [label=\"\\N of \\G\\lC:\\\\new &amp; &#945;\\l\"]; a -> b [label=\"\\E\\\n!\"] }");
    assertEquals("a of G\nC:\\new & α", shape(page, "a").getLabel());
    assertEquals(TextAlign.LEFT, shape(page, "a").getTextAlign());
    assertEquals("a->b!", connector(page, "e1").getLabel());
  }

  @Test
  void coloursAndArrowsAreThoseOfGraphviz() throws IOException {
    Page page =
        page(
            "digraph { a [style=filled, color=green]; b [style=filled, fillcolor=\"0,1,1\", color=gray50];"
                + " a -> b [dir=both, arrowhead=empty, arrowtail=odot]; b -> a [dir=none] }");
    assertEquals("#00ff00", shape(page, "a").getFill());
    assertEquals("#ff0000", shape(page, "b").getFill());
    assertEquals("#808080", shape(page, "b").getStroke());
    assertEquals(Arrow.HOLLOW_TRIANGLE, connector(page, "e1").getTargetArrow());
    assertEquals(Arrow.HOLLOW_CIRCLE, connector(page, "e1").getSourceArrow());
    assertEquals(Arrow.NONE, connector(page, "e2").getTargetArrow());
  }

  @Test
  void recordFieldsTileTheirNodeAndTakeEdges() throws IOException {
    Page page =
        page("digraph { r [shape=record, label=\"<a> x \\| y|{<b> top|<c> low}\"]; r:c -> s }");
    Box left = Box.of(shape(page, "r:a"));
    Box top = Box.of(shape(page, "r:b"));
    Box low = Box.of(shape(page, "r:c"));
    assertEquals("x | y", shape(page, "r:a").getLabel());
    assertEquals(Box.of(shape(page, "r")), left.union(top).union(low));
    assertEquals(ShapeKind.GROUP, shape(page, "r:a").getParent().getKind());
    assertEquals(left.right(), top.x());
    assertEquals(top.bottom(), low.y());
    assertEquals("r", connector(page, "e1").getSource().getId());
    assertEquals(0, route(page, "e1").get(0).distance(low.at(0.5, 1)), 1);
  }

  @Test
  void tableCellsSpanAndHoldTheirText() throws IOException {
    Page page = page(text("kitchen.gv"));
    Shape head = shape(page, "menu:1");
    assertEquals("Menu & prices", head.getLabel());
    assertEquals("#e6e6e6", head.getFill());
    assertEquals("fish\nof the day", shape(page, "menu:fish").getLabel());
    assertEquals(Box.of(shape(page, "menu")).width(), head.getWidth(), 1e-6);
    for (Shape cell : page.getShapes()) {
      assertTrue(LabelMetrics.textSize(cell).x() <= cell.getWidth(), cell.getId());
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"TB", "LR", "BT", "RL"})
  void clustersAndRanksBecomeRelationsThatHold(String direction) throws IOException {
    Page page = page(text("kitchen.gv").replace("compound=true", "rankdir=" + direction));
    assertEquals(3, page.getRelations().stream().filter(Contain.class::isInstance).count());
    assertEquals(2, page.getRelations().stream().filter(Align.class::isInstance).count());
    assertEquals(List.of(), Relations.broken(page));
    assertEquals("cluster_hot", shape(page, "fry").getParent().getId());
    assertEquals("cluster_back", shape(page, "cluster_hot").getParent().getId());
  }

  @Test
  void aCompoundEdgeEndsOnTheCluster() throws IOException {
    Page page =
        page("digraph { compound=true; subgraph cluster_x { b } a -> b [lhead=cluster_x] }");
    assertEquals("cluster_x", connector(page, "e1").getTarget().getId());
    assertEquals(shape(page, "cluster_x").getY(), route(page, "e1").get(1).y(), 1);
  }

  @Test
  void positionsAreTakenInPointsOrInInches() throws IOException {
    assertEquals(new Vec(200, -50), apart("graph { a [pos=\"100,100\"]; b [pos=\"300,150\"] }"));
    assertEquals(new Vec(144, -72), apart("graph { a [pos=\"0,0!\"]; b [pos=\"2,1!\"]; c }"));
  }

  @Test
  void aGivenSplineIsFollowed() throws IOException {
    Page page =
        page(
            "digraph { bb=\"0,0,200,200\"; a [pos=\"30,180\"]; b [pos=\"30,20\"];"
                + " a -> b [pos=\"e,50,30 50,170 150,130 150,70 60,35\"] }");
    assertEquals(List.of(new Vec(150, 70), new Vec(150, 130)), route(page, "e1").subList(1, 3));
  }

  @Test
  void eachGraphIsAPage() throws IOException {
    List<Page> pages = read("graph one { a } digraph { }").document().getPages();
    assertEquals(List.of("one", "Page 2"), pages.stream().map(Page::getName).toList());
  }

  @Test
  void theDeclaredCharsetIsUsed() throws IOException {
    byte[] big5 = "graph { charset=\"big-5\"; a [label=\"中文\"] }".getBytes("Big5");
    assertEquals("中文", shape(read(big5).document().getPages().get(0), "a").getLabel());
  }

  private static Vec apart(String dot) throws IOException {
    Page page = page(dot);
    return Box.of(shape(page, "b")).center().minus(Box.of(shape(page, "a")).center());
  }
}
