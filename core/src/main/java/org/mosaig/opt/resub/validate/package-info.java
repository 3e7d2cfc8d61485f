/**
 * Simulation and SAT validation of a guessed replacement, shared by resubstitution and the search.
 *
 * <p>Internal: it may change in any release.
 */
package org.mosaig.opt.resub.validate;
