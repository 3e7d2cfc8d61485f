/**
 * Timing analysis of mapped netlists.
 *
 * <p>Internal: it may change in any release.
 */
package org.mosaig.sta;
