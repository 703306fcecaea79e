package org.cofail.fill;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.cofail.estimation.fill.Fill;
import org.cofail.estimation.fill.FillRequest;
import org.cofail.estimation.option.CommonOptions;
import org.cofail.faulttree.Declaration;
import org.cofail.faulttree.xml.Element;
import org.cofail.faulttree.xml.ModelException;
import org.cofail.faulttree.xml.XmlEdit;
import org.cofail.faulttree.xml.XmlFile;

/** The attributes that say where a filled number came from. Their names are a stored format. */
public final class Provenance {
  /** Marks a parameter that a fill defined, and that a later fill may therefore remove. */
  static final String GENERATED = "cofail-generated";

  /** Starts the attributes that keep what a member's own definition held. They outlive a fill. */
  static final String MEMBER = "cofail-member-";

  /** Set by the user on a basic event: the row of a table of tests that stands for it. */
  static final String UNIT = "cofail-unit";

  /** Followed by an option's key. */
  static final String OPTION = "cofail-option-";

  /** The testing scheme that a group's factors were written for. */
  static final String TESTING = "cofail-testing";

  /** What an estimated parameter is. */
  static final String QUANTITY = "cofail-quantity";

  static final String RATE_PER_HOUR = "rate-per-hour";

  /** The {@link Fingerprint} of a parameter's value, a group's factors or a gate's bound. */
  static final String WRITTEN = "cofail-written-sha256";

  /** That of a group's total, as long as it comes from the same estimate as the factors. */
  static final String TOTAL_WRITTEN = "cofail-total-written-sha256";

  /** The hash of the estimator, the options, the subject and the way of reading the records. */
  static final String SETTINGS_HASH = "cofail-settings-sha256";

  /** Holds {@link #MARGINALS} where the deviates only approximate the estimator's posterior. */
  static final String UNCERTAINTY = "cofail-uncertainty";

  static final String MARGINALS = "marginals";
  static final String RATE_PER_DEMAND = "rate-per-demand";
  static final String FORMAT = "cofail-format";
  static final String ESTIMATOR = "cofail-estimator";
  static final String VERSION = "cofail-estimator-version";
  static final String DATA = "cofail-data";
  static final String DATA_HASH = "cofail-data-sha256";
  static final String READ = "cofail-read-";
  static final String TIME_UNIT = "cofail-time-unit";
  static final String SUBJECT = "cofail-subject";
  static final String P_VALUE = "cofail-p-value-";
  static final String GROUP_SIZE = "cofail-group-size";

  private static final String PREFIX = "cofail-";

  /** Stands for {@link #PREFIX} in the attributes of a total that has an estimate of its own. */
  private static final String OF_TOTAL = "cofail-total-";

  private static final String CURRENT_FORMAT = "1";

  /** Options that leave the law of a parameter as it is. */
  private static final List<String> BESIDE_THE_LAW =
      Stream.of(
              CommonOptions.LEVEL,
              CommonOptions.SIDED,
              CommonOptions.MISSION_TIME,
              CommonOptions.TEST_INTERVAL)
          .map(option -> OPTION + option.key())
          .toList();

  private Provenance() {}

  static boolean isFilled(Declaration declaration) {
    return declaration.attributes().containsKey(ESTIMATOR);
  }

  /** Whether it is a parameter that a fill made for a group's rates or factors. */
  public static boolean isPartOfGroup(Declaration parameter) {
    return parameter.attributes().containsKey(GENERATED)
        && !parameter.attributes().containsKey(QUANTITY);
  }

  /** The attributes whose names have a prefix, by the rest of their names. */
  static Map<String, String> under(String prefix, Map<String, String> attributes) {
    return renamed(attributes, prefix, "");
  }

  static boolean isOfTotal(String attribute) {
    return attribute.startsWith(OF_TOTAL);
  }

  /** Those of a group's attributes that are about its total, under the usual names. */
  static Map<String, String> ofTotal(Map<String, String> attributes) {
    return renamed(attributes, OF_TOTAL, PREFIX);
  }

  /** The inverse of {@link #ofTotal}. */
  static Map<String, String> asOfTotal(Map<String, String> attributes) {
    return renamed(attributes, PREFIX, OF_TOTAL);
  }

  private static Map<String, String> renamed(
      Map<String, String> attributes, String from, String to) {
    Map<String, String> found = new LinkedHashMap<>();
    attributes.forEach(
        (key, value) -> {
          if (key.startsWith(from)) {
            found.put(to + key.substring(from.length()), value);
          }
        });
    return found;
  }

  /** Whether a new fill replaces this attribute. */
  static boolean isOurs(String attribute) {
    return attribute.startsWith(PREFIX) && !attribute.startsWith(MEMBER) && !attribute.equals(UNIT);
  }

  /**
   * Whether two parameters of equal value are one state of knowledge, and not just alike. They must
   * also stay equal when the records change, since a refresh gives both the same new value.
   */
  static boolean sameEstimate(Declaration known, Map<String, String> attributes, Path modelFile) {
    Map<String, String> first = new HashMap<>(known.attributes());
    Map<String, String> second = new HashMap<>(attributes);
    BESIDE_THE_LAW.forEach(
        key -> {
          first.remove(key);
          second.remove(key);
        });
    return settingsHash(first).equals(settingsHash(second))
        && dataPath(first, known.place().file()).equals(dataPath(second, modelFile))
        && Stream.of(FORMAT, VERSION, DATA_HASH, QUANTITY)
            .allMatch(key -> Objects.equals(first.get(key), second.get(key)));
  }

  /** The text that is hashed is a stored format. */
  static String settingsHash(Map<String, String> attributes) {
    return Fingerprint.ofLines(
        new TreeMap<>(attributes)
            .entrySet().stream()
                .filter(
                    entry ->
                        List.of(ESTIMATOR, TIME_UNIT, SUBJECT).contains(entry.getKey())
                            || entry.getKey().startsWith(OPTION)
                            || entry.getKey().startsWith(READ))
                .filter(entry -> !entry.getValue().isBlank())
                .map(entry -> entry.getKey() + "=" + entry.getValue())
                .toList());
  }

  static boolean isKnownFormat(Map<String, String> attributes) {
    return attributes.getOrDefault(FORMAT, CURRENT_FORMAT).equals(CURRENT_FORMAT);
  }

  static void requireKnownFormat(Declaration filled) {
    String format = filled.attributes().getOrDefault(FORMAT, CURRENT_FORMAT);
    if (!format.equals(CURRENT_FORMAT)) {
      throw new ModelException(
          filled.place(),
          "'"
              + filled.id()
              + "' was filled in format "
              + format
              + "; use a newer Cofail to change it");
    }
  }

  /**
   * All that it takes to repeat a fill that is saved in this file. The caller may add more.
   *
   * @param omitted the keys of options that are not about the definition that gets the attributes
   */
  static Map<String, String> of(Fill fill, Path modelFile, List<String> omitted) {
    FillRequest request = fill.request();
    Map<String, String> attributes = new LinkedHashMap<>();
    attributes.put(FORMAT, CURRENT_FORMAT);
    attributes.put(ESTIMATOR, request.estimator().id());
    attributes.put(VERSION, request.estimator().version());
    attributes.put(DATA, relative(request.data().path(), modelFile));
    attributes.put(DATA_HASH, request.data().sha256());
    request.data().reading().forEach((key, value) -> attributes.put(READ + key, value));
    fill.timeUnit().ifPresent(unit -> attributes.put(TIME_UNIT, unit.plural()));
    request.subject().ifPresent(subject -> attributes.put(SUBJECT, subject));
    request.settings().forEach((key, value) -> attributes.put(OPTION + key, value));
    omitted.forEach(key -> attributes.remove(OPTION + key));
    attributes.put(SETTINGS_HASH, settingsHash(attributes));
    if (Drawn.samplerOf(fill.handOver()).isPresent()) {
      attributes.put(UNCERTAINTY, MARGINALS);
    }
    fill.result().tests().stream()
        .filter(test -> test.subject().isEmpty())
        .forEach(test -> attributes.put(P_VALUE + test.name(), Double.toString(test.pValue())));
    return attributes;
  }

  /**
   * The same file for another folder: its paths to records still lead to them.
   *
   * @throws ModelException if it includes files, which it would no longer find
   */
  public static XmlFile relocated(XmlFile file, Path destination) {
    if (!folderOf(file.path()).equals(folderOf(destination))) {
      for (Element element : file.root().tree().toList()) {
        if (element.name().matches("(.*:)?include")) {
          throw element.fault(
              "would be lost in another folder; write the result beside " + file.path());
        }
      }
    }
    return withDataPathsFor(file, destination);
  }

  /** The same, where the files that it includes move with it. */
  public static XmlFile withDataPathsFor(XmlFile file, Path destination) {
    if (folderOf(file.path()).equals(folderOf(destination))) {
      return file;
    }
    Set<String> paths = Set.of(DATA, OF_TOTAL + DATA.substring(PREFIX.length()));
    XmlEdit edit = file.edit();
    file.root()
        .tree()
        .filter(
            element ->
                element.name().equals("attribute")
                    && paths.contains(element.attribute("name").orElse("")))
        .forEach(
            element ->
                dataPath(Map.of(DATA, element.attributes().getOrDefault("value", "")), file.path())
                    .ifPresent(
                        data -> edit.setAttribute(element, "value", relative(data, destination))));
    return edit.apply();
  }

  /** Where the records of a fill in this file are. */
  static Optional<Path> dataPath(Map<String, String> attributes, Path modelFile) {
    try {
      return Optional.ofNullable(attributes.get(DATA))
          .filter(text -> !text.isBlank())
          .map(text -> folderOf(modelFile).resolve(text).normalize());
    } catch (InvalidPathException foreign) {
      return Optional.empty();
    }
  }

  /** For a link, that of the file itself, so that a path holds by whichever name it is opened. */
  private static Path folderOf(Path modelFile) {
    Path file = modelFile.toAbsolutePath().normalize();
    try {
      return (Files.isSymbolicLink(file) ? file.toRealPath() : file).resolveSibling("");
    } catch (IOException dangling) {
      return file.resolveSibling("");
    }
  }

  /** With forward slashes on every system. A file on another drive has only an absolute path. */
  private static String relative(Path data, Path modelFile) {
    Path folder = folderOf(modelFile);
    Path target = data.toAbsolutePath().normalize();
    Path path =
        Objects.equals(folder.getRoot(), target.getRoot()) ? folder.relativize(target) : target;
    return path.toString().replace(path.getFileSystem().getSeparator(), "/");
  }
}
