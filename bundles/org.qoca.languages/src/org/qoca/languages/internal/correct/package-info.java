/** Writes recognitions into a page, with the relations that then hold. */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.qoca.languages.internal.correct;
