package org.qoca.model.support;

/** What every reader refuses to go beyond. docs/formats.md states these to users. */
public final class Limits {
  /** The size of a file, and of anything inflated from it. */
  public static final int FILE_BYTES = 256 << 20;

  /** The depth of XML elements, of subgraphs, and of shapes within shapes. */
  public static final int NESTING = 200;

  /** The magnitude of a coordinate, a size, or any other number in a document. */
  public static final double MAGNITUDE = 1e9;

  private Limits() {}
}
