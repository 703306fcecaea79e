package org.cofail.faulttree.edit;

import java.util.Optional;
import java.util.regex.Pattern;
import org.cofail.faulttree.Declaration;
import org.cofail.faulttree.mef.Naming.Sort;
import org.cofail.faulttree.mef.Scope;
import org.cofail.faulttree.xml.ModelException;

/** The rules for a name that the analyst chooses. */
final class NewNames {
  /** What XML and Open-PSA both allow. Old XML parsers know no letters beyond these ranges. */
  private static final String LETTER =
      "[_\\p{L}&&[^\\x{AA}\\x{B5}\\x{BA}\\x{2000}-\\x{3040}\\x{D7A4}-\\x{10FFFF}]]";

  private static final String PART = "(?:" + LETTER + "|[0-9])";
  private static final Pattern NAME = Pattern.compile(LETTER + PART + "*+(?:-" + PART + "++)*+");

  private NewNames() {}

  static void requireValid(String name) {
    if (!NAME.matcher(name).matches()) {
      throw new ModelException(
          "'"
              + name
              + "' cannot be a name; start with a letter, and use letters, digits, _ and single hyphens inside");
    }
  }

  /** Refuses a name that is not valid, or that has a meaning in the scope already. */
  static void requireFree(Change change, Sort sort, String name, Scope scope) {
    requireValid(name);
    Optional<Declaration> other = change.naming.resolve(sort, name, scope);
    if (other.isPresent()) {
      throw taken(other.get());
    }
  }

  static ModelException taken(Declaration other) {
    return new ModelException(
        other.place(), "the name '" + other.name() + "' is taken; choose another");
  }

  /** A valid name from any words. */
  static String from(String words) {
    String name = words.replaceAll("(?:(?!" + PART + ")(?s:.))++", "-").replaceAll("^-|-$", "");
    return NAME.matcher(name).matches() ? name : "_" + name;
  }
}
