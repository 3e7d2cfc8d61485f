package org.mosaig.sat;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mosaig.logic.aig.Literal.not;

import java.math.BigInteger;
import java.util.EnumSet;
import java.util.Set;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.mosaig.logic.aig.Aig;
import org.mosaig.logic.aig.AigBuilder;
import org.mosaig.logic.aig.Graph;
import org.mosaig.logic.aig.Literal;
import org.mosaig.testing.Exhaustive;
import org.mosaig.testing.RandomAigs;
import org.mosaig.testing.Seeds;
import org.mosaig.util.IntList;

class CircuitSolverTest {
    private static final Budget UNLIMITED = Budget.ofConflicts(Long.MAX_VALUE);

    @Test
    void agreesWithTruthTablesAndEveryCompletionOfACounterexampleSatisfies() {
        Seeds.forEach(150, seed -> checkAgainstTruthTables(RandomAigs.small(seed), seed));
    }

    @Test
    void takesGatesWithConstantEqualAndOppositeFanins() {
        Seeds.forEach(100, seed -> {
            SplittableRandom random = new SplittableRandom(seed);
            int[] fanins = new int[40];
            for (int i = 0; i < fanins.length; i++) {
                fanins[i] = random.nextInt(2 * (4 + i / 2));
            }
            checkAgainstTruthTables(new Aig(3, fanins, new int[0]), seed);
        });
    }

    @Test
    void needsNoTopologicalNumbering() {
        RandomAigs.forEach(30, (aig, seed) -> {
            Reversed reversed = new Reversed(aig);
            CircuitSolver solver = new CircuitSolver(reversed);
            BigInteger[] tables = Exhaustive.literals(aig);
            for (int literal = 0; literal < tables.length; literal++) {
                assertThat(solver.solve(UNLIMITED, reversed.flip(literal))).isEqualTo(outcomeOf(tables[literal]));
            }
        });
    }

    @Test
    void agreesWithSat4jOnRandomFormulasAtTheThreshold() {
        Set<Outcome> seen = EnumSet.noneOf(Outcome.class);
        Seeds.forEach(30, seed -> {
            SplittableRandom random = new SplittableRandom(seed);
            AigBuilder builder = new AigBuilder(90);
            int formula = Literal.TRUE;
            for (int clause = 0; clause < 385; clause++) {
                int[] literals = random.ints(3, 2, 2 * 91).toArray();
                formula = builder.and(formula, builder.or(literals[0], builder.or(literals[1], literals[2])));
            }
            Outcome outcome = new CircuitSolver(builder).solve(UNLIMITED, formula);
            assertThat(outcome).isEqualTo(new Sat4jSolver(builder).solve(1_000_000, formula));
            seen.add(outcome);
        });
        assertThat(seen).containsExactly(Outcome.SATISFIABLE, Outcome.UNSATISFIABLE);
    }

    @Test
    void agreesWithSat4jOnPairsOfSignalsInRandomCircuits() {
        Seeds.forEach(5, seed -> {
            Aig aig = RandomAigs.of(seed, 40, 1500);
            CircuitSolver ours = new CircuitSolver(aig);
            Sat4jSolver theirs = new Sat4jSolver(aig);
            SplittableRandom random = new SplittableRandom(seed);
            for (int call = 0; call < 100; call++) {
                int[] literals =
                        random.ints(2, aig.nodeCount(), 2 * aig.nodeCount()).toArray();
                assertThat(ours.solve(UNLIMITED, literals)).isEqualTo(theirs.solve(1_000_000, literals));
            }
        });
    }

    @Test
    void givesUpAtEitherLimitAndFinishesAHardProofWithout() {
        AigBuilder builder = new AigBuilder(9 * 8);
        int formula = pigeonsInHoles(builder, 9, 8);
        CircuitSolver solver = new CircuitSolver(builder);

        assertThat(solver.solve(Budget.ofConflicts(100), formula)).isEqualTo(Outcome.UNDECIDED);
        assertThat(solver.conflicts()).isBetween(100L, 120L);
        assertThat(solver.solve(new Budget(Long.MAX_VALUE, 1000), formula)).isEqualTo(Outcome.UNDECIDED);
        assertThat(solver.solve(UNLIMITED, formula)).isEqualTo(Outcome.UNSATISFIABLE);
    }

    @Test
    void aProofNearTheTopOfADeepConeLeavesTheRestUnloaded() {
        AigBuilder builder = new AigBuilder(50);
        int deep = Aig.input(0);
        for (int i = 0; i < 100_000; i++) {
            deep = builder.xor(deep, Aig.input(i % 49));
        }
        CircuitSolver solver = new CircuitSolver(builder);
        int last = Aig.input(49);
        int xor = builder.xor(deep, last);
        int mux = builder.mux(deep, not(last), last);

        assertThat(solver.distinguish(UNLIMITED, xor, mux)).isEqualTo(Outcome.UNSATISFIABLE);
        assertThat(solver.steps()).isLessThan(200);
    }

    static int pigeonsInHoles(AigBuilder builder, int pigeons, int holes) {
        int formula = Literal.TRUE;
        for (int pigeon = 0; pigeon < pigeons; pigeon++) {
            int housed = Literal.FALSE;
            for (int hole = 0; hole < holes; hole++) {
                int here = Aig.input(pigeon * holes + hole);
                housed = builder.or(housed, here);
                for (int other = 0; other < pigeon; other++) {
                    formula = builder.and(formula, not(builder.and(here, Aig.input(other * holes + hole))));
                }
            }
            formula = builder.and(formula, housed);
        }
        return formula;
    }

    private static void checkAgainstTruthTables(Aig aig, long seed) {
        BigInteger[] tables = Exhaustive.literals(aig);
        CircuitSolver solver = new CircuitSolver(aig);
        SplittableRandom random = new SplittableRandom(seed);
        for (int call = 0; call < 200; call++) {
            int[] literals = random.ints(1 + call % 3, 0, tables.length).toArray();
            BigInteger wanted = tables[Literal.TRUE];
            for (int literal : literals) {
                wanted = wanted.and(tables[literal]);
            }
            assertThat(solver.solve(UNLIMITED, literals)).isEqualTo(outcomeOf(wanted));
            if (wanted.signum() != 0) {
                BigInteger cube = tables[Literal.TRUE];
                IntList inputs = solver.counterexample();
                for (int i = 0; i < inputs.size(); i++) {
                    cube = cube.and(tables[inputs.get(i)]);
                }
                assertThat(cube.and(wanted)).isEqualTo(cube).isNotZero();
            }
            if (call == 150) {
                solver.reset();
            }
        }
    }

    private static Outcome outcomeOf(BigInteger table) {
        return table.signum() == 0 ? Outcome.UNSATISFIABLE : Outcome.SATISFIABLE;
    }

    /** The same circuit with every gate numbered before its fanins. */
    private record Reversed(Aig aig) implements Graph {
        int flip(int literal) {
            int node = Literal.node(literal);
            int flipped = aig.isGate(node) ? aig.nodeCount() - 1 - node + aig.firstGate() : node;
            return Literal.substitute(literal, Literal.of(flipped));
        }

        @Override
        public int nodeCount() {
            return aig.nodeCount();
        }

        @Override
        public int inputCount() {
            return aig.inputCount();
        }

        @Override
        public boolean isGate(int node) {
            return aig.isGate(node);
        }

        @Override
        public int fanin0(int node) {
            return flip(aig.fanin0(Literal.node(flip(Literal.of(node)))));
        }

        @Override
        public int fanin1(int node) {
            return flip(aig.fanin1(Literal.node(flip(Literal.of(node)))));
        }
    }
}
