/** The bridge from the diagram's changes to GEF's command stack. */
package org.qoca.editor.internal.commands;
