package org.qoca.diagram;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.Nullable;
import org.qoca.diagram.DrawingStructure.AdjoiningCells;
import org.qoca.diagram.Legibility.Flaw;
import org.qoca.diagram.Legibility.FlawKind;
import org.qoca.diagram.internal.structure.Adjacency;
import org.qoca.diagram.internal.structure.Footprint;
import org.qoca.model.Connector;
import org.qoca.model.Graphic;
import org.qoca.model.Page;
import org.qoca.model.Shape;
import org.qoca.scene.Box;
import org.qoca.scene.BoxIndex;
import org.qoca.scene.Route;
import org.qoca.scene.Scene;
import org.qoca.scene.Theme;
import org.qoca.scene.Vec;

/**
 * Judges an arrangement of a page by what it has made worse. Shapes that were apart must be so
 * still, what was inside must be inside, cells must abut, and messages must keep their order and
 * their frames. No kind of flaw of lines and labels may be more frequent. Elements are matched by
 * id.
 */
public final class HarmCheck {
  /** Pixels by which boxes may touch or stick out. */
  private static final double SLACK = 1;

  /** Messages this many pixels apart, or less, may be meant to be simultaneous. */
  private static final double SIMULTANEOUS = 10;

  /** New routes can get in the way of others, which then need new ones too. */
  private static final int MAX_REROUTES = 3;

  /** Routing a larger tangle, only to count its flaws, would take far longer than arranging it. */
  private static final int MAX_CONNECTORS = 2000;

  private final Page before;
  private final DrawingStructure structure;
  private @Nullable Scene sceneBefore;
  private @Nullable List<Flaw> flawsBefore;

  /** The page must stay as it is while this is in use. */
  public HarmCheck(Page before) {
    this.before = before;
    structure = DrawingStructure.of(before);
  }

  /** Returns a sentence about what is not checked on this page, if there is anything. */
  public Optional<String> omission() {
    return before.getConnectors().size() <= MAX_CONNECTORS
        ? Optional.empty()
        : Optional.of(
            "Lines and labels were not checked, since the page has more than "
                + MAX_CONNECTORS
                + " connectors.");
  }

  /** Gives new routes to the connectors that are in the way, and returns the harm that remains. */
  public List<Harm> harmsAfterRerouting(Page after) {
    List<Harm> harms = harms(after);
    Set<Connector> rerouted = new LinkedHashSet<>();
    for (int round = 0; round < MAX_REROUTES && rerouted.addAll(Harm.linesIn(harms)); round++) {
      new Scene(after, Theme.LIGHT).reroute(rerouted);
      harms = harms(after);
    }
    return harms;
  }

  /** Returns the harm to shapes and order; if there is none, that to lines and labels. */
  public List<Harm> harms(Page after) {
    Map<String, Graphic> now = new HashMap<>();
    after.getShapes().forEach(shape -> now.put(shape.getId(), shape));
    after.getConnectors().forEach(line -> now.put(line.getId(), line));
    Map<Shape, Shape> shapes = new LinkedHashMap<>();
    for (Shape was : before.getShapes()) {
      if (Adjacency.isDrawn(was) && now.get(was.getId()) instanceof Shape shape) {
        shapes.put(was, shape);
      }
    }
    Map<Shape, Box> bodies = new HashMap<>();
    shapes.forEach((was, shape) -> bodies.put(was, Footprint.of(shape, Box.of(shape)).body()));
    List<Harm> harms = new ArrayList<>();
    addShapeHarms(shapes, bodies, harms);
    if (!harms.isEmpty()) {
      return harms;
    }
    Scene scene = new Scene(after, Theme.LIGHT);
    addOrderHarms(scene, now, bodies, harms);
    if (harms.isEmpty() && omission().isEmpty()) {
      addLineHarms(Legibility.flaws(scene, after, true), harms);
    }
    return harms;
  }

  private void addShapeHarms(Map<Shape, Shape> shapes, Map<Shape, Box> bodies, List<Harm> harms) {
    BoxIndex<Shape> seen = new BoxIndex<>();
    shapes.forEach(
        (was, shape) -> {
          Box old = structure.body(was);
          Box box = bodies.get(was);
          for (Shape other : seen.query(box)) {
            if (overlap(box, bodies.get(other)) > SLACK
                && overlap(old, structure.body(other)) <= 0) {
              harms.add(new Harm(false, "%s would come to overlap %s", shape, shapes.get(other)));
            }
          }
          seen.put(was, box);
          for (Shape outer : structure.drawnIn(Box.centered(old.center(), 0, 0))) {
            if (shapes.containsKey(outer)
                && structure.body(outer).contains(old)
                && !bodies.get(outer).grown(SLACK).contains(box)
                && !structure.coversByAccident(was, outer)) {
              harms.add(
                  new Harm(false, "%s would no longer be inside %s", shape, shapes.get(outer)));
            }
          }
        });
    for (AdjoiningCells cells : structure.adjoiningCells()) {
      if (cells.shareWholeSide()
          && shapes.containsKey(cells.one())
          && shapes.containsKey(cells.other())
          && !cells
              .edges()
              .equals(
                  CommonEdge.between(
                      bodies.get(cells.one()), bodies.get(cells.other()), cells.along()))) {
        harms.add(
            new Harm(
                false,
                "%s would no longer abut %s",
                shapes.get(cells.one()),
                shapes.get(cells.other())));
      }
    }
  }

  private static double overlap(Box one, Box other) {
    return Math.min(
        Math.min(one.right(), other.right()) - Math.max(one.x(), other.x()),
        Math.min(one.bottom(), other.bottom()) - Math.max(one.y(), other.y()));
  }

  /** In a sequence diagram, time runs downward and a frame says when its messages are sent. */
  private void addOrderHarms(
      Scene scene, Map<String, Graphic> now, Map<Shape, Box> bodies, List<Harm> harms) {
    List<Connector> messages =
        structure.messages().stream()
            .filter(each -> now.containsKey(each.getId()))
            .sorted(
                Comparator.comparingDouble(each -> sceneBefore().route(each).points().get(0).y()))
            .toList();
    List<Vec> starts =
        messages.stream()
            .map(each -> scene.route((Connector) now.get(each.getId())).points().get(0))
            .toList();
    List<Shape> frames =
        before.getShapes().stream()
            .filter(each -> structure.isFrame(each) && bodies.containsKey(each))
            .toList();
    int earlier = 0;
    int latest = -1;
    for (int i = 0; i < messages.size(); i++) {
      Route old = sceneBefore().route(messages.get(i));
      Connector message = (Connector) now.get(messages.get(i).getId());
      while (sceneBefore().route(messages.get(earlier)).points().get(0).y()
          < old.points().get(0).y() - SIMULTANEOUS) {
        latest = latest < 0 || starts.get(earlier).y() > starts.get(latest).y() ? earlier : latest;
        earlier++;
      }
      if (latest >= 0 && starts.get(i).y() <= starts.get(latest).y()) {
        harms.add(
            new Harm(
                false,
                "%s would no longer come after %s",
                message,
                now.get(messages.get(latest).getId())));
      }
      Vec middle = scene.route(message).at(0.5);
      for (Shape frame : frames) {
        if (structure.body(frame).contains(old.at(0.5)) != bodies.get(frame).contains(middle)) {
          harms.add(
              new Harm(false, "%s would cross the border of %s", message, now.get(frame.getId())));
        }
      }
    }
  }

  private void addLineHarms(List<Flaw> flaws, List<Harm> harms) {
    if (flaws.isEmpty()) {
      // Routing the old page is the larger cost, if that was a tangle.
      return;
    }
    List<Flaw> known = flawsBefore;
    List<Flaw> old = known != null ? known : Legibility.flaws(sceneBefore(), before, true);
    flawsBefore = old;
    Set<List<Object>> keys = old.stream().map(HarmCheck::key).collect(Collectors.toSet());
    for (FlawKind kind : FlawKind.values()) {
      List<Flaw> ofKind = flaws.stream().filter(flaw -> flaw.kind() == kind).toList();
      if (ofKind.size() > old.stream().filter(flaw -> flaw.kind() == kind).count()) {
        ofKind.stream()
            .filter(flaw -> !keys.contains(key(flaw)))
            .forEach(
                flaw -> harms.add(new Harm(true, kind.conditional, flaw.first(), flaw.second())));
      }
    }
  }

  private static List<Object> key(Flaw flaw) {
    return Arrays.asList(flaw.kind(), flaw.first().getId(), flaw.second().getId());
  }

  private Scene sceneBefore() {
    Scene known = sceneBefore;
    Scene scene = known != null ? known : new Scene(before, Theme.LIGHT);
    sceneBefore = scene;
    return scene;
  }
}
