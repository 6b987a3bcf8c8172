/** The syntax tree of a grammar, and its parser. */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.qoca.languages.internal.grammar;
