/** Diagrams whose relations keep holding: transactions, drags and the editor's edits, headless. */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.qoca.diagram;
