/** What each press, drag and release of the mouse does to the page. */
package org.qoca.editor.internal.gestures;
