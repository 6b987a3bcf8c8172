/** One class for each kind of relation, which holds all that is particular to that kind. */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.qoca.diagram.internal.relations;
