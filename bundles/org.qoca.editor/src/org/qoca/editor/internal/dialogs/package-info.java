/** The dialogs that ask for a formula, a number or a scale. */
package org.qoca.editor.internal.dialogs;
