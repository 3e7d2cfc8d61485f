/**
 * A whole design as constraints and the timer see it: ports, instances, pins and nets, without hierarchy.
 *
 * <p>Internal: it may change in any release.
 */
package org.mosaig.network.flat;
