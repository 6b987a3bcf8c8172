/** The edit policies, which answer requests with feedback and commands. */
// An override cannot constrain a parameter that GEF leaves unannotated.
@NonNullByDefault({DefaultLocation.RETURN_TYPE, DefaultLocation.FIELD})
package org.qoca.editor.internal.policies;

import org.eclipse.jdt.annotation.DefaultLocation;
import org.eclipse.jdt.annotation.NonNullByDefault;
