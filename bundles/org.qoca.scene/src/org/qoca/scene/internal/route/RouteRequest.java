package org.qoca.scene.internal.route;

import java.util.List;
import org.qoca.model.Routing;
import org.qoca.scene.Vec;

/**
 * All that a route depends on, apart from the shapes in its way.
 *
 * @param automatic whether the router may avoid shapes, straighten jogs and bow curves
 * @param selfLoop whether both ends are on the same shape
 */
public record RouteRequest(
    RouteEnd source,
    RouteEnd target,
    List<Vec> bends,
    Routing routing,
    boolean automatic,
    double cornerRadius,
    boolean selfLoop,
    ParallelPosition parallelPosition) {}
