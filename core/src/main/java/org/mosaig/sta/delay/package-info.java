/**
 * The delay calculator: loads from wire-load models, and the delays and slews of arcs and wires.
 *
 * <p>Internal: it may change in any release.
 */
package org.mosaig.sta.delay;
