package org.mosaig.logic.sop;

import java.util.Arrays;

/** An immutable sum of {@link Cube}s, seen as a polynomial: a literal and its complement are unrelated symbols. */
public final class Cover {
    /** The dividend is {@code quotient · divisor + remainder}. */
    public record Division(Cover quotient, Cover remainder) {}

    private final long[] cubes;
    private final int size;

    /** Wraps the first {@code size} cubes of the array, which nobody changes afterwards. */
    Cover(long[] cubes, int size) {
        this.cubes = cubes;
        this.size = size;
    }

    public static Cover of(long... cubes) {
        return new Cover(cubes.clone(), cubes.length);
    }

    /** How many cubes there are; constant false has none. */
    public int size() {
        return size;
    }

    public long cube(int index) {
        return cubes[index];
    }

    public int literalCount() {
        int count = 0;
        for (int i = 0; i < size; i++) {
            count += Cube.size(cubes[i]);
        }
        return count;
    }

    /** The literals that some cube has. */
    public long literals() {
        long any = 0;
        for (int i = 0; i < size; i++) {
            any |= cubes[i];
        }
        return any;
    }

    /** The literals that two or more cubes have. */
    public long repeatedLiterals() {
        long once = 0;
        long twice = 0;
        for (int i = 0; i < size; i++) {
            twice |= once & cubes[i];
            once |= cubes[i];
        }
        return twice;
    }

    /** How many cubes have the literal. */
    public int occurrences(long literal) {
        int count = 0;
        for (int i = 0; i < size; i++) {
            count += Cube.size(cubes[i] & literal);
        }
        return count;
    }

    /** The literals that every cube has. */
    public long commonCube() {
        long common = size == 0 ? Cube.ONE : cubes[0];
        for (int i = 1; i < size; i++) {
            common &= cubes[i];
        }
        return common;
    }

    /** The cover without its common cube. */
    public Cover cubeFree() {
        long common = commonCube();
        return common == Cube.ONE ? this : quotient(common);
    }

    /** The cubes that {@code divisor} divides, without its literals. */
    public Cover quotient(long divisor) {
        long[] kept = new long[size];
        int count = 0;
        for (int i = 0; i < size; i++) {
            kept[count] = cubes[i] & ~divisor;
            count += Cube.divides(divisor, cubes[i]) ? 1 : 0;
        }
        return new Cover(kept, count);
    }

    /** The cubes that {@code divisor} does not divide. */
    public Cover remainder(long divisor) {
        long[] kept = new long[size];
        int count = 0;
        for (int i = 0; i < size; i++) {
            kept[count] = cubes[i];
            count += Cube.divides(divisor, cubes[i]) ? 0 : 1;
        }
        return new Cover(kept, count);
    }

    /** The largest cover that shares no literal with {@code divisor} and whose product with it is part of this one. */
    public Cover quotient(Cover divisor) {
        Cover candidates = quotient(divisor.cubes[0]);
        long taken = divisor.literals();
        int count = 0;
        for (int i = 0; i < candidates.size; i++) {
            long candidate = candidates.cubes[i];
            boolean fits = (candidate & taken) == 0;
            for (int j = 1; fits && j < divisor.size; j++) {
                fits = contains(candidate | divisor.cubes[j]);
            }
            if (fits) {
                candidates.cubes[count++] = candidate;
            }
        }
        return new Cover(candidates.cubes, count);
    }

    /** Weak division by a cover of at least one cube. Quadratic in the cubes. */
    public Division divide(Cover divisor) {
        Cover quotient = quotient(divisor);
        long taken = divisor.literals();
        long[] left = new long[size];
        int count = 0;
        for (int i = 0; i < size; i++) {
            if (!quotient.contains(cubes[i] & ~taken) || !divisor.contains(cubes[i] & taken)) {
                left[count++] = cubes[i];
            }
        }
        return new Division(quotient, new Cover(left, count));
    }

    public boolean contains(long cube) {
        for (int i = 0; i < size; i++) {
            if (cubes[i] == cube) {
                return true;
            }
        }
        return false;
    }

    /** Whether the other has the same cubes, in any order. */
    @Override
    public boolean equals(Object other) {
        return other instanceof Cover cover && Arrays.equals(sorted(), cover.sorted());
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(sorted());
    }

    private long[] sorted() {
        long[] copy = Arrays.copyOf(cubes, size);
        Arrays.sort(copy);
        return copy;
    }
}
