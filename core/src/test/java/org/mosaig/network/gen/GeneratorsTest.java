package org.mosaig.network.gen;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.util.Random;
import java.util.function.BinaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mosaig.logic.aig.Aig;
import org.mosaig.network.design.Ports;
import org.mosaig.proof.sim.Simulator;
import org.mosaig.util.BadInputException;

class GeneratorsTest {
    @Test
    void adderAdds() {
        check("adder", BigInteger::add);
    }

    @Test
    void multiplierMultiplies() {
        check("multiplier", BigInteger::multiply);
    }

    @Test
    void hypotenuseIsTheRootOfTheSumOfSquares() {
        check("hypotenuse", (a, b) -> a.pow(2).add(b.pow(2)).sqrt());
    }

    @Test
    void portsAreNamedLowestBitFirst() {
        Ports ports = Generators.generate("gen:adder:2").ports();
        assertThat(ports.inputs()).containsExactly("a[0]", "a[1]", "b[0]", "b[1]");
        assertThat(ports.outputs()).containsExactly("sum[0]", "sum[1]", "sum[2]");
    }

    @ParameterizedTest
    @CsvSource({
        "gen:multiplier:6001, limit",
        "gen:hypotenuse:99999999999999999999, limit",
        "gen:adder:0, 1 or more",
        "gen:adder:-4, 1 or more",
        "gen:adder:, 1 or more",
        "gen:adder, gen:adder:N",
        "gen:divider:8, gen:adder:N"
    })
    void badNamesAreRefused(String name, String cause) {
        assertThatThrownBy(() -> Generators.generate(name))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll(name, cause);
    }

    /** Narrow circuits on every input; wide ones on random inputs and on all ones. */
    private static void check(String kind, BinaryOperator<BigInteger> expected) {
        Random random = new Random(1);
        for (int width : new int[] {1, 2, 3, 4, 5, 33}) {
            Aig logic = Generators.generate("gen:" + kind + ":" + width).logic();
            BigInteger ones = BigInteger.ONE.shiftLeft(width).subtract(BigInteger.ONE);
            for (int i = 0; i < (width <= 5 ? 1 << 2 * width : 200); i++) {
                BigInteger both = width <= 5 || i == 0 ? BigInteger.valueOf(~i) : new BigInteger(2 * width, random);
                BigInteger a = both.and(ones);
                BigInteger b = both.shiftRight(width).and(ones);
                assertThat(evaluate(logic, both))
                        .as("%s of %s and %s", kind, a, b)
                        .isEqualTo(expected.apply(a, b));
            }
        }
    }

    private static BigInteger evaluate(Aig logic, BigInteger input) {
        boolean[] bits = new boolean[logic.inputCount()];
        for (int i = 0; i < bits.length; i++) {
            bits[i] = input.testBit(i);
        }
        boolean[] outputs = Simulator.evaluate(logic, bits);
        BigInteger result = BigInteger.ZERO;
        for (int i = 0; i < outputs.length; i++) {
            result = outputs[i] ? result.setBit(i) : result;
        }
        return result;
    }
}
