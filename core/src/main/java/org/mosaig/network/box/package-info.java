/**
 * Logic around boxes: cells with fixed pins and known delays, such as carry chains, through which paths run.
 *
 * <p>Internal: it may change in any release.
 */
package org.mosaig.network.box;
