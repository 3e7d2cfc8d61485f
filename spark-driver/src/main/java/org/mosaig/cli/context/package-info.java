/**
 * What every command works with: its streams, files and engine, and the options that choose them.
 *
 * <p>Internal: it may change in any release.
 */
package org.mosaig.cli.context;
