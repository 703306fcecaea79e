package org.cofail.tables;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.cofail.estimation.InvalidInputException;

/**
 * The text of a file of records.
 *
 * @param text without a byte-order mark, and with every line ending in a line feed
 * @param notes on an encoding that had to be assumed
 */
record FileText(String text, List<String> notes) {
  private static final Charset WESTERN = Charset.forName("windows-1252");
  private static final String REMEDY =
      "; save the file as CSV in UTF-8, or name its encoding with --encoding";

  static FileText decode(Path path, byte[] bytes, Optional<Charset> chosen) {
    Optional<Charset> known = marked(bytes).or(() -> chosen).or(() -> unmarkedUtf16(bytes));
    Charset charset = known.orElse(StandardCharsets.UTF_8);
    List<String> notes = List.of();
    int valid = validLength(bytes, charset);
    // Part in UTF-8 and part not would spell one name in two ways, so that is never assumed.
    if (valid < bytes.length
        && known.isEmpty()
        && validLength(bytes, WESTERN) == bytes.length
        && !hasUtf8Letters(bytes)) {
      charset = WESTERN;
      valid = bytes.length;
      notes =
          List.of(
              path
                  + ": the text is not UTF-8 and was read as Windows-1252; if names look wrong, name its encoding with --encoding");
    }
    String text = new String(bytes, 0, valid, charset).replace("\r\n", "\n").replace('\r', '\n');
    int zero = text.indexOf('\0');
    if (zero >= 0) {
      throw new InvalidInputException(
          path + ":" + lineAt(text, zero) + ": found a NUL character, expected text" + REMEDY);
    }
    if (valid < bytes.length) {
      throw new InvalidInputException(
          path + ":" + lineAt(text, text.length()) + ": the text is not valid " + charset + REMEDY);
    }
    return new FileText(text.startsWith("\uFEFF") ? text.substring(1) : text, notes);
  }

  private static Optional<Charset> marked(byte[] bytes) {
    if (FileBytes.startWith(bytes, 0xFF, 0xFE, 0, 0)
        || FileBytes.startWith(bytes, 0, 0, 0xFE, 0xFF)) {
      return Optional.of(Charset.forName("UTF-32"));
    }
    if (FileBytes.startWith(bytes, 0xFF, 0xFE) || FileBytes.startWith(bytes, 0xFE, 0xFF)) {
      return Optional.of(StandardCharsets.UTF_16);
    }
    return FileBytes.startWith(bytes, 0xEF, 0xBB, 0xBF)
        ? Optional.of(StandardCharsets.UTF_8)
        : Optional.empty();
  }

  /** In UTF-16, every other byte of digits and Latin letters is zero. */
  private static Optional<Charset> unmarkedUtf16(byte[] bytes) {
    int length = Math.min(bytes.length, 4096);
    int[] zeros = new int[2];
    for (int i = 0; i < length; i++) {
      zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
    }
    if (Math.abs(zeros[0] - zeros[1]) <= length / 4) {
      return Optional.empty();
    }
    return Optional.of(zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE);
  }

  private static int validLength(byte[] bytes, Charset charset) {
    CharsetDecoder decoder = charset.newDecoder();
    ByteBuffer input = ByteBuffer.wrap(bytes);
    CharBuffer scratch = CharBuffer.allocate(8192);
    CoderResult result;
    do {
      result = decoder.decode(input, scratch.clear(), true);
    } while (result.isOverflow());
    return input.position();
  }

  private static boolean hasUtf8Letters(byte[] bytes) {
    return new String(bytes, StandardCharsets.UTF_8)
        .chars()
        .anyMatch(letter -> letter > 0x7F && letter != 0xFFFD);
  }

  private static long lineAt(String text, int position) {
    return 1 + text.chars().limit(position).filter(letter -> letter == '\n').count();
  }
}
