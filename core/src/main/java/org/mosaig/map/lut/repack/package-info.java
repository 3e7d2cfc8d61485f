/**
 * Repacking of look-up tables by functional decomposition.
 *
 * <p>Internal: it may change in any release.
 */
package org.mosaig.map.lut.repack;
