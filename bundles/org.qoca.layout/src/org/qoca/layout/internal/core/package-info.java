/** What all arrangements share: a draft of the page, its rigid bodies, and problems over them. */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.qoca.layout.internal.core;
