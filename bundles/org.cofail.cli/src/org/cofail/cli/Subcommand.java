package org.cofail.cli;

/** A command whose options have been parsed into its fields. It fails by throwing. */
interface Subcommand {
  void run(Terminal terminal);
}
