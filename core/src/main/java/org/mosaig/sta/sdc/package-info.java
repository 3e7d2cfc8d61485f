/**
 * Reads timing constraints: the commands and queries of SDC, and the two lines that ABC takes.
 *
 * <p>Internal: it may change in any release.
 */
package org.mosaig.sta.sdc;
