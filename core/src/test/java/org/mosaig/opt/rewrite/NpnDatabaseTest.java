package org.mosaig.opt.rewrite;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.mosaig.logic.aig.Aig;
import org.mosaig.logic.aig.AigBuilder;
import org.mosaig.logic.aig.Literal;
import org.mosaig.logic.truth.Table;
import org.mosaig.testing.Exhaustive;

class NpnDatabaseTest {
    @Test
    void everyStructureComputesItsClass() {
        for (int npnClass = 0; npnClass < Npn.CLASSES; npnClass++) {
            assertThat(Exhaustive.outputs(NpnDatabase.forest(npnClass).graph()))
                    .isNotEmpty()
                    .containsOnly(BigInteger.valueOf(Npn.representative(npnClass)));
        }
    }

    @Test
    void everyFunctionIsItsClassWithTheLeavesItNames() {
        for (int function = 0; function < Npn.FUNCTIONS; function++) {
            int[] leaves = new int[Npn.VARIABLES];
            for (int leaf = 0; leaf < leaves.length; leaf++) {
                leaves[Npn.variableFedBy(function, leaf)] =
                        Literal.notIf(Aig.input(leaf), Npn.negatesLeaf(function, leaf));
            }
            AigBuilder builder = new AigBuilder(Npn.VARIABLES);
            int output = builder.copy(NpnDatabase.forest(Npn.classOf(function)).graph(), leaves)[0];
            builder.addOutput(Literal.notIf(output, Npn.negatesOutput(function)));
            assertThat(Table.of(builder.build())[0] & Npn.ALL).isEqualTo(function);
        }
    }

    @Test
    void wellKnownFunctionsGetTheirLeastSize() {
        assertThat(smallestSize(0x8000)).as("AND of four").isEqualTo(3);
        assertThat(smallestSize(0xCACA)).as("multiplexer").isEqualTo(3);
        assertThat(smallestSize(0xE8E8)).as("majority").isEqualTo(4);
        assertThat(smallestSize(0x9696)).as("XOR of three").isEqualTo(6);
        assertThat(smallestSize(0x6996)).as("XOR of four").isEqualTo(9);
    }

    @Test
    void theResourceIsWhatTheGeneratorMakes() {
        String stored = IntStream.range(0, Npn.CLASSES)
                .mapToObj(npnClass -> NpnDatabase.forest(npnClass).format() + "\n")
                .collect(Collectors.joining());
        assertThat(NpnDatabaseGenerator.generate()).isEqualTo(stored);
    }

    private static int smallestSize(int function) {
        return NpnDatabase.forest(Npn.classOf(function)).smallestSize();
    }
}
