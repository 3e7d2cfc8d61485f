package org.mosaig.proof.sweep;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.mosaig.logic.aig.Aig;
import org.mosaig.logic.aig.AigBuilder;
import org.mosaig.logic.aig.Levels;
import org.mosaig.logic.aig.Literal;
import org.mosaig.parallel.CpuTime;
import org.mosaig.parallel.Forks;
import org.mosaig.proof.sim.FecGroups;
import org.mosaig.proof.sim.RandomPatterns;
import org.mosaig.proof.sim.Simulator;
import org.mosaig.sat.Budget;
import org.mosaig.testing.Exhaustive;
import org.mosaig.testing.RandomAigs;
import org.mosaig.testing.Schedules;
import org.mosaig.testing.Seeds;
import org.mosaig.testing.Variants;

class SweeperTest {
    private static final SweepBudget THOROUGH = SweepBudget.thorough(SweepBudget.USUAL_CONFLICTS);

    @Test
    void fraigKeepsTheOutputsAndLeavesNoTwoNodesWithOneFunction() {
        Seeds.forEach(150, seed -> {
            Aig aig = Variants.doubled(RandomAigs.small(seed), seed);
            Aig swept = Sweeper.fraig(aig, THOROUGH, seed);

            assertThat(Exhaustive.outputs(swept)).isEqualTo(Exhaustive.outputs(aig));
            assertThat(Exhaustive.literals(swept)).doesNotHaveDuplicates();
            assertThat(Levels.depth(swept)).isLessThanOrEqualTo(Levels.depth(aig));
            assertThat(Sweeper.fraig(aig, THOROUGH, seed)).isEqualTo(swept);
        });
    }

    @Test
    void counterexamplesAloneSplitOneGroupOfAllNodesIntoTheTrueOnes() {
        Seeds.forEach(30, seed -> {
            Aig aig = Variants.doubled(RandomAigs.of(seed, 10, 300), seed);
            BigInteger[] tables = Exhaustive.literals(aig);
            int[] phases = IntStream.range(0, aig.nodeCount())
                    .map(node -> tables[Literal.of(node)].testBit(0) ? Literal.TRUE : Literal.FALSE)
                    .toArray();
            Findings findings = new Sweeper(aig, FecGroups.ofImages(phases), THOROUGH, seed).run();

            int[] firsts = findings.merges().firstEquals(aig.nodeCount());
            Set<BigInteger> functions = new HashSet<>();
            for (int node = 0; node < firsts.length; node++) {
                assertThat(tables[firsts[node]]).isEqualTo(tables[Literal.of(node)]);
                if (firsts[node] == Literal.of(node)) {
                    assertThat(functions.add(tables[Literal.of(node) ^ phases[node]]))
                            .isTrue();
                }
            }
        });
    }

    @Test
    void mergingOntoTheShallowestDeepensNoOutput() {
        Seeds.forEach(100, seed -> {
            Aig aig = Variants.doubled(RandomAigs.small(seed), seed);
            Merges merges = new Sweeper(aig, Sweeper.group(aig, THOROUGH, seed), THOROUGH, seed)
                    .run()
                    .merges();
            Aig swept = Merged.shallowest(aig, merges).aig();

            int[] before = Levels.arrival(aig);
            int[] after = Levels.arrival(swept);
            for (int i = 0; i < aig.outputCount(); i++) {
                assertThat(after[Literal.node(swept.output(i))])
                        .isLessThanOrEqualTo(before[Literal.node(aig.output(i))]);
            }
            assertThat(Exhaustive.outputs(swept)).isEqualTo(Exhaustive.outputs(aig));
        });
    }

    @Test
    void everyMergeIsTrueWhateverTheBudgetAndTheSolver() {
        Sweeper.Policy clauseSolver = isAlone -> new PairSolver.Allowance(new Budget(0, 0), 20, 1);
        Seeds.forEach(40, seed -> {
            Aig plain = RandomAigs.of(seed, 12, 600);
            Aig aig = seed % 2 == 0 ? plain : Variants.doubled(plain, seed);
            BigInteger[] tables = Exhaustive.literals(aig);
            // One word of patterns leaves many false pairs. With few of them kept, no gate waits for another.
            FecGroups groups = FecGroups.of(new Simulator(aig, 1), new RandomPatterns(seed, 0))
                    .retain(node -> seed % 4 != 0 || node % 12 == 0);
            SweepBudget tight = new SweepBudget(1, 2, seed * 2000, seed * 5, 100);

            for (Sweeper sweeper : List.of(
                    new Sweeper(aig, groups, tight, seed),
                    new Sweeper(aig, groups, THOROUGH.limitedTo(1 << 30, 1), clauseSolver, seed))) {
                int[] pairs = sweeper.run().merges().pairs();
                for (int i = 0; i < pairs.length; i += 2) {
                    assertThat(tables[pairs[i]]).isEqualTo(tables[pairs[i + 1]]);
                }
            }
        });
    }

    @Test
    void findingsAreTheSameOnAllSchedules() {
        Aig aig = Variants.doubled(RandomAigs.of(1, 60, 6000), 1);
        for (SweepBudget effort : List.of(THOROUGH, new SweepBudget(2, 2, 20_000, 10, 100))) {
            Schedules.assertSameOnAll(() -> {
                FecGroups groups = Sweeper.group(aig, effort, 1);
                CpuTime before = Forks.time();
                Findings findings = new Sweeper(aig, groups, effort, 1).run();
                assertThat(Forks.time().minus(before).forks()).isPositive();
                return List.of(
                        findings.counts(),
                        Arrays.toString(findings.merges().pairs()),
                        Arrays.toString(findings.undecided()),
                        Merged.smallest(aig, findings.merges()).aig());
            });
        }
    }

    @Test
    void anUndecidedPairIsNeverMerged() {
        AigBuilder builder = new AigBuilder(30);
        int upwards = Literal.FALSE;
        int scattered = Literal.FALSE;
        for (int i = 0; i < 30; i++) {
            upwards = builder.xor(upwards, Aig.input(i));
            scattered = builder.xor(scattered, Aig.input(i * 7 % 30));
        }
        builder.addOutput(upwards);
        builder.addOutput(scattered);
        Aig aig = builder.build();
        SweepBudget effort = SweepBudget.thorough(10);

        Findings findings = new Sweeper(aig, Sweeper.group(aig, effort, 1), effort, 1).run();

        assertThat(findings.counts()).isEqualTo(new ProofCounts(0, 0, 1));
        assertThat(findings.undecided()).containsExactly(aig.nodeCount() - 1);
    }

    @Test
    void whatARegionProvesHoldsInTheWholeGraph() {
        Seeds.forEach(60, seed -> {
            Aig aig = Variants.doubled(RandomAigs.small(seed), seed);
            int[] roots = IntStream.of(aig.outputs()).map(Literal::node).toArray();
            Region region = Region.around(aig, roots, (int) seed * 3);
            Aig part = region.aig();
            Findings findings = new Sweeper(part, Sweeper.group(part, THOROUGH, seed), THOROUGH, seed).run();

            BigInteger[] tables = Exhaustive.literals(aig);
            int[] pairs = findings.merges().map(region::outer).pairs();
            for (int i = 0; i < pairs.length; i += 2) {
                assertThat(tables[pairs[i]]).isEqualTo(tables[pairs[i + 1]]);
            }
            assertThat(region.isClosed()).isEqualTo(part.gateCount() == aig.gateCount());
        });
    }

    @Test
    void aChainOfAMillionGatesIsOrdinaryInput() {
        AigBuilder builder = new AigBuilder(4);
        int chain = Aig.input(0);
        for (int i = 0; i < 1_000_000; i++) {
            chain = Literal.not(builder.and(chain, Aig.input(1 + i % 3)));
        }
        builder.addOutput(chain);
        Aig aig = builder.build();

        Aig swept = Sweeper.fraig(aig, SweepBudget.LIGHT, 1);

        assertThat(swept.gateCount()).isLessThan(20);
        assertThat(Exhaustive.outputs(swept)).isEqualTo(Exhaustive.outputs(aig));
    }
}
