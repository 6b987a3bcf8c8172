/** Adds the beautifying relations, solves, and removes them. */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.qoca.languages.internal.beautify;
