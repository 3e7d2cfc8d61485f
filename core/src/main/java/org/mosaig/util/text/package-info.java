/**
 * Bytes and lines as people save them: gzip, byte-order marks, UTF-16 and any line end.
 *
 * <p>Internal: it may change in any release.
 */
package org.mosaig.util.text;
