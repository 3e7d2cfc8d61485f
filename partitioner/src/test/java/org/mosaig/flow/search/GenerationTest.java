package org.mosaig.flow.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GenerationTest {
    /** A circuit that each trajectory makes cheaper by ten, until it is at the floor of its valley. */
    private record Point(int cost, int floor, int lateness) {}

    private static final Point STUCK = new Point(100, 100, 0);
    private static final int GOOD_START = 3;

    /** One start leads into a deep valley from above the input, and so does a perturbation of the input. */
    private record Valleys(boolean hasStarts, int lateness, List<TrajectoryOrder<Point>> orders)
            implements SearchSpace<Point> {
        Valleys(boolean hasStarts, int lateness) {
            this(hasStarts, lateness, new ArrayList<>());
        }

        @Override
        public Fitness fitness(Point point) {
            return new Fitness(point.lateness, point.cost, point.cost);
        }

        @Override
        public boolean isSame(Point point, Point other) {
            return point.equals(other);
        }

        @Override
        public long budget(Point point, double share) {
            return 400_000_000;
        }

        @Override
        public List<Point> search(String job, List<TrajectoryOrder<Point>> given) {
            orders.addAll(given);
            return given.stream().map(this::end).toList();
        }

        private Point end(TrajectoryOrder<Point> order) {
            boolean escapes = hasStarts ? order.origin() == GOOD_START : order.origin() == TrajectoryOrder.PERTURBED;
            Point from = order.circuit();
            if (escapes) {
                from = new Point(125, 60, lateness);
            } else if (order.origin() != TrajectoryOrder.AS_IT_IS) {
                int cost = 140 + Math.floorMod(order.seed(), 50);
                from = new Point(cost, cost, 0);
            }
            return new Point(
                    Math.max(from.floor, from.cost - (order.budget() > 0 ? 10 : 0)), from.floor, from.lateness);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 8, 16})
    void aWorseCircuitThatImprovesOvertakesABetterOneThatIsStuck(int trajectories) {
        for (boolean hasStarts : new boolean[] {true, false}) {
            Population<Point> population = Population.of(STUCK);
            for (int round = 0; round < 60; round++) {
                int before = population.best().cost;
                population = advance(new Valleys(hasStarts, 0), population, trajectories, round);

                assertThat(population.best().cost).isLessThanOrEqualTo(before);
                assertThat(population.circuits()).doesNotHaveDuplicates();
            }
            assertThat(population.best().cost).isEqualTo(60);
        }
    }

    @Test
    void aCheaperCircuitThatIsLateNeverBecomesTheBest() {
        Population<Point> population = Population.of(STUCK);
        for (int round = 0; round < 20; round++) {
            population = advance(new Valleys(false, 1), population, 8, round);
        }

        assertThat(population.circuits()).anyMatch(point -> point.cost < STUCK.cost);
        assertThat(population.best()).isEqualTo(STUCK);
    }

    @Test
    void moreWalksTryMoreStartsAndKeepMoreMembers() {
        Valleys few = new Valleys(true, 0);
        Valleys many = new Valleys(true, 0);

        assertThat(advance(few, Population.of(STUCK), 2, 1).members()).hasSize(8);
        assertThat(advance(many, Population.of(STUCK), 24, 1).members().size()).isGreaterThan(16);
        assertThat(few.orders).filteredOn(order -> order.budget() == 0).hasSize(9);
        assertThat(many.orders).filteredOn(order -> order.budget() == 0).hasSize(27);
    }

    @Test
    void aWalkThatIsNotAcceptedEndsWhereItBegan() {
        Generation<Point> generation = new Generation<>(new Valleys(true, 0), (from, to) -> false, 8, 1);

        assertThat(generation.advance(Population.of(STUCK), "search").circuits())
                .containsExactly(STUCK);
    }

    private static Population<Point> advance(Valleys space, Population<Point> population, int trajectories, long seed) {
        return new Generation<>(space, (from, to) -> true, trajectories, seed).advance(population, "search");
    }
}
