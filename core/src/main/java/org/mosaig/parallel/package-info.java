/**
 * Deterministic fork and join: pieces of work whose results do not depend on the threads that run them.
 *
 * <p>Internal: it may change in any release.
 */
package org.mosaig.parallel;
