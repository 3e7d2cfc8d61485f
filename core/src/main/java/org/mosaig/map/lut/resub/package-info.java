/**
 * Resubstitution of look-up tables with don't-cares.
 *
 * <p>Internal: it may change in any release.
 */
package org.mosaig.map.lut.resub;
