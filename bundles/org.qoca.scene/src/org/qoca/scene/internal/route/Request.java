package org.qoca.scene.internal.route;

import java.util.List;
import org.qoca.model.Routing;
import org.qoca.scene.Vec;

/**
 * All that a route depends on, apart from the shapes in its way.
 *
 * @param automatic whether the router is free to choose a better course than the plain one
 * @param loop whether both ends are on the same shape
 */
public record Request(
    End source,
    End target,
    List<Vec> bends,
    Routing routing,
    boolean automatic,
    double cornerRadius,
    boolean loop,
    Lane lane) {}
