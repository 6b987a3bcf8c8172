/** The GEF viewer: the camera, the selection, the overlay, and what lies at a point. */
package org.qoca.editor.internal.viewer;
