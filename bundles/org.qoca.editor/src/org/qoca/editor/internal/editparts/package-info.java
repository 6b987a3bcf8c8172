/** An edit part for each kind of element, in a tree that follows the nesting of shapes. */
package org.qoca.editor.internal.editparts;
