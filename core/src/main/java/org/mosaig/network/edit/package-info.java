/**
 * A graph that is changed in place, with fanouts, reference counts and lazy levels.
 *
 * <p>Internal: it may change in any release.
 */
package org.mosaig.network.edit;
