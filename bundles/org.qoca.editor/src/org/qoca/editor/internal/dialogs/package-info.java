/** Dialogs, and the small widgets and icons that the editor's panels share. */
package org.qoca.editor.internal.dialogs;
