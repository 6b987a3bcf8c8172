/** The editor part: page tabs, banners and the status line round the canvas. */
package org.qoca.editor.internal.part;
