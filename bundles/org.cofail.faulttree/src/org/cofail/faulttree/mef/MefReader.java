package org.cofail.faulttree.mef;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.cofail.faulttree.CcfGroup;
import org.cofail.faulttree.Declaration;
import org.cofail.faulttree.Event;
import org.cofail.faulttree.Model;
import org.cofail.faulttree.Parameter;
import org.cofail.faulttree.xml.Element;
import org.cofail.faulttree.xml.ModelException;
import org.cofail.faulttree.xml.XmlFile;

/** Reads Open-PSA files into a model: first every name, then the bodies that use them. */
public final class MefReader {
  /** Kept in the file, and without effect on a fault tree's probability. */
  private static final Set<String> PASSED_OVER =
      Set.of(
          "label",
          "attributes",
          "define-event-tree",
          "define-initiating-event",
          "define-initiating-event-group",
          "define-rule",
          "define-consequence",
          "define-consequence-group",
          "define-extern-library",
          "define-extern-function");

  private final FileSet files;
  private final Names eventNames = new Names();
  private final Names parameterNames = new Names();
  private final Names groupNames = new Names();
  private final FormulaReader formulas = new FormulaReader(eventNames);
  private final ExpressionReader expressions = new ExpressionReader(parameterNames);
  private final List<Runnable> bodies = new ArrayList<>();
  private final Map<String, Event> events = new LinkedHashMap<>();
  private final Map<String, Parameter> parameters = new LinkedHashMap<>();
  private final Map<String, CcfGroup> groups = new LinkedHashMap<>();
  private final Map<String, String> warningsByElement = new LinkedHashMap<>();

  private MefReader(FileSet files) {
    this.files = files;
  }

  /**
   * Reads files from disk as one model.
   *
   * @throws ModelException if one cannot be read, or breaks the format
   */
  public static Model load(List<Path> paths) {
    return read(paths.stream().map(XmlFile::read).toList());
  }

  /** Reads files that are at hand as one model. Other files that they include come from disk. */
  public static Model read(List<XmlFile> given) {
    return read(given, given);
  }

  /** The model that results when one of its files is replaced by a changed version. */
  public static Model reread(Model model, XmlFile changed) {
    return reread(model, List.of(changed));
  }

  /** The same for several of its files. */
  public static Model reread(Model model, List<XmlFile> changed) {
    List<XmlFile> all =
        model.files().stream()
            .map(
                file ->
                    changed.stream()
                        .filter(each -> each.path().equals(file.path()))
                        .findFirst()
                        .orElse(file))
            .toList();
    return read(all.stream().filter(file -> file.root().name().equals("opsa-mef")).toList(), all);
  }

  private static Model read(List<XmlFile> named, List<XmlFile> held) {
    MefReader reader = new MefReader(new FileSet(held));
    named.forEach(file -> reader.files.enter(file, element -> reader.visit(element, Scope.TOP)));
    reader.bodies.forEach(Runnable::run);
    return new Model(
        reader.files.files(),
        Collections.unmodifiableMap(reader.events),
        Collections.unmodifiableMap(reader.parameters),
        Collections.unmodifiableMap(reader.groups),
        List.copyOf(reader.warningsByElement.values()));
  }

  private void visit(Element element, Scope scope) {
    switch (element.name()) {
      case "model-data" -> element.children().forEach(child -> visit(child, scope));
      case "define-fault-tree", "define-component" -> {
        Scope inner = scope.inside(element);
        element.children().forEach(child -> visit(child, inner));
      }
      case "define-gate" ->
          declareEvent(
              element,
              scope,
              declaration ->
                  new Event.Gate(
                      declaration, formulas.read(Syntax.onlyBody(element, "formula"), scope)));
      case "define-basic-event" ->
          declareEvent(
              element,
              scope,
              declaration ->
                  new Event.Basic(
                      declaration,
                      Syntax.optionalBody(element, "expression")
                          .map(body -> expressions.read(body, scope))));
      case "define-house-event" ->
          declareEvent(
              element,
              scope,
              declaration ->
                  new Event.House(
                      declaration,
                      Syntax.optionalBody(element, "constant").map(Syntax::truth).orElse(false)));
      case "define-parameter" -> declareParameter(element, scope);
      case "define-CCF-group" -> declareGroup(element, scope);
      case "define-substitution" ->
          warn(
              element,
              "substitutions are not applied, so results may differ from those of a tool that applies them");
      case "define-alignment" ->
          warn(
              element,
              "alignments are not applied: house events keep their defined values for the whole mission");
      default -> visitOther(element, scope);
    }
  }

  private void visitOther(Element element, Scope scope) {
    if (FileSet.isInclude(element)) {
      files.follow(element, included -> visit(included, scope));
    } else if (!PASSED_OVER.contains(element.name())) {
      warn(
          element,
          "<"
              + element.name()
              + "> is not part of Open-PSA here; it is kept, and has no effect on the results");
    }
  }

  private void declareEvent(Element element, Scope scope, Function<Declaration, Event> body) {
    Declaration declaration = eventNames.declare(element, scope, scope.isPrivate(element));
    bodies.add(() -> events.put(declaration.id(), body.apply(declaration)));
  }

  private void declareParameter(Element element, Scope scope) {
    Declaration declaration = parameterNames.declare(element, scope, scope.isPrivate(element));
    bodies.add(
        () ->
            parameters.put(
                declaration.id(),
                new Parameter(
                    declaration, expressions.read(Syntax.onlyBody(element, "expression"), scope))));
  }

  private void declareGroup(Element element, Scope scope) {
    boolean secluded = scope.isPrivate(element);
    Declaration group = groupNames.declare(element, scope, secluded);
    List<Declaration> members =
        GroupReader.members(element).stream()
            .map(member -> eventNames.declare(member, scope, secluded))
            .toList();
    bodies.add(
        () -> {
          members.forEach(member -> events.put(member.id(), new Event.Member(member, group.id())));
          groups.put(
              group.id(),
              new GroupReader(expressions)
                  .read(group, members.stream().map(Declaration::id).toList(), scope));
        });
  }

  private void warn(Element element, String warning) {
    warningsByElement.putIfAbsent(element.name(), element.place() + ": " + warning + ".");
  }
}
