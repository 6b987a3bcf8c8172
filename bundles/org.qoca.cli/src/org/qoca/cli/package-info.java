/** The entry point of the headless commands. */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.qoca.cli;
