package org.qoca.layout.internal.graph;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.jdt.annotation.Nullable;
import org.qoca.diagram.Measure;
import org.qoca.layout.internal.core.Bodies;
import org.qoca.layout.internal.core.Body;
import org.qoca.layout.internal.core.Boxes;
import org.qoca.layout.internal.core.Draft;
import org.qoca.layout.internal.core.Enclosures;
import org.qoca.layout.internal.core.Partition;
import org.qoca.layout.internal.core.Wires;
import org.qoca.model.Axis;
import org.qoca.model.Connector;
import org.qoca.model.LabelPlacement;
import org.qoca.model.Shape;
import org.qoca.scene.Box;
import org.qoca.scene.Geometry;
import org.qoca.scene.Labels;
import org.qoca.scene.Scene;
import org.qoca.scene.Theme;
import org.qoca.scene.Vec;

/** The active bodies of a draft as a nested graph. */
final class Network {
  /** A connector, and the two bodies of one tier that its ends lie in. */
  record Link(Connector connector, Body from, Body to) {}

  /** Bodies that are laid out together: the contents of a holder, or else the outermost. */
  record Tier(@Nullable Body holder, List<Body> bodies, List<Link> links) {}

  private final Bodies bodies;
  private final Scene scene;
  private final List<Tier> tiers = new ArrayList<>();
  private final Map<Body, Tier> tierOf = new HashMap<>();

  Network(Draft draft, Bodies bodies) {
    this.bodies = bodies;
    scene = new Scene(draft.page(), Theme.LIGHT, Geometry.MODEL);
    for (int i = bodies.all().size() - 1; i >= 0; i--) {
      Body body = bodies.all().get(i);
      if (body.isActive() && !body.contents().isEmpty()) {
        addTier(body, body.contents());
      }
    }
    addTier(null, bodies.outermost());
    draft.page().getConnectors().stream().filter(Wires::joinsTwo).forEach(this::addLink);
  }

  private void addTier(@Nullable Body holder, List<Body> members) {
    Tier tier = new Tier(holder, members, new ArrayList<>());
    tiers.add(tier);
    members.forEach(member -> tierOf.put(member, tier));
  }

  private void addLink(Connector connector) {
    for (Body from = bodies.of(connector.getSource()); from != null; from = from.parent()) {
      Tier tier = tierOf.get(from);
      for (Body to = bodies.of(connector.getTarget()); to != null; to = to.parent()) {
        if (tier != null && tierOf.get(to) == tier) {
          if (from != to) {
            tier.links.add(new Link(connector, from, to));
          }
          return;
        }
      }
    }
  }

  Bodies bodies() {
    return bodies;
  }

  /** Inner tiers come before the tier of their holder, and so the outermost is last. */
  List<Tier> tiers() {
    return tiers;
  }

  Tier outermost() {
    return tiers.get(tiers.size() - 1);
  }

  /** The connected parts of a tier. */
  static List<List<Body>> parts(Tier tier) {
    Partition<Body> parts = new Partition<>();
    tier.bodies.forEach(parts::find);
    tier.links.forEach(link -> parts.join(link.from, link.to));
    return parts.sets();
  }

  /** The bounds of the body, and of labels that lie outside its shapes. */
  Box footprint(Body body) {
    Box box = body.bounds();
    for (Shape shape : body.shapes()) {
      if (shape.getLabelPlacement() != LabelPlacement.INSIDE
          && !shape.getLabel().isBlank()
          && !shape.isHidden()) {
        box = box.union(scene.labelBox(shape));
      }
    }
    return box;
  }

  Box footprint(List<Body> group) {
    return group.stream().map(this::footprint).reduce(Box::union).orElse(Box.EMPTY);
  }

  /** The room that the connector's label takes. */
  static Vec labelSize(Connector connector) {
    return connector.getLabel().isBlank() ? Vec.ZERO : Labels.textSize(connector);
  }

  /** Sizes a holder round its contents, with room for its title. */
  void enclose(Body holder, double padding) {
    Shape shape = holder.shape();
    Box box = footprint(holder.contents()).grown(padding);
    for (Axis axis : Axis.VALUES) {
      double before = Enclosures.titleBand(shape, Measure.start(axis));
      double after = Enclosures.titleBand(shape, Measure.end(axis));
      double size = Boxes.size(box, axis) + before + after;
      double lack = Math.max(0, Boxes.coordinate(Labels.neededSize(shape), axis) - size);
      box = Boxes.with(box, axis, Boxes.start(box, axis) - before - lack / 2, size + lack);
    }
    resize(holder, box);
  }

  /** Gives a holder's shape a new box. What rides on it keeps to its top left corner. */
  static void resize(Body holder, Box box) {
    Box old = Box.of(holder.shape());
    for (Shape shape : holder.shapes()) {
      Boxes.set(shape, Box.of(shape).moved(box.x() - old.x(), box.y() - old.y()));
    }
    Boxes.set(holder.shape(), box);
  }
}
