package org.mosaig.sat;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.Set;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.mosaig.logic.aig.Aig;
import org.mosaig.logic.aig.AigBuilder;
import org.mosaig.logic.aig.Literal;
import org.mosaig.network.gen.Generators;
import org.mosaig.proof.sim.Simulator;
import org.mosaig.testing.Exhaustive;
import org.mosaig.testing.RandomAigs;
import org.mosaig.testing.Seeds;

class ClauseSolverTest {
    private static final Budget UNLIMITED = Budget.ofConflicts(Long.MAX_VALUE);

    @Test
    void agreesWithTruthTablesAndEveryCompletionOfACounterexampleSatisfies() {
        Seeds.forEach(80, seed -> checkAgainstTruthTables(RandomAigs.small(seed), seed));
    }

    @Test
    void takesGatesWithConstantEqualAndOppositeFanins() {
        Seeds.forEach(80, seed -> {
            SplittableRandom random = new SplittableRandom(seed);
            int[] fanins = new int[40];
            Arrays.setAll(fanins, i -> random.nextInt(2 * (4 + i / 2)));
            checkAgainstTruthTables(new Aig(3, fanins, new int[0]), seed);
        });
    }

    @Test
    void agreesWithSat4jOnFormulasThatOutlastAReduction() {
        Set<Outcome> outcomesOfLongRuns = EnumSet.noneOf(Outcome.class);
        Seeds.forEach(10, seed -> {
            SplittableRandom random = new SplittableRandom(seed);
            AigBuilder builder = new AigBuilder(150);
            int formula = Literal.TRUE;
            for (int clause = 0; clause < 639; clause++) {
                int[] literals = random.ints(3, 2, 2 * 151).toArray();
                formula = builder.and(formula, builder.or(literals[0], builder.or(literals[1], literals[2])));
            }
            ClauseSolver solver = ClauseSolver.allOf(builder, formula);
            Outcome outcome = solver.solve(UNLIMITED);

            assertThat(outcome).isEqualTo(new Sat4jSolver(builder).solve(1_000_000, formula));
            if (solver.conflicts() > 1000) {
                outcomesOfLongRuns.add(outcome);
            }
        });
        assertThat(outcomesOfLongRuns).containsExactly(Outcome.SATISFIABLE, Outcome.UNSATISFIABLE);
    }

    /** With one solution or two, a single wrongly learned or shortened clause is likely to lose them. */
    @Test
    void factorsProductsOfTwoPrimesAndFindsNoFactorsOfAPrime() {
        Aig multiplier = Generators.generate("gen:multiplier:10").logic();
        for (long product : new long[] {601 * 1021, 709 * 887, 811 * 997, 500_009}) {
            int[] bits = new int[multiplier.outputCount()];
            Arrays.setAll(bits, i -> Literal.notIf(multiplier.output(i), (product >> i & 1) == 0));
            ClauseSolver solver = ClauseSolver.allOf(multiplier, bits);
            boolean isPrime = BigInteger.valueOf(product).isProbablePrime(30);

            assertThat(solver.solve(UNLIMITED)).isEqualTo(isPrime ? Outcome.UNSATISFIABLE : Outcome.SATISFIABLE);
            if (!isPrime) {
                boolean[] pattern = new boolean[multiplier.inputCount()];
                for (int input : solver.counterexample().toArray()) {
                    pattern[Literal.node(input) - 1] = !Literal.isComplemented(input);
                }
                assertThat(Simulator.evaluate(multiplier.withOutputs(bits), pattern))
                        .containsOnly(true);
            }
        }
    }

    @Test
    void givesUpAtItsLimitAndGoesOnFromThere() {
        AigBuilder builder = new AigBuilder(8 * 7);
        ClauseSolver solver = ClauseSolver.allOf(builder, CircuitSolverTest.pigeonsInHoles(builder, 8, 7));

        assertThat(solver.solve(Budget.ofConflicts(100))).isEqualTo(Outcome.UNDECIDED);
        assertThat(solver.conflicts()).isBetween(100L, 120L);
        assertThat(solver.mostActive(4)).hasSize(4).doesNotHaveDuplicates();
        assertThat(solver.solve(UNLIMITED)).isEqualTo(Outcome.UNSATISFIABLE);
    }

    private static void checkAgainstTruthTables(Aig aig, long seed) {
        BigInteger[] tables = Exhaustive.literals(aig);
        SplittableRandom random = new SplittableRandom(seed);
        for (int call = 0; call < 40; call++) {
            int[] literals = random.ints(3, 0, tables.length).toArray();
            BigInteger all = tables[literals[0]].and(tables[literals[1]]).and(tables[literals[2]]);
            check(ClauseSolver.allOf(aig, literals), all, tables);
            BigInteger difference = tables[literals[0]].xor(tables[literals[1]]);
            check(ClauseSolver.difference(aig, literals[0], literals[1]), difference, tables);
        }
    }

    private static void check(ClauseSolver solver, BigInteger wanted, BigInteger[] tables) {
        assertThat(solver.solve(UNLIMITED))
                .isEqualTo(wanted.signum() == 0 ? Outcome.UNSATISFIABLE : Outcome.SATISFIABLE);
        if (wanted.signum() != 0) {
            BigInteger cube = tables[Literal.TRUE];
            for (int input : solver.counterexample().toArray()) {
                cube = cube.and(tables[input]);
            }
            assertThat(cube.and(wanted)).isEqualTo(cube).isNotZero();
        }
    }
}
