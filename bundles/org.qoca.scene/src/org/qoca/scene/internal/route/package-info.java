/**
 * Connector routing and label placement. {@link org.qoca.scene.internal.route.PageRouter} keeps the
 * routes of a page; the other routers each find one route among given surroundings.
 */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.qoca.scene.internal.route;
