/** Outlines, fonts, text layout and arrowheads. */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.qoca.scene.internal;
