/** The incremental parser: finds which parts of a drawing match which rules. It changes nothing. */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.qoca.languages.internal.match;
