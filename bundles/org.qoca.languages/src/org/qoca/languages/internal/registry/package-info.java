/** Finds the contributions to the extension point, with or without OSGi. */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.qoca.languages.internal.registry;
