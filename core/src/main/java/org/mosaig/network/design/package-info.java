/**
 * A circuit as files hold it: the logic, and the ports, latches, black boxes and properties around it.
 *
 * <p>Internal: it may change in any release.
 */
package org.mosaig.network.design;
