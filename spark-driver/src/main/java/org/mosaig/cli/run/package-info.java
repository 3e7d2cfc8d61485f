/**
 * The commands that run the flow, {@code optimize} and {@code synth}, with their checkpoints and reports.
 *
 * <p>Internal: it may change in any release.
 */
package org.mosaig.cli.run;
