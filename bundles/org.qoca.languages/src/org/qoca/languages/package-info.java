/** Visual languages: recognising what a drawing says, correcting it and beautifying it. */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.qoca.languages;
