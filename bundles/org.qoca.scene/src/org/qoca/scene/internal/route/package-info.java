/** Finds the course of a connector. Knows geometry only, and nothing of pages or styles. */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.qoca.scene.internal.route;
