package org.cofail.tables;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cofail.estimation.Messages;

/**
 * What a header cell says.
 *
 * @param words of what stands before any brackets, in lower case
 * @param key those words run together, so that case, spacing and punctuation do not matter
 * @param unit what follows in brackets, as in {@code time (months)}
 */
record Header(String written, List<String> words, String key, Optional<String> unit) {
  private static final int LONGEST = 200;
  private static final Pattern WITH_UNIT =
      Pattern.compile("([^(\\[]+)[(\\[]([^)\\]]*)[)\\]][*:\\s]*");
  private static final Pattern FOOTNOTE_MARK = Pattern.compile("[¹²³⁴-⁹†‡ᵃᵇᶜ]+$");
  private static final Pattern HUMP = Pattern.compile("(?<=\\p{Ll})(?=\\p{Lu})");
  // Not between digits: N1-2 is not N12.
  private static final Pattern GAP = Pattern.compile("(?<!\\d)[\\s_.,:/*-]+|[\\s_.,:/*-]++(?!\\d)");

  static Header of(String written) {
    if (written.length() > LONGEST) {
      return new Header(written, List.of(written), written, Optional.empty());
    }
    String name =
        Normalizer.normalize(FOOTNOTE_MARK.matcher(written).replaceFirst(""), Normalizer.Form.NFKC);
    Optional<String> unit = Optional.empty();
    Matcher parts = WITH_UNIT.matcher(name);
    if (parts.matches()) {
      name = parts.group(1).strip();
      String inside = parts.group(2).strip().toLowerCase(Locale.ROOT);
      if (name.length() == 1 && inside.matches("\\d+")) {
        name += inside; // N(2)
      } else {
        unit = Optional.of(inside);
      }
    }
    List<String> words =
        GAP.splitAsStream(HUMP.matcher(name).replaceAll(" ").toLowerCase(Locale.ROOT))
            .filter(word -> !word.isEmpty())
            .toList();
    return new Header(written, words, String.join("", words), unit);
  }

  /** The key without a closing unit of time, as in {@code time in hours} or {@code time_h}. */
  String keyWithoutTimeUnit() {
    int end = words.size() - 1;
    if (end < 1 || !Units.isTimeWord(words.get(end))) {
      return key;
    }
    return String.join("", words.subList(0, words.get(end - 1).equals("in") ? end - 1 : end));
  }

  String quoted() {
    return Messages.quote(written);
  }
}
