package org.cofail.tables;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.cofail.estimation.InvalidInputException;

/** Looks through a workbook's ZIP archive before any XML in it is parsed. */
final class WorkbookArchive {
  private static final Pattern FULL_CALCULATION = Pattern.compile("fullCalcOnLoad=.(1|true)");

  private final Path path;
  private final List<String> parts = new ArrayList<>();
  private long unpacked;
  private boolean asksForCalculation;

  private WorkbookArchive(Path path) {
    this.path = path;
  }

  /** Measures what the parts really unpack to, since the sizes that they state may be wrong. */
  static WorkbookArchive check(Path path, byte[] bytes) throws IOException {
    WorkbookArchive archive = new WorkbookArchive(path);
    try (ZipFile zip = ZipFile.builder().setByteArray(bytes).get()) {
      for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
        try (InputStream part = zip.getInputStream(entry)) {
          archive.measure(entry.getName().toLowerCase(Locale.ROOT), part);
        }
        if (entry.getName().endsWith("workbook.xml")) {
          try (InputStream part = zip.getInputStream(entry)) {
            archive.asksForCalculation =
                FULL_CALCULATION
                    .matcher(
                        new String(part.readNBytes(Limits.LINE_LENGTH), StandardCharsets.UTF_8))
                    .find();
          }
        }
      }
    }
    if (!archive.has("[content_types].xml")
        || archive.has("workbook.bin")
        || archive.has("word/document.xml")) {
      throw new InvalidInputException(
          path + ": this is not an .xlsx workbook; save the records as .xlsx or CSV");
    }
    return archive;
  }

  boolean has(String ending) {
    return parts.stream().anyMatch(part -> part.endsWith(ending));
  }

  /** Whether the workbook tells a spreadsheet program not to trust its stored values. */
  boolean asksForCalculation() {
    return asksForCalculation;
  }

  private void measure(String name, InputStream part) throws IOException {
    parts.add(name);
    boolean strings = name.endsWith("sharedstrings.xml");
    boolean hasCells = strings || name.contains("worksheets/") && name.endsWith(".xml");
    byte[] buffer = new byte[1 << 16];
    long size = 0;
    long sinceTag = 0;
    for (int count = part.read(buffer); count >= 0; count = part.read(buffer)) {
      size += count;
      unpacked += count;
      if (unpacked > Limits.UNPACKED_BYTES) {
        throw Limits.tooMany(path.toString(), Limits.UNPACKED_BYTES >> 20, "MB when unpacked");
      }
      if (strings && size > Limits.TEXT) {
        throw Limits.tooMany(path.toString(), Limits.TEXT >> 20, "MB of text when unpacked");
      }
      int tag = count - 1;
      while (hasCells && tag >= 0 && buffer[tag] != '<') {
        tag--;
      }
      sinceTag = tag < 0 ? sinceTag + count : count - tag;
      if (hasCells && sinceTag > Limits.LINE_LENGTH) {
        throw Limits.cellTooLong(path.toString());
      }
    }
  }
}
