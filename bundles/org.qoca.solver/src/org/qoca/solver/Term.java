package org.qoca.solver;

/**
 * One variable of an expression or a constraint (QCLinPolyTerm).
 *
 * @param coefficient what the variable is multiplied by
 * @param variable the variable
 */
public record Term(double coefficient, Variable variable) {}
