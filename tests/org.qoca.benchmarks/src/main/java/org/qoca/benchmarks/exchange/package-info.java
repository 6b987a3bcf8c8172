/** Times import and export. */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.qoca.benchmarks.exchange;
