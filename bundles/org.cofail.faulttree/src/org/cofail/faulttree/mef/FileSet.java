package org.cofail.faulttree.mef;

import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.cofail.faulttree.xml.Element;
import org.cofail.faulttree.xml.XmlFile;

/** The files of one model: those that were named, and those that they include, each once. */
final class FileSet {
  private static final String XINCLUDE = "http://www.w3.org/2001/XInclude";
  private static final String ROOT = "opsa-mef";

  /** An address with a scheme, or a path on a network share. */
  private static final String NOT_LOCAL = "(?s)([A-Za-z][A-Za-z0-9+.-]+:|[/\\\\]{2}).*";

  private final Map<Path, XmlFile> held = new HashMap<>();
  private final Map<Path, XmlFile> entered = new LinkedHashMap<>();
  private final List<Path> open = new ArrayList<>();

  /**
   * The given files are used as they are, wherever they are included; others are read from disk.
   */
  FileSet(List<XmlFile> given) {
    given.forEach(file -> held.put(key(file.path()), file));
  }

  static boolean isInclude(Element element) {
    return element.name().equals("include") || element.namespace().equals(XINCLUDE);
  }

  List<XmlFile> files() {
    return List.copyOf(entered.values());
  }

  /** Visits the top-level elements of a named file, unless another file has included it. */
  void enter(XmlFile file, Consumer<Element> visitor) {
    if (!file.root().name().equals(ROOT)) {
      throw file.root()
          .fault("is the root, expected <" + ROOT + ">: this is not an Open-PSA model");
    }
    visit(file, visitor);
  }

  /** Visits what an include stands for. */
  void follow(Element include, Consumer<Element> visitor) {
    Path path = target(include);
    if (open.contains(key(path))) {
      String chain =
          open.stream().map(each -> each.getFileName() + " -> ").collect(Collectors.joining());
      throw include.fault("closes a cycle: " + chain + path.getFileName());
    }
    if (!held.containsKey(key(path)) && !Files.isRegularFile(path)) {
      throw include.fault("names " + path + ", which is not a file");
    }
    visit(held.computeIfAbsent(key(path), unused -> XmlFile.read(path)), visitor);
  }

  private void visit(XmlFile file, Consumer<Element> visitor) {
    if (!entered.containsKey(key(file.path()))) {
      entered.put(key(file.path()), file);
      open.add(key(file.path()));
      (file.root().name().equals(ROOT) ? file.root().children() : List.of(file.root()))
          .forEach(visitor);
      open.remove(open.size() - 1);
    }
  }

  private static Path target(Element include) {
    boolean xinclude = include.namespace().equals(XINCLUDE);
    String written = include.require(xinclude ? "href" : "file");
    if (!include
        .attribute("xpointer")
        .orElse("xpointer(/opsa-mef/*)")
        .equals("xpointer(/opsa-mef/*)")) {
      throw include.fault(
          "has an xpointer that is not read; expected xpointer(/opsa-mef/*) or none");
    }

    try {
      boolean escaped = xinclude && written.contains("%") && !written.matches(NOT_LOCAL);
      String path = escaped ? new URI(written).getPath() : written;
      if (path.matches(NOT_LOCAL)) {
        throw include.fault(
            "names '" + written + "'; only local files are included, by their path");
      }
      return include.place().file().resolveSibling(path);
    } catch (URISyntaxException | InvalidPathException malformed) {
      throw include.fault("names '" + written + "', which is not a path");
    }
  }

  private static Path key(Path path) {
    return path.toAbsolutePath().normalize();
  }
}
