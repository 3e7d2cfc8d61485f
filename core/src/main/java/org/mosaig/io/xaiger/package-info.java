/**
 * XAIGER and its libraries of tables and boxes: the files in which Yosys's abc9 and abc_new talk to a mapper.
 *
 * <p>Internal: it may change in any release.
 */
package org.mosaig.io.xaiger;
