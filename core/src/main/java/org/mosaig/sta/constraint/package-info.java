/**
 * The constraints of a whole design as one immutable value, in which names have become pins.
 *
 * <p>Internal: it may change in any release.
 */
package org.mosaig.sta.constraint;
