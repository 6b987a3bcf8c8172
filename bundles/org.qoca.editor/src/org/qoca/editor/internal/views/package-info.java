/** The Relations view, and the editor's pages of the Properties and Outline views. */
package org.qoca.editor.internal.views;
