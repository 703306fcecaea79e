package org.cofail.tables;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cofail.estimation.option.ValueType;

/**
 * The two ways to write a number. Each may group thousands by the other's mark, a space or an
 * apostrophe.
 */
enum DecimalMark {
  POINT('.', ','),
  COMMA(',', '.');

  private final char mark;
  private final Pattern plain;
  private final Pattern grouped;

  DecimalMark(char mark, char separator) {
    this.mark = mark;
    String decimals = "[" + mark + "]\\d";
    plain =
        Pattern.compile("[+-]?(\\d++(" + decimals + "*+)?|" + decimals + "++)([eE][+-]?\\d++)?");
    grouped =
        Pattern.compile(
            "[+-]?[1-9]\\d{0,2}(["
                + separator
                + " '])\\d{3}(?:\\1\\d{3}){0,6}("
                + decimals
                + "++)?");
  }

  String word() {
    return ValueType.spelling(this);
  }

  DecimalMark other() {
    return this == POINT ? COMMA : POINT;
  }

  /** The number with a decimal point and no separators, if the text is one under this mark. */
  Optional<String> read(String written) {
    if (isDigits(written)) {
      return Optional.of(written);
    }
    int at = Math.max(written.indexOf('.'), written.indexOf(','));
    // The usual decimal, without the cost of a pattern. With three places it may be thousands.
    if (at > 0
        && written.length() - at != 4
        && isDigits(written.substring(0, at))
        && isDigits(written.substring(at + 1))) {
      return written.charAt(at) == mark
          ? Optional.of(written.replace(mark, '.'))
          : Optional.empty();
    }
    String text = inAscii(written);
    if (plain.matcher(text).matches()) {
      return Optional.of(text.replace(mark, '.'));
    }
    Matcher groups = grouped.matcher(text);
    return groups.matches()
        ? Optional.of(text.replace(groups.group(1), "").replace(mark, '.'))
        : Optional.empty();
  }

  /** Under either mark. */
  static boolean isNumber(String text) {
    return POINT.read(text).isPresent() || COMMA.read(text).isPresent();
  }

  static boolean isDigits(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) < '0' || text.charAt(i) > '9') {
        return false;
      }
    }
    return !text.isEmpty();
  }

  /** Not by Unicode's compatibility forms, which would turn 10³ into 103. */
  private static String inAscii(String text) {
    char[] letters = text.toCharArray();
    for (int i = 0; i < letters.length; i++) {
      char letter = letters[i];
      if (letter >= '！' && letter <= '～') {
        letters[i] = (char) (letter - '！' + '!');
      } else if (letter == '−') {
        letters[i] = '-';
      } else if (letter == '’') {
        letters[i] = '\'';
      } else if (Character.isSpaceChar(letter)) {
        letters[i] = ' ';
      }
    }
    return new String(letters);
  }
}
