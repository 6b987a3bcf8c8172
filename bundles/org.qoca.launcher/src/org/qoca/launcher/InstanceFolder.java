package org.qoca.launcher;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Comparator;
import java.util.stream.Stream;

/**
 * A folder that one running workbench has to itself, as Equinox demands. The lowest free one is
 * taken, so whoever runs one at a time always gets the same settings.
 */
final class InstanceFolder implements AutoCloseable {
  private final Path folder;
  private final FileChannel lock;

  private InstanceFolder(Path folder, FileChannel lock) {
    this.folder = folder;
    this.lock = lock;
  }

  /** Caches that another build or another place of installation left behind are thrown away. */
  static InstanceFolder claim(Path state, String installation) throws IOException {
    try {
      InstanceFolder instance = firstFree(state);
      instance.dropCachesUnlessFrom(installation);
      return instance;
    } catch (FileSystemException failure) {
      throw new IOException(
          failure.getFile() + " cannot be written; set QOCA_STATE to a folder that can", failure);
    }
  }

  Path configuration() {
    return folder.resolve("configuration");
  }

  Path data() {
    return folder.resolve("data");
  }

  @Override
  public void close() throws IOException {
    lock.close();
  }

  private static InstanceFolder firstFree(Path state) throws IOException {
    for (int number = 1; ; number++) {
      Path folder = Files.createDirectories(state.resolve("instances/" + number));
      FileChannel lock =
          FileChannel.open(
              folder.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
      if (lock.tryLock() != null) {
        return new InstanceFolder(folder, lock);
      }
      lock.close();
    }
  }

  private void dropCachesUnlessFrom(String installation) throws IOException {
    Path stamp = Files.createDirectories(configuration()).resolve("installation");
    if (Files.exists(stamp) && Files.readString(stamp).equals(installation)) {
      return;
    }
    try (Stream<Path> tree = Files.walk(configuration())) {
      for (Path path : tree.skip(1).sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(path);
      }
    }
    Files.writeString(stamp, installation);
  }
}
