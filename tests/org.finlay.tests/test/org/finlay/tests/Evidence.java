package org.finlay.tests;

/** What a figure is compared with. Each kind has its own table on the validation page. */
enum Evidence {
  CLOSED_FORM("Closed forms", "agrees"),
  MEASUREMENT("Measurements", "agrees"),
  DISSERTATION("The dissertation", "agrees"),
  OPEN_EMS("openEMS", "agrees"),
  GOAL("Our own goals", "met"),

  /** Another result of Finlay's. The two share their errors, so this is never an agreement. */
  ITSELF("Finlay alone", "consistent");

  private final String heading;
  private final String verdict;

  Evidence(String heading, String verdict) {
    this.heading = heading;
    this.verdict = verdict;
  }

  String heading() {
    return "## " + heading;
  }

  /** The verdict on a figure that is within its limit. */
  String verdict() {
    return verdict;
  }
}
