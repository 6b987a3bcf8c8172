package org.qoca.editor.internal.palette;

import java.util.List;
import java.util.stream.Stream;
import org.qoca.editor.internal.figures.MarkBuilder;
import org.qoca.editor.internal.figures.ToolGlyph;
import org.qoca.editor.internal.requests.ShapeDefaults;
import org.qoca.editor.internal.tools.CanvasTool;
import org.qoca.editor.internal.tools.ConnectorTool;
import org.qoca.editor.internal.tools.GuidelineTool;
import org.qoca.editor.internal.tools.PanTool;
import org.qoca.editor.internal.tools.SelectTool;
import org.qoca.editor.internal.tools.ShapeTool;
import org.qoca.editor.internal.viewer.DiagramViewer;
import org.qoca.model.Axis;
import org.qoca.model.QocaFactory;
import org.qoca.model.Routing;
import org.qoca.model.Shape;
import org.qoca.model.ShapeKind;
import org.qoca.scene.Box;
import org.qoca.scene.Contour;
import org.qoca.scene.Mark;
import org.qoca.scene.Rgba;
import org.qoca.scene.Scene;
import org.qoca.scene.Theme;
import org.qoca.scene.Vec;

/** What the palette offers, in groups. */
final class PaletteItems {
  private static final double LINE = 1.3;

  private final DiagramViewer viewer;

  PaletteItems(DiagramViewer viewer) {
    this.viewer = viewer;
  }

  List<List<PaletteItem>> groups(SelectTool select) {
    return List.of(
        List.of(
            symbol("Select", select, ToolGlyph.POINTER, Axis.X),
            symbol("Pan", new PanTool(viewer), ToolGlyph.HAND, Axis.X)),
        List.of(
            shape("Rectangle", ShapeKind.RECTANGLE, 20, 14),
            shape("Rounded box", ShapeKind.ROUNDED_BOX, 20, 14),
            shape("Ellipse", ShapeKind.ELLIPSE, 22, 16),
            shape("Diamond", ShapeKind.DIAMOND, 22, 18),
            shape("Parallelogram", ShapeKind.PARALLELOGRAM, 22, 14),
            new PaletteItem(
                "Text",
                new ShapeTool(viewer, ShapeKind.TEXT),
                (marks, center, ink) ->
                    marks.path(
                        ToolGlyph.TEXT.along(center, new Vec(1.6, 0)),
                        Rgba.TRANSPARENT,
                        MarkBuilder.solid(ink, LINE))),
            shape("Container", ShapeKind.CONTAINER, 20, 18),
            shape("Note", ShapeKind.NOTE, 16, 18)),
        List.of(
            symbol(
                "Straight connector",
                new ConnectorTool(viewer, Routing.STRAIGHT),
                ToolGlyph.STRAIGHT,
                Axis.X),
            symbol(
                "Right-angled connector",
                new ConnectorTool(viewer, Routing.ORTHOGONAL),
                ToolGlyph.ORTHOGONAL,
                Axis.X),
            symbol(
                "Curved connector",
                new ConnectorTool(viewer, Routing.CURVED),
                ToolGlyph.CURVED,
                Axis.X)),
        List.of(
            symbol(
                "Vertical guideline",
                new GuidelineTool(viewer, Axis.X),
                ToolGlyph.GUIDELINE,
                Axis.X),
            symbol(
                "Horizontal guideline",
                new GuidelineTool(viewer, Axis.Y),
                ToolGlyph.GUIDELINE,
                Axis.Y)),
        List.of(
            shape("Double ellipse", ShapeKind.DOUBLE_ELLIPSE, 20, 20),
            shape("Hexagon", ShapeKind.HEXAGON, 22, 16),
            shape("Cylinder", ShapeKind.CYLINDER, 16, 20),
            shape("Document", ShapeKind.DOCUMENT, 20, 16),
            shape("Process", ShapeKind.PROCESS, 22, 14),
            shape("Triangle", ShapeKind.TRIANGLE, 16, 18),
            shape("Cloud", ShapeKind.CLOUD, 24, 16),
            shape("Actor", ShapeKind.ACTOR, 12, 22),
            shape("Lifeline", ShapeKind.LIFELINE, 16, 22)));
  }

  private static PaletteItem symbol(String name, CanvasTool tool, ToolGlyph symbol, Axis axis) {
    return new PaletteItem(
        name,
        tool,
        (marks, center, ink) ->
            marks.path(symbol.at(center, axis), Rgba.TRANSPARENT, MarkBuilder.solid(ink, LINE)));
  }

  /** The icon is the shape itself, drawn small by the scene. */
  private PaletteItem shape(String name, ShapeKind kind, double width, double height) {
    double shrink =
        kind == ShapeKind.DOUBLE_ELLIPSE ? 1.5 : kind == ShapeKind.ROUNDED_BOX ? 2.2 : 5;
    Shape preview =
        ShapeDefaults.preview(kind, Box.centered(Vec.ZERO, width * shrink, height * shrink));
    List<Contour> contours =
        new Scene(QocaFactory.eINSTANCE.createPage(), Theme.LIGHT)
            .draw(preview).marks().stream()
                .flatMap(
                    mark ->
                        mark instanceof Mark.Path path && path.pen().isVisible()
                            ? Stream.of(path.contour())
                            : Stream.empty())
                .toList();
    return new PaletteItem(
        name,
        new ShapeTool(viewer, kind),
        (marks, center, ink) ->
            contours.forEach(
                contour ->
                    marks.path(
                        contour.map(point -> center.plus(point.times(1 / shrink))),
                        Rgba.TRANSPARENT,
                        MarkBuilder.solid(ink, LINE))));
  }
}
