package org.cofail.estimation.ui.internal;

import java.util.Map;
import java.util.Optional;
import org.cofail.estimation.Estimator;

/**
 * All that the user has chosen on the way to a result.
 *
 * @param settings the options that differ from their defaults, as typed
 * @param subject the plant or unit that the estimate is for
 */
record Choice(
    ChosenRecords records,
    Estimator estimator,
    Map<String, String> settings,
    Optional<String> subject) {}
