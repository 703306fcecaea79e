package org.cofail.estimators.bounds;

/**
 * One factor pi^power of the product theta.
 *
 * @param count x: how often the outcome of probability pi was seen
 * @param size r: the number of stopping outcomes, or the mean of a Poisson count divided by pi
 */
record Factor(double count, double size, int power) {}
