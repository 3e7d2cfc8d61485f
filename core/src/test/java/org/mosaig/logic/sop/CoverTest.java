package org.mosaig.logic.sop;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.mosaig.logic.sop.Kernels.Kernel;

class CoverTest {
    @Test
    void dividesWeakly() {
        assertThat(cover("ac ad bc bd e").divide(cover("a b"))).isEqualTo(new Cover.Division(cover("c d"), cover("e")));
        assertThat(cover("ac bd").divide(cover("a b"))).isEqualTo(new Cover.Division(Cover.of(), cover("ac bd")));
    }

    @Test
    void findsEveryKernelOnce() {
        Cover cover = cover("adf aef bdf bef cdf cef g");

        assertThat(Kernels.all(cover, 100))
                .containsExactlyInAnyOrder(
                        new Kernel(Cube.ONE, cover),
                        new Kernel(cube("f"), cover("ad ae bd be cd ce")),
                        new Kernel(cube("af"), cover("d e")),
                        new Kernel(cube("bf"), cover("d e")),
                        new Kernel(cube("cf"), cover("d e")),
                        new Kernel(cube("df"), cover("a b c")),
                        new Kernel(cube("ef"), cover("a b c")));
        assertThat(Kernels.all(cover, 3)).hasSize(3);
    }

    @Test
    void aCubeHasNoKernel() {
        assertThat(Kernels.all(cover("abc"), 100)).isEmpty();
    }

    @Test
    void factoringFindsTheProductOfSums() {
        Cover cover = cover("adf aef bdf bef cdf cef g");

        assertThat(Form.of(AlgebraicFactoring.factor(cover, Kernels::quick, new int[7]))
                        .literals())
                .isEqualTo(7);
        assertThat(Form.of(AlgebraicFactoring.factor(cover, Kernels::best, new int[7]))
                        .literals())
                .isEqualTo(7);
    }

    private static Cover cover(String cubes) {
        return Cover.of(
                Arrays.stream(cubes.split(" ")).mapToLong(CoverTest::cube).toArray());
    }

    private static long cube(String letters) {
        return letters.chars()
                .mapToLong(letter -> Cube.literal(letter - 'a', false))
                .sum();
    }
}
