/** What a page looks like, described without a display, for the editor and the exporters alike. */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.qoca.scene;
