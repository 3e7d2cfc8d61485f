package org.mosaig.logic.sop;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.mosaig.logic.truth.Table;
import org.mosaig.logic.truth.Word;

/**
 * Finds an irredundant sum of prime cubes between two truth tables, by the method of Minato and Morreale.
 *
 * <p>It splits on the highest variable, so a cofactor is half of a table and needs no copy, and from six variables
 * down everything is in registers. An instance keeps scratch space, and serves one thread.
 */
public final class Isop {
    // The subproblem of v variables has its bounds and its result in row v.
    private final long[][] lowers = new long[Table.MAX_VARIABLES + 1][];
    private final long[][] uppers = new long[Table.MAX_VARIABLES + 1][];
    private final long[][] results = new long[Table.MAX_VARIABLES + 1][];
    private long[] cubes = new long[64];
    private int cubeCount;
    private int cubeLimit;

    /**
     * A cover that is true on {@code on} and only within {@code onOrDc}, or null if it takes too many cubes. The
     * arrays may be longer than the tables.
     */
    public @Nullable Cover cover(long[] on, long[] onOrDc, int variables, int maxCubes) {
        return coverMasked(on, onOrDc, 0, variables, maxCubes);
    }

    /** As {@link #cover}, for the function's complement. */
    public @Nullable Cover coverComplement(long[] on, long[] onOrDc, int variables, int maxCubes) {
        return coverMasked(onOrDc, on, -1, variables, maxCubes);
    }

    /** A cover of a function of up to six variables. */
    public Cover cover(long function) {
        start(Integer.MAX_VALUE);
        coverWord(function, function, Word.VARIABLES, Cube.ONE);
        return found();
    }

    private @Nullable Cover coverMasked(long[] lower, long[] upper, long mask, int variables, int maxCubes) {
        int top = Math.max(variables, Word.VARIABLES);
        for (int row = top; row >= Word.VARIABLES && lowers[row] == null; row--) {
            lowers[row] = new long[Table.words(row)];
            uppers[row] = new long[Table.words(row)];
            results[row] = new long[Table.words(row)];
        }
        for (int i = 0; i < lowers[top].length; i++) {
            lowers[top][i] = lower[i] ^ mask;
            uppers[top][i] = upper[i] ^ mask;
        }
        start(maxCubes);
        coverRow(top, Cube.ONE);
        return cubeCount > maxCubes ? null : found();
    }

    private void start(int maxCubes) {
        cubeCount = 0;
        cubeLimit = maxCubes;
    }

    private Cover found() {
        return new Cover(Arrays.copyOf(cubes, cubeCount), cubeCount);
    }

    /** Covers a row's bounds with cubes that extend {@code prefix}, and leaves their function in the row's result. */
    private void coverRow(int variables, long prefix) {
        long[] lower = lowers[variables];
        long[] upper = uppers[variables];
        long[] result = results[variables];
        if (variables == Word.VARIABLES) {
            result[0] = coverWord(lower[0], upper[0], variables, prefix);
            return;
        }
        if (cubeCount > cubeLimit || isZero(lower)) {
            Arrays.fill(result, 0);
            return;
        }
        int variable = variables - 1;
        int half = lower.length / 2;
        for (int side = 0; side <= half; side += half) {
            // What the other cofactor cannot share needs the literal.
            for (int i = 0; i < half; i++) {
                lowers[variable][i] = lower[side + i] & ~upper[half - side + i];
                uppers[variable][i] = upper[side + i];
            }
            coverRow(variable, prefix | Cube.literal(variable, side == 0));
            System.arraycopy(results[variable], 0, result, side, half);
        }
        for (int i = 0; i < half; i++) {
            lowers[variable][i] = (lower[i] & ~result[i]) | (lower[half + i] & ~result[half + i]);
            uppers[variable][i] = upper[i] & upper[half + i];
        }
        coverRow(variable, prefix);
        for (int i = 0; i < half; i++) {
            result[i] |= results[variable][i];
            result[half + i] |= results[variable][i];
        }
    }

    private static boolean isZero(long[] table) {
        long any = 0;
        for (long word : table) {
            any |= word;
        }
        return any == 0;
    }

    /** The same steps within a word; returns the function of the cubes. */
    private long coverWord(long lower, long upper, int variables, long prefix) {
        if (lower == 0) {
            return 0;
        }
        if (upper == -1) {
            add(prefix);
            return -1;
        }
        int variable = variables - 1;
        while (!Word.dependsOn(lower, variable) && !Word.dependsOn(upper, variable)) {
            variable--;
        }
        long lower0 = Word.cofactor0(lower, variable);
        long lower1 = Word.cofactor1(lower, variable);
        long upper0 = Word.cofactor0(upper, variable);
        long upper1 = Word.cofactor1(upper, variable);
        long covered0 = coverWord(lower0 & ~upper1, upper0, variable, prefix | Cube.literal(variable, true));
        long covered1 = coverWord(lower1 & ~upper0, upper1, variable, prefix | Cube.literal(variable, false));
        long shared = coverWord((lower0 & ~covered0) | (lower1 & ~covered1), upper0 & upper1, variable, prefix);
        return (covered0 & ~Word.variable(variable)) | (covered1 & Word.variable(variable)) | shared;
    }

    private void add(long cube) {
        if (cubeCount == cubes.length) {
            cubes = Arrays.copyOf(cubes, 2 * cubeCount);
        }
        cubes[cubeCount++] = cube;
    }
}
