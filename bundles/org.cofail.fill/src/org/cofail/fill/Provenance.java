package org.cofail.fill;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.cofail.estimation.fill.Fill;
import org.cofail.estimation.fill.FillRequest;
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

  private static final String PREFIX = "cofail-";
  private static final String FORMAT = "cofail-format";
  private static final String CURRENT_FORMAT = "1";
  private static final String ESTIMATOR = "cofail-estimator";
  private static final String DATA = "cofail-data";
  private static final String DATA_HASH = "cofail-data-sha256";
  private static final String SUBJECT = "cofail-subject";

  private Provenance() {}

  /** For people, as in "bfr.bayes on diesels.csv"; nothing if the definition was never filled. */
  static Optional<String> summary(Declaration filled) {
    Map<String, String> attributes = filled.attributes();
    return attributes.containsKey(ESTIMATOR)
        ? Optional.of(
            attributes.get(ESTIMATOR) + " on " + attributes.getOrDefault(DATA, "unknown records"))
        : Optional.empty();
  }

  /** Whether a new fill replaces this attribute. */
  static boolean isOurs(String attribute) {
    return attribute.startsWith(PREFIX) && !attribute.startsWith(MEMBER) && !attribute.equals(UNIT);
  }

  /** Whether two parameters of equal value are one state of knowledge, and not just alike. */
  static boolean sameEstimate(Map<String, String> first, Map<String, String> second) {
    return Stream.of(FORMAT, ESTIMATOR, DATA, DATA_HASH, SUBJECT, QUANTITY)
        .allMatch(key -> Objects.equals(first.get(key), second.get(key)));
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

  /** All that it takes to repeat a fill that is saved in this file. The caller may add more. */
  static Map<String, String> of(Fill fill, Path modelFile) {
    FillRequest request = fill.request();
    Map<String, String> attributes = new LinkedHashMap<>();
    attributes.put(FORMAT, CURRENT_FORMAT);
    attributes.put(ESTIMATOR, request.estimator().id());
    attributes.put("cofail-estimator-version", request.estimator().version());
    attributes.put(DATA, relative(request.data().path(), modelFile));
    attributes.put(DATA_HASH, request.data().sha256());
    request.data().reading().forEach((key, value) -> attributes.put("cofail-read-" + key, value));
    fill.timeUnit().ifPresent(unit -> attributes.put("cofail-time-unit", unit.plural()));
    request.subject().ifPresent(subject -> attributes.put(SUBJECT, subject));
    request.settings().forEach((key, value) -> attributes.put(OPTION + key, value));
    fill.result().tests().stream()
        .filter(test -> test.subject().isEmpty())
        .forEach(
            test ->
                attributes.put("cofail-p-value-" + test.name(), Double.toString(test.pValue())));
    return attributes;
  }

  /**
   * The same file for another folder: its paths to records still lead to them.
   *
   * @throws ModelException if it includes files, which it would no longer find
   */
  public static XmlFile relocated(XmlFile file, Path destination) {
    Path folder = folderOf(file.path());
    if (folder.equals(folderOf(destination))) {
      return file;
    }
    XmlEdit edit = file.edit();
    for (Element element : file.root().tree().toList()) {
      if (element.name().matches("(.*:)?include")) {
        throw element.fault(
            "would be lost in another folder; write the result beside " + file.path());
      }
      if (element.name().equals("attribute")
          && element.attribute("name").equals(Optional.of(DATA))) {
        edit.setAttribute(
            element, "value", relative(folder.resolve(element.require("value")), destination));
      }
    }
    return edit.apply();
  }

  private static Path folderOf(Path modelFile) {
    return modelFile.toAbsolutePath().normalize().resolveSibling("");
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
