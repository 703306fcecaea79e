package org.cofail.cli;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.cofail.estimation.InvalidInputException;
import org.cofail.estimation.option.ValueType;
import org.cofail.faulttree.Model;
import org.cofail.faulttree.mef.MefReader;
import org.cofail.faulttree.report.EventListing;
import org.cofail.faulttree.xml.SafeWriter;
import org.cofail.faulttree.xml.XmlFile;
import org.cofail.fill.Export;
import org.cofail.fill.Origin;
import org.cofail.fill.Provenance;
import org.cofail.fill.Staleness;
import org.cofail.report.Cell;
import org.cofail.report.Sheet;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code cofail export}. */
@Command(
    name = "export",
    sortOptions = false,
    description = {
      "For tools that read no CCF groups: lists every common-cause event with its probability or, with --expand-ccf,"
          + " writes the model with those events in place of its groups. --format csv and json always give the list."
    })
final class ExportCommand implements Subcommand {
  @Parameters(
      paramLabel = "MODEL",
      arity = "1..*",
      description = "The Open-PSA files of one model.")
  private List<Path> files = new ArrayList<>();

  @Option(
      names = "--expand-ccf",
      description = "Writes the model with basic events and gates in place of its groups.")
  private boolean expand;

  @Option(
      names = "--output",
      paramLabel = "FILE",
      description =
          "Writes here, in place of standard output; a folder for a model of several files.")
  private Optional<Path> output = Optional.empty();

  @Mixin private MissionTimeFlag missionTime = new MissionTimeFlag();
  @Mixin private FormatFlag format = new FormatFlag();

  @Override
  public void run(Terminal terminal) {
    format.check();
    double hours = missionTime.hours();
    Model model = MefReader.load(files);
    List<String> warnings = new ArrayList<>(Staleness.resizedGroups(model));
    if (model.groups().isEmpty()) {
      warnings.add("The model has no CCF groups.");
    }
    String text;
    if (expand && format.isText()) {
      Export export = Export.of(model, hours, terminal.progress("Exporting"));
      warnings.addAll(export.warnings());
      text = output.isPresent() ? save(export, model, output.get()) : onlyText(export.model());
    } else {
      EventListing listing = new EventListing(model, hours, warnings);
      warnings = listing.warnings();
      text = format.choose(listing::text, listing::json, listing::csv);
      if (output.isPresent()) {
        Inputs.requireNotAmong(Origin.inputsOf(model), "--output", output.get());
        SafeWriter.save(text.getBytes(StandardCharsets.UTF_8), output.get());
        text = "";
      }
    }
    terminal.result(text, warnings);
  }

  private static String onlyText(Model exported) {
    if (exported.files().size() > 1) {
      throw new InvalidInputException(
          "the model has several files; name a folder for them with --output");
    }
    XmlFile file = exported.files().get(0);
    if (!new String(file.bytes(), StandardCharsets.UTF_8).endsWith(file.text())) {
      throw new InvalidInputException(
          file.path() + " is not in UTF-8, as standard output is; name a file with --output");
    }
    return file.text();
  }

  private static String save(Export export, Model original, Path output) {
    List<XmlFile> files = export.model().files();
    List<Path> destinations = files.size() == 1 ? List.of(output) : inFolder(files, output);
    destinations.forEach(
        path -> Inputs.requireNotAmong(Origin.inputsOf(original), "--output", path));
    StringBuilder text = new StringBuilder();
    if (!export.forms().isEmpty()) {
      text.append(
              new Sheet(
                      List.of("CCF group", "written as"),
                      export.forms().entrySet().stream()
                          .map(
                              entry ->
                                  List.of(
                                      Cell.of(entry.getKey()),
                                      Cell.of(ValueType.spelling(entry.getValue()))))
                          .toList())
                  .text())
          .append('\n');
    }
    for (int i = 0; i < files.size(); i++) {
      Path path = destinations.get(i);
      if (files.size() > 1) {
        path.toAbsolutePath().resolveSibling("").toFile().mkdirs();
      }
      SafeWriter.save(Provenance.withDataPathsFor(files.get(i), path).bytes(), path);
      text.append("Wrote ").append(path).append(".\n");
    }
    return text.toString();
  }

  /** The files keep their places towards each other, so that their includes still hold. */
  private static List<Path> inFolder(List<XmlFile> files, Path folder) {
    List<Path> paths =
        files.stream().map(file -> file.path().toAbsolutePath().normalize()).toList();
    Path common =
        Stream.iterate(paths.get(0).getParent(), Objects::nonNull, Path::getParent)
            .filter(parent -> paths.stream().allMatch(path -> path.startsWith(parent)))
            .findFirst()
            .orElseThrow(
                () ->
                    new InvalidInputException(
                        "the model's files are on different drives; put them on one"));
    return paths.stream().map(path -> folder.resolve(common.relativize(path))).toList();
  }
}
