/**
 * What tools ask of edit parts. Each request adds to one of GEF's the fractional page coordinates
 * that Draw2D's whole pixels cannot hold.
 */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.qoca.editor.internal.requests;
