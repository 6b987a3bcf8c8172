/**
 * What all arrangements share: a working copy of the page, its rigid bodies, and placement
 * problems.
 */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.qoca.layout.internal.core;
