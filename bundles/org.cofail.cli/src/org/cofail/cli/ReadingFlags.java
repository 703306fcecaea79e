package org.cofail.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cofail.estimation.InvalidInputException;
import org.cofail.estimation.Messages;
import org.cofail.tables.TableFile;
import picocli.CommandLine.Option;

/** The flags that settle what a file of records leaves open. */
final class ReadingFlags {
  @Option(
      names = "--sheet",
      paramLabel = "NAME",
      description = "The sheet of a workbook, where more than one has records.")
  private Optional<String> sheet = Optional.empty();

  @Option(
      names = "--column",
      paramLabel = "NAME=HEADER",
      description = "Takes the column headed HEADER as NAME; NAME=- takes none.")
  private List<String> columns = new ArrayList<>();

  @Option(
      names = "--decimal",
      paramLabel = "MARK",
      description = "The decimal mark of the records, where they leave it open: point or comma.")
  private Optional<String> decimal = Optional.empty();

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      description = "The encoding of records that are neither Unicode nor Windows-1252.")
  private Optional<String> encoding = Optional.empty();

  boolean areGiven() {
    return !choices().isEmpty();
  }

  TableFile read(Path data) {
    return TableFile.read(data, choices());
  }

  private Map<String, String> choices() {
    Map<String, String> choices = new LinkedHashMap<>();
    sheet.ifPresent(name -> choices.put("sheet", name));
    decimal.ifPresent(mark -> choices.put("decimal", mark));
    encoding.ifPresent(name -> choices.put("encoding", name));
    for (String column : columns) {
      String[] parts = column.split("=", 2);
      if (parts.length < 2) {
        throw new InvalidInputException(
            "--column: found " + Messages.quote(column) + ", expected NAME=HEADER");
      }
      if (choices.containsKey("column-" + parts[0])) {
        throw new InvalidInputException("--column: " + parts[0] + " is given twice; keep one");
      }
      choices.put("column-" + parts[0], parts[1]);
    }
    return choices;
  }
}
