/** An edit part for each kind of element, in a tree that follows the nesting of shapes. */
// An override cannot constrain a parameter that GEF leaves unannotated.
@NonNullByDefault({DefaultLocation.RETURN_TYPE, DefaultLocation.FIELD})
package org.qoca.editor.internal.editparts;

import org.eclipse.jdt.annotation.DefaultLocation;
import org.eclipse.jdt.annotation.NonNullByDefault;
