package org.mosaig.flow.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import org.mosaig.search.initial.InitialStructure;

/**
 * One round of the search on a {@link Population}. No local move leads from one kind of structure to another, and a
 * circuit's cost says little about where its trajectories will end, so several of different descent are kept.
 *
 * <p>The first round builds the function by every {@link InitialStructure}, if it has few inputs, and walks from the cheapest.
 * Later ones give half of the trajectories to the members with the best prospects, and the rest to newcomers: new starts, and
 * perturbed copies. The result depends on the arguments alone.
 */
public final class Generation<T> {
    /**
     * The tuned constants of this algorithm.
     *
     * @param leastRoom a population has room for a member for each trajectory, and for so many at least
     * @param mostCostRatio a member that costs more than so many times what the leader does is dropped
     * @param newStarts how often a newcomer is a new start, where there are any
     */
    private record Tuning(int leastRoom, double mostCostRatio, double newStarts) {}

    private static final Tuning TUNING = new Tuning(/* leastRoom= */ 8, /* mostCostRatio= */ 2.5, /* newStarts= */ 0.5);

    /** A trajectory to be made, and the member that it continues or founds. */
    private record Plan<T>(Member<T> member, int origin, long budget) {}

    private final SearchSpace<T> space;
    private final BiPredicate<T, T> accepts;
    private final int trajectories;
    private final int room;
    private final SplittableRandom random;
    private final List<Member<T>> members = new ArrayList<>();
    private final IdentityHashMap<T, Fitness> fitnesses = new IdentityHashMap<>();

    /**
     * A round of so many trajectories.
     *
     * @param accepts whether a trajectory from the first circuit may end at the second; if not, it ends where it began
     */
    public Generation(SearchSpace<T> space, BiPredicate<T, T> accepts, int trajectories, long seed) {
        this.space = space;
        this.accepts = accepts;
        this.trajectories = trajectories;
        room = Math.max(TUNING.leastRoom(), trajectories);
        random = new SplittableRandom(seed);
    }

    /** The next population, whose best is no worse. The trajectories are a job of that name. Call it once. */
    public Population<T> advance(Population<T> population, String job) {
        members.addAll(population.members());
        Member<T> incumbent = members.get(0);
        boolean isFirstRound = members.size() == 1 && incumbent.age() == 0;
        if (isFirstRound && space.hasStarts()) {
            addStarts(incumbent.circuit());
        }
        members.sort(byProspect());
        double least = cost(members.get(0).circuit());
        members.removeIf(member -> cost(member.circuit()) > TUNING.mostCostRatio() * least);
        List<Plan<T>> plans = isFirstRound ? firstPlans() : laterPlans();
        List<Member<T>> ended = execute(job, plans);
        plans.stream()
                .filter(plan -> plan.origin == TrajectoryOrder.AS_IT_IS)
                .forEach(plan -> members.remove(plan.member));
        members.addAll(ended);
        return survivors(incumbent);
    }

    private void addStarts(T circuit) {
        int methods = InitialStructure.ALL.size();
        List<Plan<T>> plans = IntStream.range(0, methods * Math.max(1, trajectories / TUNING.leastRoom()))
                .mapToObj(i -> new Plan<>(new Member<>(circuit, i % methods, 0, 0), i % methods, 0))
                .toList();
        execute("starts", plans).stream()
                .filter(start -> !space.isSame(start.circuit(), circuit))
                .forEach(members::add);
    }

    /**
     * Every start that there is room for gets a trajectory, since one without would look too hopeful beside the others. If that
     * makes more trajectories than usual, they are shorter.
     */
    private List<Plan<T>> firstPlans() {
        int count = Math.max(trajectories, Math.min(room, members.size()));
        return IntStream.range(0, count)
                .mapToObj(index ->
                        index < members.size() ? continuation(index, (double) trajectories / count) : newcomer(1))
                .toList();
    }

    /** An odd trajectory goes to either side, so that even a search with one has newcomers. */
    private List<Plan<T>> laterPlans() {
        int half = trajectories / 2 + (trajectories % 2 == 1 ? random.nextInt(2) : 0);
        return IntStream.range(0, trajectories)
                .mapToObj(index -> index < Math.min(half, members.size())
                        ? continuation(index, space.share(index))
                        : newcomer(space.share(index)))
                .toList();
    }

    private Plan<T> continuation(int rank, double share) {
        Member<T> member = members.get(rank);
        return new Plan<>(member, TrajectoryOrder.AS_IT_IS, space.budget(member.circuit(), share));
    }

    private Plan<T> newcomer(double share) {
        // The better of two, so that the leaders have the most offspring.
        Member<T> parent = members.get(Math.min(random.nextInt(members.size()), random.nextInt(members.size())));
        long budget = space.budget(parent.circuit(), share);
        if (space.hasStarts() && random.nextDouble() < TUNING.newStarts()) {
            int method = parent.method() >= 0 ? parent.method() : random.nextInt(InitialStructure.ALL.size());
            return new Plan<>(new Member<>(parent.circuit(), method, 0, 0), method, budget);
        }
        return new Plan<>(
                new Member<>(parent.circuit(), parent.method(), parent.age() / 2, 0),
                TrajectoryOrder.PERTURBED,
                budget);
    }

    private List<Member<T>> execute(String job, List<Plan<T>> plans) {
        long seed = random.nextLong();
        List<TrajectoryOrder<T>> orders = new ArrayList<>();
        for (Plan<T> plan : plans) {
            orders.add(new TrajectoryOrder<>(plan.member.circuit(), plan.origin, plan.budget, seed + orders.size()));
        }
        List<Member<T>> ended = new ArrayList<>();
        for (T end : space.search(job, orders)) {
            Plan<T> plan = plans.get(ended.size());
            T from = plan.member.circuit();
            T to = accepts.test(from, end) ? end : from;
            ended.add(plan.member.movedTo(to, plan.budget, cost(to) < cost(from)));
        }
        return ended;
    }

    /** The best circuit, which is the incumbent if all are worse, and then the others with the best prospects. */
    private Population<T> survivors(Member<T> incumbent) {
        members.sort(byProspect());
        Member<T> best = members.get(0);
        for (Member<T> member : members) {
            best = space.prefers(member.circuit(), best.circuit()) ? member : best;
        }
        List<Member<T>> kept = new ArrayList<>();
        kept.add(space.prefers(incumbent.circuit(), best.circuit()) ? incumbent : best);
        for (Member<T> member : members) {
            long relatives = kept.stream()
                    .filter(other -> other.method() == member.method())
                    .count();
            boolean isNew = kept.stream().noneMatch(other -> space.isSame(other.circuit(), member.circuit()));
            if (kept.size() < room && relatives < (room + 1) / 2 && isNew) {
                kept.add(member);
            }
        }
        return new Population<>(kept);
    }

    /** A circuit that is too deep comes last, once it has had a trajectory in which to repair that. */
    private Comparator<Member<T>> byProspect() {
        return Comparator.<Member<T>>comparingInt(
                        it -> it.age() == 0 ? 0 : fitness(it.circuit()).lateness())
                .thenComparingDouble(it -> it.prospect(fitness(it.circuit())));
    }

    private double cost(T circuit) {
        return fitness(circuit).cost();
    }

    private Fitness fitness(T circuit) {
        return fitnesses.computeIfAbsent(circuit, space::fitness);
    }
}
