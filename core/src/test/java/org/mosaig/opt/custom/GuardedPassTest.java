package org.mosaig.opt.custom;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.function.BiFunction;
import org.junit.jupiter.api.Test;
import org.mosaig.logic.aig.Aig;
import org.mosaig.logic.aig.AigBuilder;
import org.mosaig.logic.aig.Levels;
import org.mosaig.logic.aig.Literal;
import org.mosaig.logic.aig.Timing;
import org.mosaig.spi.Builder;
import org.mosaig.spi.CustomPass;
import org.mosaig.spi.Window;
import org.mosaig.util.RunFailedException;

class GuardedPassTest {
    private static final int INPUTS = 64;
    private static final int TREE_DEPTH = 6;

    /** The one pattern that sets the output, which simulation does not hit on. */
    private static final long PATTERN = 0x9E3779B97F4A7C15L;

    @Test
    void anEqualResultWithinItsLimitIsTaken() {
        Aig result = run(INPUTS, (window, builder) -> new int[] {chain(builder)});

        assertThat(result.gateCount()).isEqualTo(INPUTS - 1);
        assertThat(Levels.depth(result)).isEqualTo(INPUTS - 1);
    }

    @Test
    void aMissedLevelLimitIsRefused() {
        assertFault("at level 63, past its limit of 10", 10, (window, builder) -> new int[] {chain(builder)});
    }

    @Test
    void anOutputThatWasLateMayStaySo() {
        assertFault("past its limit of " + TREE_DEPTH, 2, (window, builder) -> new int[] {chain(builder)});
    }

    @Test
    void aFunctionThatIsWrongOnOnePatternIsRefused() {
        assertFault("changed the function of output 0", TREE_DEPTH, (window, builder) -> new int[] {Literal.FALSE});
    }

    @Test
    void wrongOutputsAreRefused() {
        assertFault("returned 2 outputs for a window that has 1", TREE_DEPTH, (window, builder) -> new int[2]);
        assertFault("returned no outputs", TREE_DEPTH, (window, builder) -> null);
        assertFault("returned 130, which is no literal", TREE_DEPTH, (window, builder) -> new int[] {130});
        assertFault("returned -1, which is no literal", TREE_DEPTH, (window, builder) -> new int[] {-1});
    }

    @Test
    void anExceptionIsBlamedOnThePass() {
        assertFault("130 is no literal", TREE_DEPTH, (window, builder) -> new int[] {builder.and(2, 130)});
        assertFault("node 64 is no gate", TREE_DEPTH, (window, builder) -> new int[] {window.fanin0(INPUTS)});
        assertFault("threw java.lang.AssertionError: no at GuardedPassTest.java:", TREE_DEPTH, (window, builder) -> {
            throw new AssertionError("no");
        });
    }

    private static void assertFault(String message, int depth, BiFunction<Window, Builder, int[]> body) {
        assertThatThrownBy(() -> run(depth, body))
                .isInstanceOf(RunFailedException.class)
                .hasMessageStartingWith("the pass 'test.pass' ")
                .hasMessageContaining(message);
    }

    private static Aig run(int depth, BiFunction<Window, Builder, int[]> body) {
        AigBuilder builder = new AigBuilder(INPUTS);
        builder.addOutput(tree(builder, 0, INPUTS));
        Aig aig = builder.build();
        return new GuardedPass(new Given(body), 1).run(aig, Timing.within(aig, depth));
    }

    private static int tree(AigBuilder builder, int first, int count) {
        int half = count / 2;
        return count == 1 ? bit(first) : builder.and(tree(builder, first, half), tree(builder, first + half, half));
    }

    private static int chain(Builder builder) {
        int all = Literal.TRUE;
        for (int input = 0; input < INPUTS; input++) {
            all = builder.and(all, bit(input));
        }
        return all;
    }

    private static int bit(int input) {
        return Literal.notIf(Aig.input(input), (PATTERN >> input & 1) == 0);
    }

    private record Given(BiFunction<Window, Builder, int[]> body) implements CustomPass {
        @Override
        public String name() {
            return "test.pass";
        }

        @Override
        public int[] run(Window window, Builder builder) {
            return body.apply(window, builder);
        }
    }
}
