package org.qoca.scene.internal;

import java.util.ArrayList;
import java.util.List;
import org.qoca.model.ShapeKind;
import org.qoca.scene.Box;
import org.qoca.scene.Contour;
import org.qoca.scene.Vec;

/**
 * The paths of one built-in kind of shape at one size, pointing east, with its top left corner at
 * the origin.
 *
 * @param body the outline, which is filled and which connectors attach to
 * @param details further strokes
 * @param textArea where a label stays clear of both
 */
public record ShapePaths(Contour body, Contour details, Box textArea) {
  // These caps, in pixels, keep the details of a large shape from growing with it.

  /** Of a cylinder's lid, a note's fold, a cube's side and a folder's tab. */
  private static final double MAX_DETAIL_DEPTH = 14;

  /** Of the lower edge of a document. */
  private static final double MAX_WAVE_HEIGHT = 10;

  /** Of the side bars of a process. */
  private static final double MAX_BAR_WIDTH = 12;

  /** Of a folder. */
  private static final double MAX_TAB_WIDTH = 50;

  /** Of a parallelogram and its kin. */
  private static final double MAX_SLANT = 20;

  private static final double DOUBLE_OUTLINE_GAP = 4;
  private static final double MAX_CONTAINER_RADIUS = 6;

  /** Where the lobes of a cloud meet, clockwise, as x and y in a unit box. */
  private static final double[] CLOUD_NOTCHES = {
    0.17, 0.36, 0.47, 0.16, 0.78, 0.3, 0.86, 0.74, 0.56, 0.86, 0.2, 0.8
  };

  static ShapePaths of(ShapeKind kind, double w, double h, double cornerRadius) {
    Box box = new Box(0, 0, w, h);
    double slant = Math.min(MAX_SLANT, w / 4);
    Box narrowed = new Box(slant * 0.75, 0, w - 1.5 * slant, h);
    double cut = Math.min(w, h) * 0.29;
    return switch (kind) {
      case RECTANGLE, TEXT, GROUP, LIFELINE -> plain(Contour.polygon(box.corners()), box);
      case CONTAINER -> plain(rounded(box, Math.min(cornerRadius, MAX_CONTAINER_RADIUS)), box);
      case ROUNDED_BOX ->
          plain(
              rounded(box, cornerRadius),
              inset(box, 0.15 * Math.max(0, Math.min(cornerRadius, Math.min(w, h) / 2)), 0));
      case ELLIPSE, JOINT -> plain(ellipse(box), scaled(box, 0.75));
      case DOUBLE_ELLIPSE -> {
        Box inner = box.grown(-Math.min(DOUBLE_OUTLINE_GAP, Math.min(w, h) / 5));
        yield new ShapePaths(ellipse(box), ellipse(inner), scaled(inner, 0.75));
      }
      case DIAMOND -> plain(polygon(w / 2, 0, w, h / 2, w / 2, h, 0, h / 2), scaled(box, 0.55));
      case PARALLELOGRAM -> plain(polygon(slant, 0, w, 0, w - slant, h, 0, h), narrowed);
      case TRAPEZOID -> plain(polygon(slant, 0, w - slant, 0, w, h, 0, h), narrowed);
      case HEXAGON ->
          plain(
              polygon(slant, 0, w - slant, 0, w, h / 2, w - slant, h, slant, h, 0, h / 2),
              narrowed);
      case STEP ->
          plain(
              polygon(0, 0, w - slant, 0, w, h / 2, w - slant, h, 0, h, slant, h / 2),
              inset(box, slant, 0));
      case OCTAGON ->
          plain(
              polygon(
                  cut, 0, w - cut, 0, w, cut, w, h - cut, w - cut, h, cut, h, 0, h - cut, 0, cut),
              box.grown(-cut / 3));
      case TRIANGLE -> plain(polygon(0, 0, w, h / 2, 0, h), new Box(0, h / 4, w * 0.55, h / 2));
      case LINE -> plain(w >= h ? line(0, h / 2, w, h / 2) : line(w / 2, 0, w / 2, h), box);
      case CYLINDER -> cylinder(w, h);
      case DOCUMENT -> document(w, h);
      case NOTE -> note(w, h);
      case PROCESS -> process(box);
      case CLOUD -> cloud(box);
      case ACTOR -> actor(box);
      case CUBE -> cube(w, h);
      case FOLDER -> folder(w, h);
    };
  }

  /** The title band of a container whose header is at the top. */
  static Contour header(double w, double h, double depth, double cornerRadius) {
    double radius = Math.max(0, Math.min(cornerRadius, MAX_CONTAINER_RADIUS));
    if (depth >= h - radius) {
      return rounded(new Box(0, 0, w, h), radius);
    }
    double r = Math.min(Math.min(radius, depth), Math.min(w, h) / 2);
    return new Contour.Builder()
        .move(0, depth)
        .line(0, r)
        .arc(0, 0, r, 0)
        .line(w - r, 0)
        .arc(w, 0, w, r)
        .line(w, depth)
        .close()
        .build();
  }

  static Contour rounded(Box box, double radius) {
    double r = Math.min(radius, Math.min(box.width(), box.height()) / 2);
    if (r <= 0) {
      return Contour.polygon(box.corners());
    }
    double left = box.x();
    double top = box.y();
    double right = box.right();
    double bottom = box.bottom();
    return new Contour.Builder()
        .move(left + r, top)
        .line(right - r, top)
        .arc(right, top, right, top + r)
        .line(right, bottom - r)
        .arc(right, bottom, right - r, bottom)
        .line(left + r, bottom)
        .arc(left, bottom, left, bottom - r)
        .line(left, top + r)
        .arc(left, top, left + r, top)
        .close()
        .build();
  }

  private static ShapePaths cylinder(double w, double h) {
    double r = Math.min(Math.min(MAX_DETAIL_DEPTH, w / 7), h / 5);
    Contour body =
        new Contour.Builder()
            .move(0, r)
            .arc(0, 0, w / 2, 0)
            .arc(w, 0, w, r)
            .line(w, h - r)
            .arc(w, h, w / 2, h)
            .arc(0, h, 0, h - r)
            .close()
            .build();
    Contour rim =
        new Contour.Builder().move(0, r).arc(0, 2 * r, w / 2, 2 * r).arc(w, 2 * r, w, r).build();
    return new ShapePaths(body, rim, new Box(0, 2 * r, w, h - 2.5 * r));
  }

  private static ShapePaths document(double w, double h) {
    double wave = Math.min(MAX_WAVE_HEIGHT, h / 8);
    double mean = h - wave;
    Contour body =
        new Contour.Builder()
            .move(0, 0)
            .line(w, 0)
            .line(w, mean)
            .quad(new Vec(0.75 * w, mean - 2 * wave), new Vec(w / 2, mean))
            .quad(new Vec(0.25 * w, mean + 2 * wave), new Vec(0, mean))
            .close()
            .build();
    return plain(body, new Box(0, 0, w, h - 1.5 * wave));
  }

  private static ShapePaths note(double w, double h) {
    double fold = Math.min(MAX_DETAIL_DEPTH, Math.min(w, h) / 3);
    return new ShapePaths(
        polygon(0, 0, w - fold, 0, w, fold, w, h, 0, h),
        line(w - fold, 0, w - fold, fold, w, fold),
        inset(new Box(0, 0, w, h), fold / 2, 0));
  }

  private static ShapePaths process(Box box) {
    double bar = Math.min(MAX_BAR_WIDTH, box.width() / 10);
    double far = box.width() - bar;
    Contour bars =
        new Contour.Builder()
            .move(bar, 0)
            .line(bar, box.height())
            .move(far, 0)
            .line(far, box.height())
            .build();
    return new ShapePaths(Contour.polygon(box.corners()), bars, inset(box, bar, 0));
  }

  private static ShapePaths cloud(Box box) {
    List<Vec> notches = vertices(CLOUD_NOTCHES);
    Contour.Builder lobes = new Contour.Builder().move(notches.get(0));
    for (int i = 0; i < notches.size(); i++) {
      Vec from = notches.get(i);
      Vec to = notches.get((i + 1) % notches.size());
      Vec out = from.minus(to).normal().times(0.56);
      lobes.curve(from.plus(out), to.plus(out), to);
    }
    Contour body = lobes.close().build();
    Box extent = Box.around(body.flattened().get(0));
    return plain(
        body.map(
            p ->
                box.at(
                    (p.x() - extent.x()) / extent.width(), (p.y() - extent.y()) / extent.height())),
        scaled(box, 0.6));
  }

  /**
   * The body is the head alone; {@link OutlineSpec} attaches connectors to the actor's whole box.
   */
  private static ShapePaths actor(Box box) {
    double head = Math.min(box.width() * 0.6, box.height() * 0.28);
    Vec hip = box.at(0.5, 0.66);
    Contour limbs =
        new Contour.Builder()
            .move(box.centerX(), head)
            .line(hip)
            .move(box.at(0, 0.4))
            .line(box.at(1, 0.4))
            .move(box.at(0, 1))
            .line(hip)
            .line(box.at(1, 1))
            .build();
    return new ShapePaths(ellipse(new Box(box.centerX() - head / 2, 0, head, head)), limbs, box);
  }

  private static ShapePaths cube(double w, double h) {
    double d = Math.min(MAX_DETAIL_DEPTH, Math.min(w, h) / 4);
    Contour edges =
        new Contour.Builder()
            .move(0, d)
            .line(w - d, d)
            .line(w - d, h)
            .move(w - d, d)
            .line(w, 0)
            .build();
    return new ShapePaths(
        polygon(0, d, d, 0, w, 0, w, h - d, w - d, h, 0, h), edges, new Box(0, d, w - d, h - d));
  }

  private static ShapePaths folder(double w, double h) {
    double depth = Math.min(MAX_DETAIL_DEPTH, h / 4);
    double tab = Math.min(MAX_TAB_WIDTH, w * 0.4);
    return new ShapePaths(
        polygon(0, 0, tab, 0, tab + depth / 2, depth, w, depth, w, h, 0, h),
        line(0, depth, tab + depth / 2, depth),
        new Box(0, depth, w, h - depth));
  }

  private static ShapePaths plain(Contour body, Box textArea) {
    return new ShapePaths(body, Contour.EMPTY, textArea);
  }

  private static Contour ellipse(Box box) {
    return new Contour.Builder().ellipse(box).build();
  }

  private static Box scaled(Box box, double factor) {
    return Box.centered(box.center(), box.width() * factor, box.height() * factor);
  }

  private static Box inset(Box box, double dx, double dy) {
    return Box.centered(box.center(), box.width() - 2 * dx, box.height() - 2 * dy);
  }

  static Contour polygon(double... xy) {
    return Contour.polygon(vertices(xy));
  }

  static Contour line(double... xy) {
    return Contour.polyline(vertices(xy));
  }

  private static List<Vec> vertices(double[] xy) {
    List<Vec> vertices = new ArrayList<>();
    for (int i = 0; i < xy.length; i += 2) {
      vertices.add(new Vec(xy[i], xy[i + 1]));
    }
    return vertices;
  }
}
