/**
 * Structural choices: several structures for one function, folded into one graph.
 *
 * <p>Internal: it may change in any release.
 */
package org.mosaig.map.choice;
