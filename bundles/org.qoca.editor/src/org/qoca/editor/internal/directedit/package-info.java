/** Typing a label where it stands. */
package org.qoca.editor.internal.directedit;
