/** The GEF tools and drag trackers, which turn mouse and key events into requests. */
package org.qoca.editor.internal.tools;
