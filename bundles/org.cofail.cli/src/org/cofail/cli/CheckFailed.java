package org.cofail.cli;

/** Ends a command with exit code 1, after it has printed what its check found. */
final class CheckFailed extends RuntimeException {}
