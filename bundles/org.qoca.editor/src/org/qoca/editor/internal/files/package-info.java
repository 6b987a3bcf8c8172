/** Opening, saving, exporting and recovering the editor's files. */
package org.qoca.editor.internal.files;
