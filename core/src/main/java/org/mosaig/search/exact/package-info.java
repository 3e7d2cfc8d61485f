/**
 * Small windows of a network of tables or gates, and their exact synthesis by SAT.
 *
 * <p>Internal: it may change in any release.
 */
package org.mosaig.search.exact;
