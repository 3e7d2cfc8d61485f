/**
 * What a result must keep beside its function: the gates before clock and asynchronous pins, and what a reset decides.
 *
 * <p>Internal: it may change in any release.
 */
package org.mosaig.flow.guard;
