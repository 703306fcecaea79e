package org.cofail.estimators.factors;

/** The publications that the estimators follow. */
final class Sources {
  static final String THESIS =
      "H. D. Nguyen, System Reliability: Inference for Common Cause Failure Models in Contexts of Missing Information, thesis, 2019";
  static final String NRC_ESTIMATES =
      "Z. Ma and K. Kvarfordt, CCF Parameter Estimations, 2020 Update, INL/EXT-21-62940 Rev. 1";
  static final String GUIDELINES = "NUREG/CR-5485 (1998), at second hand";

  private Sources() {}
}
