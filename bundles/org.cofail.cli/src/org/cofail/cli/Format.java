package org.cofail.cli;

/** The forms of a command's result. */
enum Format {
  TEXT,
  JSON,
  CSV,
  HTML
}
