package org.cofail.faulttree.xml;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Collectors;

/** Saves a file whole or not at all: it is written beside its place, and then moved there. */
public final class SafeWriter {
  private static final int MOST_LINKS = 40;

  /** {@code original} is the file as it was read, if the content is a change to one. */
  private record Job(byte[] content, Path destination, Optional<XmlFile> original) {}

  private SafeWriter() {}

  /** Whether both paths lead to one file, through whatever links. */
  public static boolean isSameFile(Path first, Path second) {
    try {
      return Files.isSameFile(first, second);
    } catch (IOException oneIsMissing) {
      return false;
    }
  }

  /**
   * Saves a changed file. An existing file keeps its permissions, and a link stays a link.
   *
   * @param original as it was read; if the destination is that file, it must not have changed since
   * @throws ModelException if nothing was saved
   */
  public static void save(XmlFile original, XmlFile changed, Path destination) {
    save(List.of(new Job(changed.bytes(), destination, Optional.of(original))));
  }

  /** Saves any content in the same way. */
  public static void save(byte[] content, Path destination) {
    save(List.of(new Job(content, destination, Optional.empty())));
  }

  /**
   * Saves several changed files in their places. None is replaced until all are written and
   * checked.
   *
   * @param originals the files as they were read, and any others
   */
  public static void saveAll(List<XmlFile> originals, List<XmlFile> changed) {
    save(
        changed.stream()
            .map(
                file ->
                    new Job(
                        file.bytes(),
                        file.path(),
                        originals.stream()
                            .filter(each -> each.path().equals(file.path()))
                            .findFirst()))
            .toList());
  }

  private static void save(List<Job> jobs) {
    List<Path> targets = new ArrayList<>();
    List<Path> drafts = new ArrayList<>();
    int at = 0;
    int moved = 0;
    try {
      for (at = 0; at < jobs.size(); at++) {
        targets.add(target(jobs.get(at).destination()));
        drafts.add(targets.get(at).resolveSibling(".cofail-" + UUID.randomUUID() + ".tmp"));
        write(drafts.get(at), jobs.get(at).content(), targets.get(at));
      }
      for (at = 0; at < jobs.size(); at++) {
        requireUnchanged(jobs.get(at));
      }
      for (at = 0; at < jobs.size(); at++) {
        Files.move(drafts.get(at), targets.get(at), StandardCopyOption.ATOMIC_MOVE);
        moved++;
      }
    } catch (IOException fault) {
      String saved =
          jobs.stream()
              .limit(moved)
              .map(job -> job.destination().toString())
              .collect(Collectors.joining(", "));
      throw new ModelException(
          jobs.get(at).destination()
              + ": cannot be written: "
              + XmlFile.reason(fault)
              + (moved == 0 ? "; nothing was changed" : "; saved before that: " + saved));
    } finally {
      drafts.forEach(draft -> draft.toFile().delete());
    }
  }

  /** Where any links lead, even if nothing is there yet. */
  private static Path target(Path destination) throws IOException {
    Path target = destination.toAbsolutePath();
    for (int i = 0; i < MOST_LINKS && Files.isSymbolicLink(target); i++) {
      target = target.resolveSibling(Files.readSymbolicLink(target));
    }
    if (Files.isSymbolicLink(target)
        || Files.exists(destination)
            && !(Files.isRegularFile(target) && Files.isWritable(target))) {
      throw new ModelException(
          destination + ": not a file that can be written; nothing was changed");
    }
    return target;
  }

  private static void requireUnchanged(Job job) throws IOException {
    if (job.original().isEmpty()) {
      return;
    }
    Path read = job.original().get().path();
    Path destination = job.destination();
    boolean same =
        read.equals(destination)
            || Files.exists(read)
                && Files.exists(destination)
                && Files.isSameFile(read, destination);
    if (same
        && !(Files.exists(read)
            && Arrays.equals(Files.readAllBytes(read), job.original().get().bytes()))) {
      throw new ModelException(
          destination
              + ": it changed after it was read, and is left as it is; run the command again");
    }
  }

  private static void write(Path draft, byte[] bytes, Path replaced) throws IOException {
    try (FileChannel channel =
        FileChannel.open(draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
      if (Files.exists(replaced)
          && Files.getFileStore(draft).supportsFileAttributeView(PosixFileAttributeView.class)) {
        copyAccess(Files.readAttributes(replaced, PosixFileAttributes.class), draft);
      }
      ByteBuffer rest = ByteBuffer.wrap(bytes);
      while (rest.hasRemaining()) {
        channel.write(rest);
      }
      channel.force(true);
    }
  }

  private static void copyAccess(PosixFileAttributes old, Path draft) throws IOException {
    Files.setPosixFilePermissions(draft, old.permissions());
    try {
      Files.setAttribute(draft, "posix:group", old.group());
      Files.setOwner(draft, old.owner());
    } catch (FileSystemException notPermitted) {
      // Only a member of the group may set it, and only an administrator the owner.
    }
  }
}
