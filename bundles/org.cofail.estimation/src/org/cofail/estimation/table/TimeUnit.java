package org.cofail.estimation.table;

/** The units in which a table's time can be given. A month is 730 hours and a year 8760. */
public enum TimeUnit {
  /** The unit of fault-tree models. */
  HOURS(1, "hour"),
  /** 24 hours. */
  DAYS(24, "day"),
  /** 730 hours. */
  MONTHS(730, "month"),
  /** 8760 hours. */
  YEARS(8760, "year");

  private final double hours;
  private final String singular;

  TimeUnit(double hours, String singular) {
    this.hours = hours;
    this.singular = singular;
  }

  /** The hours in one of this unit. */
  public double hours() {
    return hours;
  }

  /** As in "per month". */
  public String singular() {
    return singular;
  }

  /** As in "180 months", and as users type it. */
  public String plural() {
    return singular + "s";
  }
}
