package org.cofail.verification;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cofail.estimation.Estimator;
import org.cofail.estimation.table.Table;
import org.cofail.tables.TableFile;

/**
 * One entry of a bundle's {@code cases/cases.json}.
 *
 * @param refusal why the estimator must refuse, if it must; otherwise it must meet what is expected
 */
public record ReferenceCase(
    String name,
    String estimator,
    Path data,
    Map<String, String> settings,
    Optional<String> refusal,
    List<Expected> expected) {
  /** The records, as the estimator reads them. */
  public Table table(Estimator reader) {
    return TableFile.read(data).as(reader.description().tableKinds());
  }

  /** The same case with one more setting. */
  public ReferenceCase with(String key, String value) {
    Map<String, String> more = new LinkedHashMap<>(settings);
    more.put(key, value);
    return new ReferenceCase(name, estimator, data, more, refusal, expected);
  }
}
