/** The GEF viewer and its edit parts: what is shown, what is selected, and what lies at a point. */
package org.qoca.editor.internal.editparts;
