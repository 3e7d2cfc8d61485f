/**
 * Chooses the passes for one window by what they gain for their work.
 *
 * <p>Internal: it may change in any release.
 */
package org.mosaig.opt.effort;
