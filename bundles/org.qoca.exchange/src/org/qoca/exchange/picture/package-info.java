/** Writes pages as SVG, PNG and PDF, and finds the diagram that an SVG or a PNG carries. */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.qoca.exchange.picture;
