/**
 * The lines that close a run.
 *
 * <p>Internal: it may change in any release.
 */
package org.mosaig.cli.summary;
