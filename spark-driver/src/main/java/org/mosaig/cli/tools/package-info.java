/**
 * The commands that do one step: sweep, compare, simulate, map, describe, convert or explain.
 *
 * <p>Internal: it may change in any release.
 */
package org.mosaig.cli.tools;
