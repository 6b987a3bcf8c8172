/** One class for each command, and what they share. */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.qoca.cli.internal;
