/**
 * Initial structures for the search: graphs that are synthesised from a function's truth tables, each in another way.
 *
 * <p>No local move leads from a sum of products to an adder tree. These methods know kinds of structure, and no
 * particular function. Each makes random choices, and each result is checked against the tables.
 *
 * <p>Internal: it may change in any release.
 */
package org.mosaig.search.initial;
