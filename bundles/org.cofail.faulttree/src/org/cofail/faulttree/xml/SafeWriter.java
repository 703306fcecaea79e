package org.cofail.faulttree.xml;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.Arrays;
import java.util.Optional;
import java.util.UUID;

/** Saves a file whole or not at all: it is written beside its place, and then moved there. */
public final class SafeWriter {
  private SafeWriter() {}

  /**
   * Saves a changed file. An existing file keeps its permissions, and a link stays a link.
   *
   * @param original as it was read; if the destination is that file, it must not have changed since
   * @throws ModelException if nothing was saved
   */
  public static void save(XmlFile original, XmlFile changed, Path destination) {
    save(changed.bytes(), destination, Optional.of(original));
  }

  /** Saves any content in the same way. */
  public static void save(byte[] content, Path destination) {
    save(content, destination, Optional.empty());
  }

  private static void save(byte[] content, Path destination, Optional<XmlFile> original) {
    try {
      boolean exists = Files.exists(destination);
      if (exists && !(Files.isRegularFile(destination) && Files.isWritable(destination))) {
        throw new ModelException(
            destination + ": not a file that can be written; nothing was changed");
      }
      Path target = exists ? destination.toRealPath() : destination.toAbsolutePath();
      Path draft = target.resolveSibling(".cofail-" + UUID.randomUUID() + ".tmp");
      try {
        write(draft, content, exists ? Optional.of(target) : Optional.empty());
        if (exists
            && original.isPresent()
            && Files.isSameFile(target, original.get().path())
            && !Arrays.equals(Files.readAllBytes(target), original.get().bytes())) {
          throw new ModelException(
              destination
                  + ": it changed after it was read, and is left as it is; run the command again");
        }
        Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
      } finally {
        Files.deleteIfExists(draft);
      }
    } catch (IOException fault) {
      throw new ModelException(
          destination + ": cannot be written: " + XmlFile.reason(fault) + "; nothing was changed");
    }
  }

  private static void write(Path draft, byte[] bytes, Optional<Path> replaced) throws IOException {
    try (FileChannel channel =
        FileChannel.open(draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
      if (replaced.isPresent()
          && Files.getFileStore(draft).supportsFileAttributeView(PosixFileAttributeView.class)) {
        Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(replaced.get()));
      }
      ByteBuffer rest = ByteBuffer.wrap(bytes);
      while (rest.hasRemaining()) {
        channel.write(rest);
      }
      channel.force(true);
    }
  }
}
