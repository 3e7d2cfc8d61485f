/**
 * Scripts of passes, in ABC's spellings.
 *
 * <p>Internal: it may change in any release.
 */
package org.mosaig.opt.script;
