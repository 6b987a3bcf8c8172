/** Tests of the editor round the canvas: its commands, files and views. */
package org.qoca.editor.tests.shell;
