/**
 * Look-up tables as a technology, and networks of them.
 *
 * <p>Internal: it may change in any release.
 */
package org.mosaig.network.lut;
