/**
 * Splits a function into smaller ones: Shannon expansion and Ashenhurst-Curtis decomposition.
 *
 * <p>Internal: it may change in any release.
 */
package org.mosaig.logic.decompose;
