/** What relations say, as linear conditions, and the language of formulas. */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.qoca.diagram.internal.meaning;
