/** The notation of grammars, and what it is read into. */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.qoca.languages.internal.grammar;
