/** Connector routing. It works on geometry alone, and knows nothing of pages or colours. */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.qoca.scene.internal.route;
