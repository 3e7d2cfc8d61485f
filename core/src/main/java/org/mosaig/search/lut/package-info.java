/**
 * The search for fewer look-up tables at high effort.
 *
 * <p>Internal: it may change in any release.
 */
package org.mosaig.search.lut;
