package org.cofail.fill;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.cofail.estimation.fill.Fill;
import org.cofail.estimation.fill.FillRequest;
import org.cofail.estimation.handover.GroupFactors;
import org.cofail.estimation.handover.Testing;
import org.cofail.estimation.option.ValueType;
import org.cofail.faulttree.Declaration;
import org.cofail.faulttree.Expression;
import org.cofail.faulttree.xml.ModelException;
import org.cofail.faulttree.xml.XmlEdit;
import org.cofail.faulttree.xml.XmlFile;

/** The attributes that say where a filled number came from. Their names are a stored format. */
public final class Provenance {
  /** Marks a parameter that a fill defined, and that a later fill may therefore remove. */
  static final String GENERATED = "cofail-generated";

  /** Starts the attributes that keep what a member's own definition held. They outlive a fill. */
  static final String MEMBER = "cofail-member-";

  private static final String PREFIX = "cofail-";
  private static final String FORMAT = "cofail-format";
  private static final String CURRENT_FORMAT = "1";
  private static final String ESTIMATOR = "cofail-estimator";
  private static final String DATA = "cofail-data";
  private static final String TESTING = "cofail-testing";

  private Provenance() {}

  /** For people, as in "bfr.bayes on diesels.csv"; nothing if the definition was never filled. */
  public static Optional<String> summary(Declaration filled) {
    Map<String, String> attributes = filled.attributes();
    return attributes.containsKey(ESTIMATOR)
        ? Optional.of(
            attributes.get(ESTIMATOR) + " on " + attributes.getOrDefault(DATA, "unknown records"))
        : Optional.empty();
  }

  /** The testing scheme that a group's factors were written for. */
  static Optional<Testing> testing(Declaration group) {
    return ValueType.choice(Testing.class).parse(group.attributes().getOrDefault(TESTING, ""));
  }

  /** Whether a new fill replaces this attribute. */
  static boolean isOurs(String attribute) {
    return attribute.startsWith(PREFIX) && !attribute.startsWith(MEMBER);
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

  /** The attributes of a group that is filled with these expressions and saved in this file. */
  static Map<String, String> of(Fill fill, GroupExpressions written, Path modelFile) {
    FillRequest request = fill.request();
    Map<String, String> attributes = new LinkedHashMap<>();
    attributes.put(FORMAT, CURRENT_FORMAT);
    attributes.put(ESTIMATOR, request.estimator().id());
    attributes.put("cofail-estimator-version", request.estimator().version());
    attributes.put(DATA, relative(request.data().path(), modelFile));
    attributes.put("cofail-data-sha256", request.data().sha256());
    request.data().reading().forEach((key, value) -> attributes.put("cofail-read-" + key, value));
    request.timeUnit().ifPresent(unit -> attributes.put("cofail-time-unit", unit.plural()));
    request.subject().ifPresent(subject -> attributes.put("cofail-subject", subject));
    if (fill.handOver() instanceof GroupFactors factors) {
      attributes.put(TESTING, ValueType.spelling(factors.testing().orElseThrow()));
    }
    request.settings().forEach((key, value) -> attributes.put("cofail-option-" + key, value));
    attributes.put("cofail-written-sha256", fingerprint(written));
    return attributes;
  }

  /** The same file for another folder: its paths to records still lead to them. */
  public static XmlFile relocated(XmlFile file, Path destination) {
    XmlEdit edit = file.edit();
    if (!folderOf(file.path()).equals(folderOf(destination))) {
      file.root()
          .tree()
          .filter(
              element ->
                  element.name().equals("attribute")
                      && element.attribute("name").equals(Optional.of(DATA)))
          .forEach(
              path ->
                  edit.setAttribute(
                      path,
                      "value",
                      relative(folderOf(file.path()).resolve(path.require("value")), destination)));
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

  /** Of the values, not of their spelling, so that a hand edit shows and reformatting does not. */
  private static String fingerprint(GroupExpressions written) {
    List<String> lines = new ArrayList<>(List.of("model=" + written.model().tag()));
    written.total().ifPresent(total -> lines.add("total=" + canonical(total)));
    written.factors().forEach(factor -> lines.add("factor=" + canonical(factor)));
    written.parameters().stream()
        .map(each -> each.name() + "=" + canonical(each.expression()))
        .sorted()
        .forEach(lines::add);
    try {
      byte[] text = String.join("\n", lines).getBytes(StandardCharsets.UTF_8);
      return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(text));
    } catch (NoSuchAlgorithmException impossible) {
      throw new IllegalStateException("every JVM has SHA-256", impossible);
    }
  }

  private static String canonical(Expression expression) {
    if (expression instanceof Expression.Constant constant) {
      return Double.toHexString(constant.value());
    }
    if (expression instanceof Expression.Operation operation) {
      return operation.arguments().stream()
          .map(Provenance::canonical)
          .collect(Collectors.joining(",", operation.operator().tag() + "(", ")"));
    }
    return expression instanceof Expression.Reference reference
        ? "$" + reference.name()
        : "system-mission-time";
  }
}
