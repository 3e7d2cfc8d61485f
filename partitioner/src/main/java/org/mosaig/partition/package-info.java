/**
 * Cuts a graph into windows with agreed levels at their seams, and stitches them back.
 *
 * <p>Internal: it may change in any release.
 */
package org.mosaig.partition;
