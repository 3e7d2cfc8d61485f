package org.mosaig.map.lut.repack;

/**
 * An Ashenhurst-Curtis decomposition into two levels of tables: inner tables read the bound variables, and one outer
 * table reads the free variables, the shared ones among the bound, and the inner tables, in that order.
 *
 * @param bound variables of the function, in the order of the inner tables' inputs
 * @param direct the free and the shared variables
 */
record TwoLevels(int[] bound, long[][] inner, int[] direct, long[] outer) {}
