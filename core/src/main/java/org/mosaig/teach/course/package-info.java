/**
 * The netlist of the FRAIG course: a file's own gate numbers, with floating, unused and undefined gates.
 *
 * <p>Internal: it may change in any release.
 */
package org.mosaig.teach.course;
