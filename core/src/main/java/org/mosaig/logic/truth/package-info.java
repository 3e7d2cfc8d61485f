/**
 * Truth tables, in one word or in several.
 *
 * <p>Internal: it may change in any release.
 */
package org.mosaig.logic.truth;
