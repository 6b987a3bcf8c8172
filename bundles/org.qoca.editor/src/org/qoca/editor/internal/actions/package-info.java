/** What the editor's menus, toolbar and keys do. Their names and keys are in plugin.xml. */
package org.qoca.editor.internal.actions;
