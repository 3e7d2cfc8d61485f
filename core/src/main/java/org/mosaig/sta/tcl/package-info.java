/**
 * An interpreter for the Tcl of constraint files. It has no command that could change anything outside it.
 *
 * <p>Internal: it may change in any release.
 */
package org.mosaig.sta.tcl;
