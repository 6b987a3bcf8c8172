package org.qoca.layout.internal.core;

import java.util.List;
import java.util.Objects;
import org.eclipse.jdt.annotation.Nullable;
import org.qoca.model.Connector;
import org.qoca.model.Point;
import org.qoca.model.QocaFactory;
import org.qoca.scene.Vec;

/** All that an arrangement may change about a connector. */
public record ConnectorGeometry(
    EndGeometry source,
    List<Vec> bends,
    EndGeometry target,
    boolean avoidShapes,
    double labelPosition,
    Vec labelOffset,
    boolean labelFixed,
    @Nullable Vec drawnSpan) {
  /** Where a loose end lies, and the port of an attached one. */
  public record EndGeometry(@Nullable Vec point, @Nullable Vec port) {}

  public static ConnectorGeometry of(Connector connector) {
    return new ConnectorGeometry(
        new EndGeometry(vec(connector.getSourcePoint()), vec(connector.getSourcePort())),
        connector.getBendPoints().stream().map(Vec::of).toList(),
        new EndGeometry(vec(connector.getTargetPoint()), vec(connector.getTargetPort())),
        connector.isAvoidShapes(),
        connector.getLabelPosition(),
        new Vec(connector.getLabelDx(), connector.getLabelDy()),
        connector.isLabelFixed(),
        vec(connector.getDrawnSpan()));
  }

  /** The geometry of a connector with both ends attached and the label left to the router. */
  public static ConnectorGeometry between(
      @Nullable Vec sourcePort, List<Vec> bends, @Nullable Vec targetPort) {
    return new ConnectorGeometry(
        new EndGeometry(null, sourcePort),
        bends,
        new EndGeometry(null, targetPort),
        true,
        0.5,
        Vec.ZERO,
        false,
        null);
  }

  /** Sets only what differs. */
  public void applyTo(Connector connector) {
    ConnectorGeometry old = of(connector);
    if (!source.equals(old.source)) {
      connector.setSourcePoint(point(source.point));
      connector.setSourcePort(point(source.port));
    }
    if (!target.equals(old.target)) {
      connector.setTargetPoint(point(target.point));
      connector.setTargetPort(point(target.port));
    }
    if (!bends.equals(old.bends)) {
      connector.getBendPoints().clear();
      bends.forEach(bend -> connector.getBendPoints().add(point(bend)));
    }
    if (avoidShapes != old.avoidShapes) {
      connector.setAvoidShapes(avoidShapes);
    }
    if (labelPosition != old.labelPosition || !labelOffset.equals(old.labelOffset)) {
      connector.setLabelPosition(labelPosition);
      connector.setLabelDx(labelOffset.x());
      connector.setLabelDy(labelOffset.y());
    }
    if (labelFixed != old.labelFixed) {
      connector.setLabelFixed(labelFixed);
    }
    if (!Objects.equals(drawnSpan, old.drawnSpan)) {
      connector.setDrawnSpan(point(drawnSpan));
    }
  }

  private static @Nullable Vec vec(@Nullable Point point) {
    return point == null ? null : Vec.of(point);
  }

  private static @Nullable Point point(@Nullable Vec at) {
    if (at == null) {
      return null;
    }
    Point point = QocaFactory.eINSTANCE.createPoint();
    point.setX(at.x());
    point.setY(at.y());
    return point;
  }
}
