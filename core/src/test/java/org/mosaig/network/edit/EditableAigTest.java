package org.mosaig.network.edit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.mosaig.logic.aig.Aig;
import org.mosaig.logic.aig.AigBuilder;
import org.mosaig.logic.aig.Cones;
import org.mosaig.logic.aig.Levels;
import org.mosaig.logic.aig.Literal;
import org.mosaig.logic.aig.Timing;
import org.mosaig.testing.Consistency;
import org.mosaig.testing.Exhaustive;
import org.mosaig.testing.RandomAigs;

class EditableAigTest {
    @Test
    void replacingAGateIsAsRebuildingTheGraphWithoutIt() {
        RandomAigs.forEach(500, (aig, seed) -> {
            if (aig.gateCount() == 0) {
                return;
            }
            SplittableRandom random = new SplittableRandom(seed);
            int gate = random.nextInt(aig.firstGate(), aig.nodeCount());
            int heir = random.nextInt(Literal.of(gate));

            EditableAig editable = new EditableAig(aig, Timing.within(aig, Levels.UNBOUNDED));
            editable.replace(gate, heir);
            Consistency.check(editable);

            Aig edited = toAig(editable);
            Aig rebuilt = rebuild(aig, gate, heir);
            assertThat(Exhaustive.outputs(edited)).isEqualTo(Exhaustive.outputs(rebuilt));
            assertThat(editable.gateCount()).isEqualTo(edited.gateCount()).isEqualTo(rebuilt.gateCount());
        });
    }

    @Test
    void aCopyIsWholeWhateverItsMemoryHeldBefore() {
        EditableAig[] earlier = {null};
        RandomAigs.forEach(200, (aig, seed) -> {
            SplittableRandom random = new SplittableRandom(seed);
            EditableAig source =
                    new EditableAig(withIdleInputs(aig), Timing.within(withIdleInputs(aig), Levels.UNBOUNDED));
            for (int turn = 0; turn < 6; turn++) {
                EditableAig copy = source.copy(earlier[0]);
                earlier[0] = copy;

                Consistency.check(copy);
                assertThat(toAig(copy)).isEqualTo(toAig(source));

                edit(copy, random);
                Consistency.check(copy);
                if (turn == 2) {
                    edit(source, random);
                }
            }
        });
    }

    /** A graph so much larger than an edit that its copies are restored, and not taken anew. */
    private static Aig withIdleInputs(Aig aig) {
        AigBuilder builder = new AigBuilder(aig.inputCount() + 400);
        int[] outputs = builder.copy(aig, Arrays.copyOf(builder.inputs(), aig.inputCount()));
        Arrays.stream(outputs).forEach(builder::addOutput);
        return builder.build();
    }

    /** Replaces some gate with a new one that reads one of its fanins and an idle input. */
    private static void edit(EditableAig aig, SplittableRandom random) {
        int[] gates = Cones.depthFirstOrder(aig, aig.outputs());
        if (gates.length > 0) {
            int gate = gates[random.nextInt(gates.length)];
            int idle = Aig.input(aig.inputCount() - 1 - random.nextInt(400));
            if (aig.find(aig.fanin0(gate), idle) == Literal.NONE) {
                aig.replace(gate, aig.and(aig.fanin0(gate), idle));
            }
        }
    }

    @Test
    void theCheckNoticesADanglingGate() {
        Aig wire = new Aig(2, new int[0], new int[] {Aig.input(0)});
        EditableAig editable = new EditableAig(wire, Timing.within(wire, 1));
        editable.and(Aig.input(0), Aig.input(1));
        assertThatThrownBy(() -> Consistency.check(editable)).hasMessageContaining("dangles");
    }

    @Test
    void aCascadeOfAMillionMergesNeedsNoStack() {
        AigBuilder builder = new AigBuilder(4);
        int left = builder.and(Aig.input(0), Aig.input(1));
        int right = builder.and(Aig.input(0), Aig.input(2));
        int twin = right;
        int original = left;
        for (int i = 0; i < 1_000_000; i++) {
            left = builder.and(Literal.not(left), Aig.input(i % 4));
            right = builder.and(Literal.not(right), Aig.input(i % 4));
        }
        builder.addOutput(left);
        builder.addOutput(right);
        Aig aig = builder.build();

        EditableAig editable = new EditableAig(aig, Timing.within(aig, Levels.UNBOUNDED));
        editable.replace(Literal.node(twin), original);

        assertThat(editable.gateCount()).isEqualTo(1_000_001);
        assertThat(editable.outputs()[0]).isEqualTo(editable.outputs()[1]);
    }

    private static Aig rebuild(Aig aig, int gate, int heir) {
        int[] fanins = aig.fanins().clone();
        fanins[2 * (gate - aig.firstGate())] = heir;
        fanins[2 * (gate - aig.firstGate()) + 1] = heir;
        return AigBuilder.strash(new Aig(aig.inputCount(), fanins, aig.outputs()));
    }

    private static Aig toAig(EditableAig editable) {
        int[] outputs = editable.outputs();
        return Cones.renumber(editable, Cones.depthFirstOrder(editable, outputs), outputs);
    }
}
