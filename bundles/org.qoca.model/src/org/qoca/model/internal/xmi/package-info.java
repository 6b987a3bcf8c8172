/** The XMI encoding of a document, and the checks on a document that was read. */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.qoca.model.internal.xmi;
