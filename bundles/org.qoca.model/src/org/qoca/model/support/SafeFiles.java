package org.qoca.model.support;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.UUID;
import org.qoca.model.io.FormatException;

/** Reads within the size limit, and writes so that a failure loses nothing. */
public final class SafeFiles {
  private SafeFiles() {}

  /** The whole content. A file beyond the limit is refused before it is read. */
  public static byte[] read(Path file) throws IOException {
    refuseFolder(file);
    refuseBeyondLimit(Files.size(file));
    try (InputStream in = Files.newInputStream(file)) {
      return read(in);
    }
  }

  /** The rest of a stream whose length is not known beforehand. */
  public static byte[] read(InputStream in) throws IOException {
    byte[] content = in.readNBytes(Limits.FILE_BYTES + 1);
    refuseBeyondLimit(content.length);
    return content;
  }

  /** Writes a temporary file and renames it, keeping symbolic links and permissions. */
  public static void replace(Path file, byte[] content) throws IOException {
    refuseFolder(file);
    boolean exists = Files.exists(file);
    if (exists && !Files.isRegularFile(file)) {
      // A pipe or a device is written to; renaming over it would destroy it.
      Files.write(file, content);
      return;
    }
    Path target = exists ? file.toRealPath() : file.toAbsolutePath();
    if (exists && !Files.isWritable(target)) {
      throw new FileSystemException(file.toString(), null, "the file is read-only");
    }
    if (!Files.isDirectory(target.getParent())) {
      throw new FileSystemException(file.toString(), null, "its folder does not exist");
    }
    Path temporary = target.resolveSibling(".qoca-" + UUID.randomUUID() + ".tmp");
    try {
      writeToDisk(temporary, content);
      if (exists && Files.getFileAttributeView(target, PosixFileAttributeView.class) != null) {
        Files.setPosixFilePermissions(temporary, Files.getPosixFilePermissions(target));
      }
      Files.move(temporary, target, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(temporary);
    }
  }

  /** Why reading or writing failed, in words for the user and without the file's name. */
  public static String describe(IOException failure) {
    if (failure instanceof NoSuchFileException) {
      return "no such file";
    }
    if (failure instanceof AccessDeniedException) {
      return "permission denied";
    }
    String reason =
        failure instanceof FileSystemException system ? system.getReason() : failure.getMessage();
    return reason != null ? reason : failure.getClass().getSimpleName();
  }

  private static void writeToDisk(Path file, byte[] content) throws IOException {
    try (FileChannel channel =
        FileChannel.open(file, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
      ByteBuffer buffer = ByteBuffer.wrap(content);
      while (buffer.hasRemaining()) {
        channel.write(buffer);
      }
      channel.force(true);
    }
  }

  private static void refuseFolder(Path file) throws FileSystemException {
    if (Files.isDirectory(file)) {
      throw new FileSystemException(file.toString(), null, "it is a folder, not a file");
    }
  }

  private static void refuseBeyondLimit(long size) throws FormatException {
    if (size > Limits.FILE_BYTES) {
      throw new FormatException("larger than the limit of " + (Limits.FILE_BYTES >> 20) + " MB");
    }
  }
}
