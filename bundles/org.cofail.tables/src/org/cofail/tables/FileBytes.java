package org.cofail.tables;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.stream.IntStream;
import org.cofail.estimation.InvalidInputException;

/** The bytes of a file of records. */
final class FileBytes {
  private FileBytes() {}

  static byte[] read(Path path) {
    if (Files.isDirectory(path)) {
      throw new InvalidInputException(
          path + ": this is a folder; expected a CSV, TSV or .xlsx file");
    }
    try (InputStream stream = Files.newInputStream(path)) {
      byte[] bytes = stream.readNBytes(Limits.FILE_BYTES + 1);
      if (bytes.length > Limits.FILE_BYTES) {
        throw Limits.tooMany(path.toString(), Limits.FILE_BYTES >> 20, "MB");
      }
      return bytes;
    } catch (NoSuchFileException missing) {
      throw new InvalidInputException(path + ": cannot be read: no such file or folder");
    } catch (AccessDeniedException denied) {
      throw new InvalidInputException(path + ": cannot be read: permission denied");
    } catch (IOException fault) {
      throw new InvalidInputException(path + ": cannot be read: " + fault.getMessage());
    }
  }

  static boolean startWith(byte[] bytes, int... start) {
    return bytes.length >= start.length
        && IntStream.range(0, start.length).allMatch(i -> (bytes[i] & 0xFF) == start[i]);
  }

  static String sha256(byte[] bytes) {
    try {
      return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(bytes));
    } catch (NoSuchAlgorithmException impossible) {
      throw new IllegalStateException("every JVM has SHA-256", impossible);
    }
  }
}
