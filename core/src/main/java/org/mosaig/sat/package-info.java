/**
 * Conflict-driven SAT solvers: one on the gates of a graph for many easy calls, and one on clauses for a hard call.
 *
 * <p>Sat4j serves only as the tests' oracle, because it cannot limit its search to the cones in question. On the calls
 * of a sweep it takes 2 to 18 times as long; the test class SolverComparison measures that.
 *
 * <p>Internal: it may change in any release.
 */
package org.mosaig.sat;
