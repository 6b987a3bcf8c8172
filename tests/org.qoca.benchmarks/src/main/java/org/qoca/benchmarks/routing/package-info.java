/** Connector routing beside libavoid. */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.qoca.benchmarks.routing;
