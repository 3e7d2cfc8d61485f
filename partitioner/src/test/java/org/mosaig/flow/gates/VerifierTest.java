package org.mosaig.flow.gates;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ObjIntConsumer;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.mosaig.engine.Engine;
import org.mosaig.engine.ForwardingEngine;
import org.mosaig.engine.InlineEngine;
import org.mosaig.engine.Job;
import org.mosaig.engine.Task;
import org.mosaig.flow.Flow;
import org.mosaig.flow.Options;
import org.mosaig.flow.RunListener;
import org.mosaig.flow.State;
import org.mosaig.flow.Verifier;
import org.mosaig.flow.WindowResult;
import org.mosaig.flow.proof.MergeProof;
import org.mosaig.flow.proof.StitchProof;
import org.mosaig.flow.sweep.RegionResult;
import org.mosaig.flow.sweep.Sweep;
import org.mosaig.flow.sweep.SweepResult;
import org.mosaig.logic.aig.Aig;
import org.mosaig.logic.aig.AigBuilder;
import org.mosaig.logic.aig.Literal;
import org.mosaig.logic.aig.Timing;
import org.mosaig.network.gen.Generators;
import org.mosaig.opt.script.Script;
import org.mosaig.partition.AcyclicWindows;
import org.mosaig.partition.Partition;
import org.mosaig.partition.Window;
import org.mosaig.proof.sweep.Findings;
import org.mosaig.proof.sweep.Merges;
import org.mosaig.testing.Exhaustive;
import org.mosaig.testing.RandomAigs;
import org.mosaig.testing.Seeds;
import org.mosaig.testing.Variants;
import org.mosaig.util.RunFailedException;

/** Unless a test says otherwise, its fault shows on one pattern in 2^60 or more, so that only a proof can find it. */
class VerifierTest {
    private static final Aig CIRCUIT = Variants.spoiled(RandomAigs.of(1, 60, 400), 0, 1);
    private static final int WHOLE = 100_000;

    private final List<Aig> saved = new ArrayList<>();
    private final RunListener<Aig> listener = new RunListener<>() {
        @Override
        public void proofFailed(Aig window, Aig replacement) {
            saved.addAll(List.of(window, replacement));
        }
    };

    @Test
    void aSoundRunIsProvedAtAnyWindowSizeAndGivesTheSameGraphAsWithoutProof() {
        Seeds.forEach(20, seed -> {
            Aig aig = Variants.doubled(RandomAigs.small(seed), seed);
            int windowSize = 10 + 20 * (int) seed;
            Flow.Result<Aig> proved = optimize(aig, windowSize, true, new InlineEngine());
            Flow.Result<Aig> plain = optimize(aig, windowSize, false, new InlineEngine());

            assertThat(proved.isProved()).isTrue();
            assertThat(plain.isProved()).isFalse();
            assertThat(proved.network()).isEqualTo(plain.network());
            assertThat(Exhaustive.outputs(proved.network())).isEqualTo(Exhaustive.outputs(aig));
        });
    }

    @Test
    void aFaultInAPassEscapesSimulationButNotTheProofAndTheWindowIsSaved() {
        Engine faulty = withPass(logic -> Variants.spoiled(logic, 3, 2));

        assertThat(optimize(CIRCUIT, WHOLE, false, faulty).isProved()).isFalse();
        assertThatThrownBy(() -> optimize(CIRCUIT, WHOLE, true, faulty))
                .isInstanceOf(RunFailedException.class)
                .hasMessageContaining("the proof of a window failed");
        assertThat(saved).hasSize(2);
        assertThat(saved.get(1)).isEqualTo(Variants.spoiled(saved.get(0), 3, 2));
    }

    @Test
    void aPlainlyWrongWindowIsCaughtByTheFinalCheck() {
        Aig adder = Generators.generate("gen:adder:8").logic();
        Engine faulty = withPass(logic -> new Aig(logic.inputCount(), new int[0], new int[logic.outputCount()]));
        assertThatThrownBy(() ->
                        new Flow<>(GateDomain.AREA, adder, Options.of(Options.Effort.FAST), faulty, listener).run())
                .hasMessageContaining("the result differs from the input");
    }

    @Test
    void aWindowWhoseProofIsUndecidedKeepsItsLogicAndIsCounted() {
        Aig upwards = parity(1);
        Flow.Result<Aig> result = optimize(upwards, WHOLE, true, withPass(logic -> parity(37)));

        assertThat(result.network()).isEqualTo(upwards);
        assertThat(result.totals().unprovedWindows()).isOne();
    }

    @Test
    void aFalseMergeEscapesSimulationButNotTheProof() {
        Aig rare = Variants.spoiled(new Aig(60, new int[0], new int[] {Literal.FALSE}), 0, 1);
        Engine faulty = new Meddling() {
            @Override
            Object meddle(Task<Object, Object> task, Object input) {
                Object output = task.run(input);
                if (!(output instanceof RegionResult result)) {
                    return output;
                }
                Merges wrong = new Merges(new int[] {rare.output(0), Literal.FALSE});
                return new RegionResult(
                        new Findings(wrong, new int[0], result.findings().counts()), 1, true);
            }
        };

        assertThat(optimize(rare, WHOLE, false, faulty).network().gateCount()).isZero();
        assertThatThrownBy(() -> optimize(rare, WHOLE, true, faulty))
                .isInstanceOf(RunFailedException.class)
                .hasMessageContaining("merged signals that differ");
    }

    @Test
    void trueMergesWronglyAppliedAreCaught() {
        Engine engine = new InlineEngine();
        SweepResult swept = Sweep.light(engine, CIRCUIT, 1);
        SweepResult wrong = new SweepResult(
                Variants.spoiled(swept.aig(), 3, 2), swept.survivors(), swept.groups(), swept.counts(), swept.merges());

        assertThatThrownBy(() -> MergeProof.holds(engine, CIRCUIT, wrong, 1))
                .hasMessageContaining("not what its merges make");
    }

    @Test
    void faultsInTheStitcherAndInThePartitionAreCaught() {
        Aig spoiled = Variants.spoiled(CIRCUIT, 3, 2);

        assertThatThrownBy(() -> unchangedWindows(CIRCUIT, CIRCUIT).check(spoiled))
                .hasMessageContaining("the stitched circuit is not what its windows make up");
        assertThatThrownBy(() -> unchangedWindows(CIRCUIT, spoiled).check(spoiled))
                .hasMessageContaining("the windows do not make up the circuit");
    }

    @Test
    void aGraphThatComesWithNoProofIsComparedAsAWhole() {
        Aig adder = Generators.generate("gen:adder:32").logic();
        Aig equal = Variants.disguised(adder, 1);
        Verifier<Aig> verifier = new Verifier<>(aig -> aig, new InlineEngine(), listener, 1);
        State<Aig> start = State.start(adder);
        verifier.trust(adder);

        assertThat(verifier.endStep(start, start.with(equal)).network()).isEqualTo(equal);
        assertThatThrownBy(() -> verifier.endStep(start, start.with(Variants.spoiled(equal, 3, 1))))
                .isInstanceOf(RunFailedException.class);
    }

    private static StitchProof unchangedWindows(Aig before, Aig cut) {
        Partition partition = AcyclicWindows.of(cut, 50, 0);
        StitchProof proof = new StitchProof(before, partition);
        for (int index = 0; index < partition.size(); index++) {
            proof.add(index, partition.window(index).logic());
        }
        return proof;
    }

    /** The XOR of a hundred inputs, taken in strides. Two orders are far too hard for SAT to prove equal. */
    private static Aig parity(int stride) {
        AigBuilder builder = new AigBuilder(100);
        int parity = Literal.FALSE;
        for (int i = 0; i < 100; i++) {
            parity = builder.xor(parity, Aig.input(i * stride % 100));
        }
        builder.addOutput(parity);
        return builder.build();
    }

    private Flow.Result<Aig> optimize(Aig aig, int windowSize, boolean verify, Engine engine) {
        Script script = Script.parse("balance; rewrite -z");
        GateJob options = GateJob.of(Options.Effort.DEFAULT, Objective.AREA, script, windowSize, 0, 1, verify);
        return options.on(aig, engine, listener).run();
    }

    /** An engine on which every window gets this pass in the place of its script. */
    private static Engine withPass(UnaryOperator<Aig> pass) {
        Task<Window<Aig, Timing>, WindowResult> work = window ->
                new WindowResult(pass.apply(window.logic()), window.logic().gateCount());
        return new Meddling() {
            @Override
            Object meddle(Task<Object, Object> task, Object input) {
                if (!(input instanceof Window)) {
                    return task.run(input);
                }
                @SuppressWarnings("unchecked")
                Window<Aig, Timing> window = (Window<Aig, Timing>) input;
                return ProvingTask.class.isInstance(task) ? new ProvingTask(work, 1).run(window) : work.run(window);
            }
        };
    }

    private abstract static class Meddling extends ForwardingEngine {
        abstract Object meddle(Task<Object, Object> task, Object input);

        @Override
        @SuppressWarnings("unchecked")
        public <I, O> void run(Job<I, O> job, ObjIntConsumer<O> results) {
            Task<I, O> task = input -> (O) meddle((Task<Object, Object>) job.task(), input);
            super.run(new Job<>(job.name(), job.size(), job.inputs(), task, job.micros()), results);
        }
    }
}
