/**
 * One run loop and one round, generic in the network. A {@link org.mosaig.flow.Domain} supplies what differs between
 * gates, tables and cells.
 *
 * <p>Internal: it may change in any release.
 */
package org.mosaig.flow;
