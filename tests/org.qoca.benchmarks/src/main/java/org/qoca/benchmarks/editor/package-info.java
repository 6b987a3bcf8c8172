/** How fast the editor's canvas opens and drags large diagrams. */
package org.qoca.benchmarks.editor;
