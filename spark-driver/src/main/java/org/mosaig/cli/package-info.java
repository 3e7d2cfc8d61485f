/**
 * The entry point, and the commands that run other commands: the shell and {@code mosaig-abc}.
 *
 * <p>Internal: it may change in any release.
 */
package org.mosaig.cli;
