/**
 * Arithmetic circuits of any size, generated in place of a file.
 *
 * <p>Internal: it may change in any release.
 */
package org.mosaig.network.gen;
