/**
 * Rebuilds the arithmetic of a whole circuit on an engine, for gates, tables and cells alike.
 *
 * <p>Internal: it may change in any release.
 */
package org.mosaig.flow.arith;
