/**
 * The domain of AND gates: the phases of {@code optimize}, and their tasks.
 *
 * <p>Internal: it may change in any release.
 */
package org.mosaig.flow.gates;
