/**
 * Resubstitution, in its four steps: collect divisors, find the care set, search for a formula or a support, and prove
 * it.
 *
 * <p>On gates, {@link org.mosaig.opt.resub.Resubstitution} takes the window and the resynthesis as parameters. The
 * annealer on truth tables shares its {@link org.mosaig.opt.resub.FormulaDraw}. Tables and cells can take any function
 * of a support, so they share the {@link org.mosaig.opt.resub.SupportSearch} instead.
 *
 * <p>Each network brings its own window, because what bounds a good one differs: leaves of a cut for gates, tables
 * around the pivot for tables, and roots of buffer trees for cells.
 *
 * <p>Internal: it may change in any release.
 */
package org.mosaig.opt.resub;
