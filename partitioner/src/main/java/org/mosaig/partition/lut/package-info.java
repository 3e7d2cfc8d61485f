/**
 * Cuts a network of look-up tables into windows with agreed levels, and stitches them back.
 *
 * <p>Internal: it may change in any release.
 */
package org.mosaig.partition.lut;
