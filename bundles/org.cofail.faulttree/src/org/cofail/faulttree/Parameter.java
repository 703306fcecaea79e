package org.cofail.faulttree;

/** A named expression. */
public record Parameter(Declaration declaration, Expression expression) {}
