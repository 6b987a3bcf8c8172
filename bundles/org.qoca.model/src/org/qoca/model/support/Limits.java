package org.qoca.model.support;

/** What every reader refuses to go beyond. docs/formats.md states these to users. */
public final class Limits {
  /** The size of a file, and of anything inflated from it. Files are read whole into memory. */
  public static final int FILE_BYTES = 256 << 20;

  /** The depth of XML elements, of subgraphs, and of shapes within shapes. Bounds recursion. */
  public static final int NESTING = 200;

  /**
   * The magnitude of a coordinate, a size, or any other number in a document. A double of this size
   * still resolves about 1e-7.
   */
  public static final double MAGNITUDE = 1e9;

  private Limits() {}
}
