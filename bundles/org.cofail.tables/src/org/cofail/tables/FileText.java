package org.cofail.tables;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.cofail.estimation.InvalidInputException;
import org.cofail.estimation.NoEstimateException;

/** The text of a file of records, in UTF-8 or, after a byte-order mark, in UTF-16. */
final class FileText {
  private static final int LARGEST = 64 << 20;

  private FileText() {}

  /** Without the mark, and with every line ending in a line feed. */
  static String read(Path path) {
    byte[] bytes = bytes(path);
    if (bytes.length > LARGEST) {
      throw new NoEstimateException(
          path + ": larger than " + (LARGEST >> 20) + " MB; add up rows that belong together");
    }
    if (startsWith(bytes, 'P', 'K', 3, 4) || startsWith(bytes, 0xD0, 0xCF, 0x11, 0xE0)) {
      throw new InvalidInputException(path + ": this is a workbook; save the sheet as CSV");
    }
    Charset charset =
        startsWith(bytes, 0xFF, 0xFE) || startsWith(bytes, 0xFE, 0xFF)
            ? StandardCharsets.UTF_16
            : StandardCharsets.UTF_8;
    CharBuffer decoded = CharBuffer.allocate(bytes.length);
    boolean broken = charset.newDecoder().decode(ByteBuffer.wrap(bytes), decoded, true).isError();
    String text = decoded.flip().toString().replace("\r\n", "\n").replace('\r', '\n');
    int fault = text.indexOf('\0');
    if (broken || fault >= 0) {
      long line =
          1
              + text.chars()
                  .limit(fault >= 0 ? fault : text.length())
                  .filter(character -> character == '\n')
                  .count();
      throw new InvalidInputException(
          path
              + ":"
              + line
              + ": the text is not valid "
              + charset
              + "; save the file as CSV in UTF-8");
    }
    return text.startsWith("\uFEFF") ? text.substring(1) : text;
  }

  private static byte[] bytes(Path path) {
    if (Files.isDirectory(path)) {
      throw new InvalidInputException(path + ": this is a folder; expected a CSV file");
    }
    try (InputStream stream = Files.newInputStream(path)) {
      return stream.readNBytes(LARGEST + 1);
    } catch (NoSuchFileException missing) {
      throw new InvalidInputException(path + ": cannot be read: no such file or folder");
    } catch (AccessDeniedException denied) {
      throw new InvalidInputException(path + ": cannot be read: permission denied");
    } catch (IOException fault) {
      throw new InvalidInputException(path + ": cannot be read: " + fault.getMessage());
    }
  }

  private static boolean startsWith(byte[] bytes, int... start) {
    return bytes.length >= start.length
        && IntStream.range(0, start.length).allMatch(i -> (bytes[i] & 0xFF) == start[i]);
  }
}
