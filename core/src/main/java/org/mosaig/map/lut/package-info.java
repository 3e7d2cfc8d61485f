/**
 * The synthesis of one window for look-up tables.
 *
 * <p>The first round covers structural choices. Their versions are the window's own gates; large cones of up to ten
 * inputs collapsed into multiplexers, as a cipher's S-boxes need; trees balanced with multiplexers and XORs kept; a
 * graph with fewer gates; and that graph with its trees bin-packed into tables. A graph with fewer levels costs tables
 * even at equal depth, so it joins only if the others miss the limit.
 *
 * <p>The second round first reduces the depth: late inputs of a table are replaced with earlier signals, wide cuts are
 * decomposed so that their late leaves enter the last table, and small late cones are synthesised anew. It then saves
 * tables by resubstitution and repacking, covers again while those save 7%, and ends with cycles of zero-gain moves
 * while each saves 3%.
 *
 * <p>All of this forks within the window. A cover takes the gates of a level at once, and a pass on tables proposes the
 * moves of a batch at once and commits them in order.
 *
 * <p>Internal: it may change in any release.
 */
package org.mosaig.map.lut;
