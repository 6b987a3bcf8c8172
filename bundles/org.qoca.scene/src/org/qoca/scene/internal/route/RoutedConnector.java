package org.qoca.scene.internal.route;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.eclipse.jdt.annotation.Nullable;
import org.qoca.model.Connector;
import org.qoca.model.Graphic;
import org.qoca.model.Routing;
import org.qoca.model.Shape;
import org.qoca.model.ShapeKind;
import org.qoca.scene.Box;
import org.qoca.scene.Route;
import org.qoca.scene.Vec;
import org.qoca.scene.internal.TextBlock;
import org.qoca.scene.internal.route.RouteRequest.RouteMethod;

/** A connector with its present route and the places of its labels. */
public final class RoutedConnector {
  private final Connector connector;
  private int order;
  private RouteRequest request;
  private RouteMethod method;
  private @Nullable RoundedPolyline polyline;
  private @Nullable Route route;
  private List<ConnectorLabel> labels = List.of();
  private List<TextBlock> blocks = List.of();
  private @Nullable LabelPlace labelPlace;
  private List<Box> fixedLabelBoxes = List.of();
  private @Nullable Box freeLabelBox;

  /** The route when the page was last at rest, to which a drag can return. */
  @Nullable StoredRoute resting;

  /** Where the source was then. */
  Vec restingOrigin;

  /** What the model held as the computed route when it was last read or written. */
  @Nullable String storedText;

  /** The same, parsed. */
  @Nullable StoredRoute stored;

  /** Whether it has been routed, nudged or relabelled since the resting route was shown. */
  boolean altered;

  /** Where the dragged shape was when this drag last gave the connector another course. */
  @Nullable Vec switchedAt;

  RoutedConnector(Connector connector, RouteRequest request) {
    this.connector = connector;
    this.request = request;
    method = request.method();
    restingOrigin = request.source().anchor();
  }

  public Connector connector() {
    return connector;
  }

  public RoundedPolyline polyline() {
    return Objects.requireNonNull(polyline);
  }

  public Route route() {
    return Objects.requireNonNull(route);
  }

  /** The box of the text of the connector itself, or of one of its captions. */
  public Box labelBox(Graphic graphic) {
    for (int i = 0; i < labels.size(); i++) {
      if (labels.get(i).graphic() == graphic) {
        return labelBox(i);
      }
    }
    throw new IllegalArgumentException("the scene has not seen caption '" + graphic.getId() + "'");
  }

  /** The place in the page's order, from back to front. */
  int order() {
    return order;
  }

  void setOrder(int order) {
    this.order = order;
  }

  RouteRequest request() {
    return request;
  }

  RouteMethod method() {
    return method;
  }

  void setRequest(RouteRequest request) {
    this.request = request;
    method = request.method();
  }

  /** Reads the labels from the model, and returns whether they have changed. */
  boolean readLabels() {
    List<ConnectorLabel> now = ConnectorLabel.allOf(connector);
    if (now.equals(labels)) {
      return false;
    }
    labels = now;
    blocks = now.stream().map(label -> TextBlock.unwrapped(label.graphic())).toList();
    measureLabels();
    return true;
  }

  boolean isRouted() {
    return polyline != null;
  }

  /** Null takes the route away. */
  void setPolyline(@Nullable RoundedPolyline line) {
    polyline = line;
    route = line == null ? null : line.route();
    measureLabels();
  }

  /** The line that others keep away from. The corners of a right-angled one count as sharp. */
  List<Vec> course() {
    boolean rightAngled =
        request.routing() == Routing.ORTHOGONAL || method == RouteMethod.ORTHOGONAL;
    return rightAngled && polyline().radius() != RoundedPolyline.SMOOTH
        ? route().points()
        : route().polyline();
  }

  /** The box round the route and the labels. */
  Box bounds() {
    Box bounds = Box.around(route().points());
    for (Box label : fixedLabelBoxes) {
      bounds = bounds.union(label);
    }
    Box free = freeLabelBox;
    return free == null ? bounds : bounds.union(free);
  }

  /** How far the source has moved since the page was at rest. */
  Vec shift() {
    return request.source().anchor().minus(restingOrigin);
  }

  /** Whether {@link Nudger} may move its segments. */
  boolean isNudged() {
    return method == RouteMethod.ORTHOGONAL
        && polyline().radius() != RoundedPolyline.SMOOTH
        && Polylines.isRightAngled(route().points());
  }

  /** Whether the other is this one, or the one of which this is an altered copy. */
  boolean standsFor(RoutedConnector other) {
    return other == this
        || connector.eContainer() == null
            && connector.getId() != null
            && connector.getId().equals(other.connector.getId());
  }

  boolean endsOn(RoutedConnector host) {
    return connector.getSourceHost() == host.connector
        || connector.getTargetHost() == host.connector;
  }

  /** Whether the other ends on this one, or shares a trunk with it on the way to another shape. */
  boolean mayTouch(RoutedConnector other) {
    return other.endsOn(this)
        || (sharesPort(other, true) || sharesPort(other, false)) && !isParallelTo(other);
  }

  /**
   * Whether both start, or both end, at one fixed place on a shape. A flow that enters a diamond
   * also merges with one that is fixed to it, since a diamond has only its corners to offer.
   */
  boolean sharesPort(RoutedConnector other, boolean atSource) {
    RouteEnd own = atSource ? request.source() : request.target();
    RouteEnd theirs = atSource ? other.request.source() : other.request.target();
    Shape shape = own.shape();
    if (shape == null || shape != theirs.shape()) {
      return false;
    }
    return own.fixed() && theirs.fixed()
        ? own.anchor().equals(theirs.anchor())
        : !atSource && own.fixed() != theirs.fixed() && shape.getKind() == ShapeKind.DIAMOND;
  }

  boolean isParallelTo(RoutedConnector other) {
    Shape source = connector.getSource();
    Shape target = connector.getTarget();
    Connector that = other.connector;
    return source != null
        && target != null
        && (source == that.getSource() && target == that.getTarget()
            || source == that.getTarget() && target == that.getSource());
  }

  /** Whether it has a label whose place is for the router to choose. */
  boolean hasFreeLabel() {
    return request.automatic() && labels.get(0).isShown() && !labels.get(0).byHand();
  }

  Vec labelSize() {
    return new Vec(blocks.get(0).width(), blocks.get(0).height());
  }

  @Nullable
  LabelPlace labelPlace() {
    return hasFreeLabel() ? labelPlace : null;
  }

  void setLabelPlace(@Nullable LabelPlace place) {
    labelPlace = place;
    measureLabels();
  }

  LabelPlace defaultLabelPlace() {
    return request.selfLoop() && request.bends().isEmpty()
        ? LabelPlace.outside(route())
        : LabelPlace.MIDDLE;
  }

  /** Null unless it has a free label that has been placed. */
  @Nullable
  Box freeLabelBox() {
    return freeLabelBox;
  }

  List<Box> fixedLabelBoxes() {
    return fixedLabelBoxes;
  }

  private Box labelBox(int index) {
    ConnectorLabel label = labels.get(index);
    LabelPlace place = labelPlace();
    boolean imported = !request.automatic() && !request.selfLoop();
    if (label.byHand() || imported) {
      return label.boxOn(route(), blocks.get(index));
    }
    return (place == null ? defaultLabelPlace() : place).box(route(), labelSize());
  }

  private void measureLabels() {
    List<Box> fixed = new ArrayList<>(0);
    freeLabelBox = null;
    for (int i = 0; isRouted() && i < labels.size(); i++) {
      if (i == 0 && hasFreeLabel()) {
        freeLabelBox = labelPlace == null ? null : labelBox(0);
      } else if (labels.get(i).isShown()) {
        fixed.add(labelBox(i));
      }
    }
    fixedLabelBoxes = fixed;
  }
}
