/** The GEF tools and drag trackers, which turn mouse and key events into requests. */
// An override cannot constrain a parameter that GEF leaves unannotated.
@NonNullByDefault({DefaultLocation.RETURN_TYPE, DefaultLocation.FIELD})
package org.qoca.editor.internal.tools;

import org.eclipse.jdt.annotation.DefaultLocation;
import org.eclipse.jdt.annotation.NonNullByDefault;
