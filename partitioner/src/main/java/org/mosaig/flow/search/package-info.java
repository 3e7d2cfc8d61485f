/**
 * A search that keeps several circuits: which of them get work, and which survive. It serves gates, look-up tables and
 * cells alike.
 *
 * <p>Internal: it may change in any release.
 */
package org.mosaig.flow.search;
