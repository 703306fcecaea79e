package org.cofail.faulttree.xml;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * How a file's text is stored, so that it can be saved the same way.
 *
 * @param marked whether it starts with a byte-order mark
 */
record Encoding(Charset charset, boolean marked) {
  private static final String MARK = "\uFEFF";
  private static final Pattern DECLARATION =
      Pattern.compile("<\\?xml[^>]*\\sencoding\\s*=\\s*[\"']([\\w.:-]+)");
  private static final List<Charset> UNICODE =
      List.of(StandardCharsets.UTF_8, StandardCharsets.UTF_16LE, StandardCharsets.UTF_16BE);

  /** By the byte-order mark, else by the look of UTF-16, else as declared. */
  static Encoding of(Path file, byte[] bytes) {
    for (Charset charset : UNICODE) {
      if (startsWith(bytes, MARK.getBytes(charset))) {
        return new Encoding(charset, true);
      }
    }
    for (Charset charset : UNICODE.subList(1, 3)) {
      if (startsWith(bytes, "<".getBytes(charset))) {
        return new Encoding(charset, false);
      }
    }
    Encoding declared =
        declaredIn(
            file, new String(bytes, 0, Math.min(bytes.length, 200), StandardCharsets.ISO_8859_1));
    // A declaration that could be read byte by byte is not in UTF-16, whatever it says.
    return declared.charset.name().startsWith("UTF")
        ? new Encoding(StandardCharsets.UTF_8, false)
        : declared;
  }

  static Encoding declaredIn(Path file, String text) {
    Matcher declaration = DECLARATION.matcher(text);
    if (!declaration.lookingAt()) {
      return new Encoding(StandardCharsets.UTF_8, false);
    }
    try {
      return new Encoding(Charset.forName(declaration.group(1)), false);
    } catch (IllegalArgumentException unknown) {
      throw new ModelException(
          new Place(file, 1),
          "unknown encoding '" + declaration.group(1) + "'; save the file as UTF-8");
    }
  }

  String decode(Path file, byte[] bytes) {
    CharsetDecoder decoder = charset.newDecoder();
    CharBuffer text =
        CharBuffer.allocate((int) (bytes.length * (double) decoder.maxCharsPerByte()) + 1);
    boolean broken = decoder.decode(ByteBuffer.wrap(bytes), text, true).isError();
    text.flip();
    if (broken) {
      int line = 1 + (int) text.chars().filter(character -> character == '\n').count();
      throw new ModelException(
          new Place(file, line),
          "the text is not valid " + charset + "; save it as UTF-8, or declare its encoding");
    }
    return text.toString().substring(marked ? 1 : 0);
  }

  byte[] encode(String text) {
    return (marked ? MARK + text : text).getBytes(charset);
  }

  private static boolean startsWith(byte[] bytes, byte[] start) {
    return bytes.length >= start.length
        && Arrays.equals(bytes, 0, start.length, start, 0, start.length);
  }
}
