package org.mosaig.flow.population;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import org.mosaig.start.StartMethod;

/**
 * One round of the search on a {@link Population}. No local move leads from one kind of structure to another, and a
 * circuit's cost says little about where its walks will end, so several of different descent are kept.
 *
 * <p>The first round builds the function by every {@link StartMethod}, if it has few inputs, and walks from the cheapest.
 * Later ones give half of the walks to the members with the best prospects, and the rest to newcomers: new starts, and
 * perturbed copies. The result depends on the arguments alone.
 */
public final class Generation<T> {
    /** A population has room for a member for each walk, and for so many at least. */
    private static final int LEAST_ROOM = 8;

    /** A member that costs more than so many times what the leader does is dropped. */
    private static final double HOPELESS = 2.5;

    /** How often a newcomer is a new start, where there are any. */
    private static final double NEW_STARTS = 0.5;

    /** A walk to be made, and the member that it continues or founds. */
    private record Plan<T>(Member<T> member, int origin, long budget) {}

    private final SearchSpace<T> space;
    private final BiPredicate<T, T> accepts;
    private final int walks;
    private final int room;
    private final SplittableRandom random;
    private final List<Member<T>> members = new ArrayList<>();
    private final IdentityHashMap<T, Fitness> fitnesses = new IdentityHashMap<>();

    /**
     * A round of so many walks.
     *
     * @param accepts whether a walk from the first circuit may end at the second; if not, it ends where it began
     */
    public Generation(SearchSpace<T> space, BiPredicate<T, T> accepts, int walks, long seed) {
        this.space = space;
        this.accepts = accepts;
        this.walks = walks;
        room = Math.max(LEAST_ROOM, walks);
        random = new SplittableRandom(seed);
    }

    /** The next population, whose best is no worse. The walks are a job of that name. Call it once. */
    public Population<T> advance(Population<T> population, String job) {
        members.addAll(population.members());
        Member<T> incumbent = members.get(0);
        boolean isFirstRound = members.size() == 1 && incumbent.age() == 0;
        if (isFirstRound && space.hasStarts()) {
            addStarts(incumbent.circuit());
        }
        members.sort(byProspect());
        double least = cost(members.get(0).circuit());
        members.removeIf(member -> cost(member.circuit()) > HOPELESS * least);
        List<Plan<T>> plans = isFirstRound ? firstPlans() : laterPlans();
        List<Member<T>> walked = execute(job, plans);
        plans.stream().filter(plan -> plan.origin == WalkOrder.AS_IT_IS).forEach(plan -> members.remove(plan.member));
        members.addAll(walked);
        return survivors(incumbent);
    }

    private void addStarts(T circuit) {
        int methods = StartMethod.ALL.size();
        List<Plan<T>> plans = IntStream.range(0, methods * Math.max(1, walks / LEAST_ROOM))
                .mapToObj(i -> new Plan<>(new Member<>(circuit, i % methods, 0, 0), i % methods, 0))
                .toList();
        execute("starts", plans).stream()
                .filter(start -> !space.isSame(start.circuit(), circuit))
                .forEach(members::add);
    }

    /**
     * Every start that there is room for gets a walk, since one without would look too hopeful beside the others. If that
     * makes more walks than usual, they are shorter.
     */
    private List<Plan<T>> firstPlans() {
        int count = Math.max(walks, Math.min(room, members.size()));
        return IntStream.range(0, count)
                .mapToObj(walk -> walk < members.size() ? continuation(walk, (double) walks / count) : newcomer(1))
                .toList();
    }

    /** An odd walk goes to either side, so that even a search with one has newcomers. */
    private List<Plan<T>> laterPlans() {
        int half = walks / 2 + (walks % 2 == 1 ? random.nextInt(2) : 0);
        return IntStream.range(0, walks)
                .mapToObj(walk -> walk < Math.min(half, members.size())
                        ? continuation(walk, space.share(walk))
                        : newcomer(space.share(walk)))
                .toList();
    }

    private Plan<T> continuation(int rank, double share) {
        Member<T> member = members.get(rank);
        return new Plan<>(member, WalkOrder.AS_IT_IS, space.budget(member.circuit(), share));
    }

    private Plan<T> newcomer(double share) {
        // The better of two, so that the leaders have the most offspring.
        Member<T> parent = members.get(Math.min(random.nextInt(members.size()), random.nextInt(members.size())));
        long budget = space.budget(parent.circuit(), share);
        if (space.hasStarts() && random.nextDouble() < NEW_STARTS) {
            int method = parent.method() >= 0 ? parent.method() : random.nextInt(StartMethod.ALL.size());
            return new Plan<>(new Member<>(parent.circuit(), method, 0, 0), method, budget);
        }
        return new Plan<>(
                new Member<>(parent.circuit(), parent.method(), parent.age() / 2, 0), WalkOrder.PERTURBED, budget);
    }

    private List<Member<T>> execute(String job, List<Plan<T>> plans) {
        long seed = random.nextLong();
        List<WalkOrder<T>> orders = new ArrayList<>();
        for (Plan<T> plan : plans) {
            orders.add(new WalkOrder<>(plan.member.circuit(), plan.origin, plan.budget, seed + orders.size()));
        }
        List<Member<T>> walked = new ArrayList<>();
        for (T end : space.walk(job, orders)) {
            Plan<T> plan = plans.get(walked.size());
            T from = plan.member.circuit();
            T to = accepts.test(from, end) ? end : from;
            walked.add(plan.member.walkedTo(to, plan.budget, cost(to) < cost(from)));
        }
        return walked;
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

    /** A circuit that is too deep comes last, once it has had a walk in which to mend that. */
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
