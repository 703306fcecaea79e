package org.cofail.faulttree.analysis;

/** What is known of a probability that could not be found exactly: it lies between these two. */
public record Bounds(double lower, double upper) {}
