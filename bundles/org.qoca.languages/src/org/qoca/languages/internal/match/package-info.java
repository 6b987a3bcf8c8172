/** Finds which parts of a drawing match which rules. Changes nothing. */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.qoca.languages.internal.match;
