package org.qoca.scene.internal.route;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.eclipse.jdt.annotation.Nullable;
import org.qoca.model.Connector;
import org.qoca.model.Routing;
import org.qoca.model.Shape;
import org.qoca.scene.Box;
import org.qoca.scene.Vec;

/**
 * Gives the connectors that share a trunk one port on the shape that they have in common, the hub.
 * Connectors at one port are never spread apart.
 */
final class Trunks {
  /** A trunk needs this many pixels between the hub and a branch. */
  private static final double MIN_GAP = 8;

  /** The connectors that start, or else end, at a hub. */
  private static final class Trunk {
    final Shape hub;
    final boolean atSource;
    final List<Connector> members = new ArrayList<>();

    /** The box round the other ends, and the area that all of them reach; null when out of date. */
    @Nullable Box branches;

    Box common = Box.EMPTY;

    Trunk(Shape hub, boolean atSource) {
      this.hub = hub;
      this.atSource = atSource;
    }

    Shape branch(Connector member) {
      return atSource ? member.getTarget() : member.getSource();
    }
  }

  private final Function<Shape, Box> bounds;
  private final Map<Connector, Trunk> trunks = new HashMap<>();

  Trunks(Function<Shape, Box> bounds) {
    this.bounds = bounds;
  }

  /** A connector joins the trunk at its source, unless more connectors share its target. */
  void assign(List<Connector> connectors) {
    List<Connector> willing = connectors.stream().filter(Trunks::isWilling).toList();
    Map<Shape, Integer> leaving = new HashMap<>();
    Map<Shape, Integer> arriving = new HashMap<>();
    for (Connector connector : willing) {
      leaving.merge(connector.getSource(), 1, Integer::sum);
      arriving.merge(connector.getTarget(), 1, Integer::sum);
    }
    Map<List<Object>, Trunk> byHub = new HashMap<>();
    trunks.clear();
    for (Connector connector : willing) {
      boolean atSource = leaving.get(connector.getSource()) >= arriving.get(connector.getTarget());
      Shape hub = atSource ? connector.getSource() : connector.getTarget();
      Trunk trunk = byHub.computeIfAbsent(List.of(hub, atSource), key -> new Trunk(hub, atSource));
      trunk.members.add(connector);
      trunks.put(connector, trunk);
    }
  }

  /** Notes that an end of the connector has moved. Returns those whose ports may change with it. */
  List<Connector> moved(Connector connector) {
    Trunk trunk = trunks.get(connector);
    if (trunk == null || trunk.branches == null) {
      return List.of();
    }
    trunk.branches = null;
    return trunk.members;
  }

  /** The port that its trunk gives an end of a connector; null if it gives none. */
  @Nullable
  Vec port(Connector connector, boolean atSource) {
    Trunk trunk = trunks.get(connector);
    if (trunk == null) {
      return null;
    }
    Box hub = bounds.apply(trunk.hub);
    Box branch = bounds.apply(trunk.branch(connector));
    Box all = branches(trunk);
    boolean horizontal =
        Polylines.gapY(hub, branch) < MIN_GAP
            || Polylines.gapY(hub, all) < MIN_GAP && Polylines.gapX(hub, all) >= MIN_GAP;
    if (horizontal && Polylines.gapX(hub, branch) < MIN_GAP) {
      return null;
    }
    Vec outward = Side.facing(hub.center(), branch.center(), horizontal).outward();
    if (atSource == trunk.atSource) {
      return new Vec(0.5, 0.5).plus(outward.times(0.5));
    }
    // Branches that hang one behind another are entered from the side.
    boolean inOneRank = (horizontal ? trunk.common.width() : trunk.common.height()) >= 0;
    boolean onBothSides = (horizontal ? Polylines.gapX(hub, all) : Polylines.gapY(hub, all)) < 0;
    return inOneRank || onBothSides ? new Vec(0.5, 0.5).minus(outward.times(0.5)) : null;
  }

  private Box branches(Trunk trunk) {
    Box known = trunk.branches;
    if (known == null) {
      List<Box> boxes = trunk.members.stream().map(trunk::branch).map(bounds).toList();
      known = boxes.stream().reduce(Box::union).orElseThrow();
      trunk.branches = known;
      trunk.common = boxes.stream().reduce(Trunks::intersection).orElseThrow();
    }
    return known;
  }

  /** Its width or height is negative where the boxes do not overlap. */
  private static Box intersection(Box a, Box b) {
    double left = Math.max(a.x(), b.x());
    double top = Math.max(a.y(), b.y());
    return new Box(
        left, top, Math.min(a.right(), b.right()) - left, Math.min(a.bottom(), b.bottom()) - top);
  }

  private static boolean isWilling(Connector connector) {
    Shape source = connector.getSource();
    Shape target = connector.getTarget();
    return connector.isTrunk()
        && !connector.isHidden()
        && connector.getRouting() == Routing.ORTHOGONAL
        && connector.getBendPoints().isEmpty()
        && source != null
        && target != null
        && source != target
        && source.getRotation() == 0
        && target.getRotation() == 0;
  }
}
