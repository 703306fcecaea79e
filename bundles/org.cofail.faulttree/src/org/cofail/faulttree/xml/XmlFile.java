package org.cofail.faulttree.xml;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/** A well-formed XML file: its text, which is the only store, and its elements. Immutable. */
public final class XmlFile {
  private static final long LARGEST = 128L << 20;

  private final Path path;
  private final String text;
  private final Encoding encoding;
  private final Element root;

  private XmlFile(Path path, String text, Encoding encoding) {
    this.path = path;
    this.text = text;
    this.encoding = encoding;
    root = XmlParser.parse(path, text);
  }

  /**
   * Reads a file.
   *
   * @throws ModelException if it cannot be read or is not well-formed
   */
  public static XmlFile read(Path path) {
    try {
      if (Files.isDirectory(path)) {
        throw new ModelException(path + ": this is a folder; expected a model file");
      }
      if (Files.size(path) > LARGEST) {
        throw new ModelException(
            path + ": larger than " + (LARGEST >> 20) + " MB; split the model into several files");
      }
      byte[] bytes = Files.readAllBytes(path);
      Encoding encoding = Encoding.of(path, bytes);
      return new XmlFile(path, encoding.decode(path, bytes), encoding);
    } catch (IOException fault) {
      throw new ModelException(path + ": cannot be read: " + reason(fault));
    }
  }

  /** From the text that an editor holds for a file. */
  public static XmlFile of(Path path, String text) {
    return new XmlFile(path, text, Encoding.declaredIn(path, text));
  }

  static String reason(IOException fault) {
    if (fault instanceof NoSuchFileException) {
      return "no such file or folder";
    }
    return fault instanceof AccessDeniedException
        ? "permission denied"
        : String.valueOf(fault.getMessage());
  }

  /** Where it was read from, as the user named it. */
  public Path path() {
    return path;
  }

  /** Its text, without any byte-order mark. */
  public String text() {
    return text;
  }

  /** Its root element. */
  public Element root() {
    return root;
  }

  /** Its text in the encoding that it was read in. */
  public byte[] bytes() {
    return encoding.encode(text);
  }

  /** Starts a set of changes. */
  public XmlEdit edit() {
    return new XmlEdit(this);
  }

  XmlFile withText(String changed) {
    return new XmlFile(path, changed, encoding);
  }

  Charset charset() {
    return encoding.charset();
  }
}
