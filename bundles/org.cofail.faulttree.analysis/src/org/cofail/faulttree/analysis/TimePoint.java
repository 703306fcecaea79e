package org.cofail.faulttree.analysis;

/** A gate's probability, with the mission time set to so many hours. */
public record TimePoint(double hours, double probability) {}
