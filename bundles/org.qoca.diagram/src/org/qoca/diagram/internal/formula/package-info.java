/** The language of formulas: tokens, parser and vocabulary. */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.qoca.diagram.internal.formula;
