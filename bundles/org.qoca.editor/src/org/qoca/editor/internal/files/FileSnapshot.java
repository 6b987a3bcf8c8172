package org.qoca.editor.internal.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import org.eclipse.jdt.annotation.Nullable;
import org.qoca.model.support.SafeFiles;

/**
 * The content of a file as the editor last read or wrote it, by which a change on disk is noticed.
 * A file that was only touched has not changed.
 */
public final class FileSnapshot {
  /** How a file compares with a snapshot. */
  public enum State {
    SAME,
    CHANGED,
    MISSING
  }

  private record Stamp(long size, FileTime modified, @Nullable Object key) {}

  private final String digest;
  private @Nullable Stamp lastStamp;
  private State lastState = State.SAME;

  FileSnapshot(String digest) {
    this.digest = digest;
  }

  static FileSnapshot of(byte[] content) {
    try {
      byte[] hash = MessageDigest.getInstance("SHA-256").digest(content);
      return new FileSnapshot(HexFormat.of().formatHex(hash));
    } catch (NoSuchAlgorithmException impossible) {
      throw new IllegalStateException("every Java has SHA-256", impossible);
    }
  }

  String digest() {
    return digest;
  }

  /** Reads the file and compares it. */
  State compare(Path file) {
    try {
      return of(SafeFiles.read(file)).digest.equals(digest) ? State.SAME : State.CHANGED;
    } catch (IOException unreadable) {
      return Files.exists(file) ? State.CHANGED : State.MISSING;
    }
  }

  /** As {@link #compare}, but cheap enough to repeat: reads only if the size or time is new. */
  State compareIfModified(Path file) {
    try {
      BasicFileAttributes now = Files.readAttributes(file, BasicFileAttributes.class);
      Stamp stamp = new Stamp(now.size(), now.lastModifiedTime(), now.fileKey());
      if (!stamp.equals(lastStamp)) {
        lastStamp = stamp;
        lastState = compare(file);
      }
      return lastState;
    } catch (IOException gone) {
      return State.MISSING;
    }
  }
}
