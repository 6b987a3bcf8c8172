package org.eclipse.jface.util;

import org.eclipse.jdt.annotation.Nullable;

/** The assertions that GEF 3.2 calls and JFace no longer has. */
public final class Assert {
  private Assert() {}

  public static void isNotNull(@Nullable Object value) {
    isNotNull(value, "unexpected null");
  }

  public static void isNotNull(@Nullable Object value, String message) {
    isTrue(value != null, message);
  }

  public static boolean isTrue(boolean condition) {
    return isTrue(condition, "assertion failed");
  }

  public static boolean isTrue(boolean condition, String message) {
    if (!condition) {
      throw new IllegalStateException(message);
    }
    return true;
  }
}
