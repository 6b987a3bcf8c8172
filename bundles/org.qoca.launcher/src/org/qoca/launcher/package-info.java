/** What the launch scripts of all platforms share. Runs before OSGi, on the JDK alone. */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.qoca.launcher;
