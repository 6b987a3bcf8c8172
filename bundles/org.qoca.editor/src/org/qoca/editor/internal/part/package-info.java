/** The editor part, which loads and saves a document and joins it to the workbench. */
package org.qoca.editor.internal.part;
