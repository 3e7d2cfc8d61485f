package org.mosaig.logic.cut;

import java.util.Arrays;
import org.mosaig.logic.truth.Word;

/**
 * Numbered slots for cuts, in flat arrays. A cut is a set of leaves, in rising order, through which every path from
 * the inputs to its root passes. With up to six leaves it also has the root's function of them.
 */
public final class Cuts {
    /** Follows the last leaf of every cut, so that a merge need not count. */
    private static final int END = Integer.MAX_VALUE;

    private final int maxLeaves;
    private final int stride;
    private int[] leaves;
    private byte[] sizes;
    private long[] signatures;
    private long[] functions;

    public Cuts(int maxLeaves, int slots) {
        this.maxLeaves = maxLeaves;
        stride = maxLeaves + 1;
        leaves = new int[slots * stride];
        sizes = new byte[slots];
        signatures = new long[slots];
        functions = new long[slots];
    }

    public int slots() {
        return sizes.length;
    }

    public int size(int cut) {
        return sizes[cut];
    }

    /** A leaf's node. */
    public int leaf(int cut, int index) {
        return leaves[cut * stride + index];
    }

    /** The root's truth table, in which leaf {@code i} is variable {@code i}. */
    public long function(int cut) {
        return functions[cut];
    }

    /** Copies a cut of {@code source}, which has the same most leaves, into a slot. */
    public void copy(int cut, Cuts source, int sourceCut) {
        int size = source.sizes[sourceCut];
        System.arraycopy(source.leaves, sourceCut * stride, leaves, cut * stride, stride);
        sizes[cut] = (byte) size;
        signatures[cut] = source.signatures[sourceCut];
        functions[cut] = source.functions[sourceCut];
    }

    /** Copies all cuts of {@code source} into the slots from {@code first} on. */
    void copyAll(int first, Cuts source) {
        System.arraycopy(source.leaves, 0, leaves, first * stride, source.leaves.length);
        for (int i = 0; i < source.slots(); i++) {
            sizes[first + i] = source.sizes[i];
            signatures[first + i] = source.signatures[i];
            functions[first + i] = source.functions[i];
        }
    }

    /** The cuts of the first {@code count} of some slots, in that order. */
    Cuts select(int[] slots, int count) {
        Cuts selected = new Cuts(maxLeaves, count);
        for (int i = 0; i < count; i++) {
            selected.copy(i, this, slots[i]);
        }
        return selected;
    }

    void reserve(int slots) {
        if (slots > sizes.length) {
            int capacity = Math.max(slots, sizes.length + sizes.length / 2);
            leaves = Arrays.copyOf(leaves, Math.multiplyExact(capacity, stride));
            sizes = Arrays.copyOf(sizes, capacity);
            signatures = Arrays.copyOf(signatures, capacity);
            functions = Arrays.copyOf(functions, capacity);
        }
    }

    /** Makes the cut whose one leaf is the root itself. */
    void setTrivial(int cut, int node) {
        leaves[cut * stride] = node;
        leaves[cut * stride + 1] = END;
        sizes[cut] = 1;
        signatures[cut] = 1L << node;
        functions[cut] = Word.variable(0);
    }

    /** Sets a cut's leaves to the union of two others', unless they are too many. */
    boolean merge(int cut, int first, int second) {
        long signature = signatures[first] | signatures[second];
        if (Long.bitCount(signature) > maxLeaves) {
            return false;
        }
        int[] all = leaves;
        int i = first * stride;
        int j = second * stride;
        int start = cut * stride;
        for (int to = start, end = start + stride; to < end; to++) {
            int a = all[i];
            int b = all[j];
            int leaf = Math.min(a, b);
            all[to] = leaf;
            if (leaf == END) {
                sizes[cut] = (byte) (to - start);
                signatures[cut] = signature;
                return true;
            }
            // The sign bit says which side steps on: a branch here would be mispredicted half of the time.
            i += (a - b - 1) >>> 31;
            j += (b - a - 1) >>> 31;
        }
        return false;
    }

    /** Whether every leaf of {@code inner} is a leaf of {@code outer}. */
    boolean isSubset(int inner, int outer) {
        return (signatures[inner] & ~signatures[outer]) == 0 && hasLeavesOf(outer, inner);
    }

    /** Apart from the test that nearly always settles it, which is then short enough to be inlined. */
    private boolean hasLeavesOf(int outer, int inner) {
        if (sizes[inner] > sizes[outer]) {
            return false;
        }
        int matched = 0;
        for (int j = 0; j < sizes[outer] && matched < sizes[inner]; j++) {
            matched += leaf(inner, matched) == leaf(outer, j) ? 1 : 0;
        }
        return matched == sizes[inner];
    }

    /** The function of {@code inner}, over the leaves of {@code outer}, which include its own. */
    long functionOver(int inner, int outer) {
        long table = functions[inner];
        int i = sizes[inner] - 1;
        for (int j = sizes[outer] - 1; i >= 0 && j > i; j--) {
            if (leaf(outer, j) == leaf(inner, i)) {
                table = Word.swap(table, i--, j);
            }
        }
        return table;
    }

    /** Sets a cut's function, and drops the leaves that it does not depend on. */
    void setFunction(int cut, long function) {
        long table = function;
        long signature = 0;
        int kept = 0;
        for (int i = 0; i < sizes[cut]; i++) {
            if (Word.dependsOn(table, i)) {
                if (kept < i) {
                    table = Word.swap(table, kept, i);
                    leaves[cut * stride + kept] = leaf(cut, i);
                }
                signature |= 1L << leaf(cut, kept++);
            }
        }
        leaves[cut * stride + kept] = END;
        sizes[cut] = (byte) kept;
        signatures[cut] = signature;
        functions[cut] = table;
    }
}
