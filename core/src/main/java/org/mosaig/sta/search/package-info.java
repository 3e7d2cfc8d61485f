/**
 * The search for the latest arrivals, by tag, and the checks at which paths end.
 *
 * <p>Internal: it may change in any release.
 */
package org.mosaig.sta.search;
