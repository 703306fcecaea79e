package org.cofail.estimators.incomplete;

/** The source of this family. Section and equation numbers in the comments are its own. */
final class Thesis {
  private Thesis() {}

  static String cite(String place) {
    return "H. D. Nguyen, System Reliability: Inference for Common Cause Failure Models in Contexts"
        + " of Missing Information, PhD thesis, Université Bretagne Sud (2019), "
        + place;
  }
}
