/**
 * Sweeping through white boxes.
 *
 * <p>Internal: it may change in any release.
 */
package org.mosaig.opt.box;
