package org.mosaig.opt.extract;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.SplittableRandom;
import org.mosaig.logic.aig.Literal;
import org.mosaig.opt.extract.Divisor.Use;
import org.mosaig.util.IntList;
import org.mosaig.util.Marks;

/**
 * Rajski and Vasudevamurthy's fast extraction: again and again, the {@link Divisor} that saves most becomes a node.
 *
 * <p>Savings are counted in AND gates. By that count a kernel pays even where it is used once, so this also factors
 * each cover. Each cover that changes is counted anew, in time quadratic in its cubes.
 */
final class FastExtract {
    /** What is known of one divisor. */
    private static final class Account {
        final Divisor divisor;
        final int level;
        final int chance;

        /** The nodes that use it, and some that did. */
        final IntList users = new IntList(4);

        int gain;

        /** The gain under which it waits in the queue; 0 if it does not. */
        int queuedGain;

        Account(Divisor divisor, int level, int chance) {
            this.divisor = divisor;
            this.level = level;
            this.chance = chance;
            gain = -divisor.gates();
        }
    }

    private record Bid(Account account, int gain) {}

    /** Of equal gains, the earliest signals go first: they belong deepest in the result. */
    private static final Comparator<Bid> BEST_FIRST = Comparator.<Bid>comparingInt(bid -> -bid.gain)
            .thenComparingInt(bid -> bid.account.level)
            .thenComparingInt(bid -> bid.account.chance);

    private final Network network;
    private final SplittableRandom random;
    private final Map<Divisor, Account> accounts = new HashMap<>();
    private final PriorityQueue<Bid> queue = new PriorityQueue<>(BEST_FIRST);
    private final List<Account> risen = new ArrayList<>();
    private final Marks done = new Marks(0);

    private FastExtract(Network network, long seed) {
        this.network = network;
        random = new SplittableRandom(seed);
    }

    /** Changes the network in place; the seed decides between equal divisors. */
    static void extractAll(Network network, long seed) {
        FastExtract sharing = new FastExtract(network, seed);
        for (int node = 0; node < network.nodeCount(); node++) {
            sharing.count(node, 1);
        }
        sharing.run();
    }

    private void run() {
        for (enqueueRisen(); !queue.isEmpty(); enqueueRisen()) {
            Bid bid = queue.remove();
            Account account = bid.account;
            if (bid.gain == account.queuedGain) {
                account.queuedGain = 0;
                if (bid.gain == account.gain) {
                    extract(account);
                } else {
                    risen.add(account);
                }
            }
        }
    }

    /** A gain that has fallen keeps its bid, which is put right when it comes up. */
    private void enqueueRisen() {
        for (Account account : risen) {
            if (account.gain > account.queuedGain) {
                account.queuedGain = account.gain;
                queue.add(new Bid(account, account.gain));
            }
        }
        risen.clear();
    }

    private void extract(Account account) {
        int added = network.add(account.divisor.cubes(), account.level);
        done.reset(network.nodeCount());
        for (int user : account.users.toArray()) {
            if (done.visit(user)) {
                count(user, -1);
                substitute(network.cubes(user), account.divisor, added);
                count(user, 1);
            }
        }
        count(added, 1);
    }

    private static void substitute(List<int[]> cubes, Divisor divisor, int node) {
        for (int i = 0; i < cubes.size(); i++) {
            for (int j = i + 1; j < cubes.size(); j++) {
                Use use = Divisor.between(cubes.get(i), cubes.get(j));
                if (use != null && use.divisor().equals(divisor)) {
                    cubes.set(i, extended(use.base(), Literal.of(node, use.complemented())));
                    cubes.remove(j);
                    break;
                }
            }
        }
        int[] pair = {divisor.a(), divisor.b()};
        cubes.replaceAll(cube -> divisor.isCube() && Divisor.has(cube, pair[0]) && Divisor.has(cube, pair[1])
                ? extended(Divisor.without(cube, pair, cube.length - 2), Literal.of(node))
                : cube);
    }

    /** The literal is of the newest node, so it belongs last. */
    private static int[] extended(int[] cube, int literal) {
        int[] longer = Arrays.copyOf(cube, cube.length + 1);
        longer[cube.length] = literal;
        return longer;
    }

    /** Adds to the accounts, or takes from them, all that a node's cover would save. */
    private void count(int node, int sign) {
        List<int[]> cubes = network.cubes(node);
        for (int i = 0; i < cubes.size(); i++) {
            int[] cube = cubes.get(i);
            for (int first = 0; first < cube.length; first++) {
                for (int second = first + 1; second < cube.length; second++) {
                    book(Divisor.cube(cube[first], cube[second]), node, sign);
                }
            }
            for (int j = i + 1; j < cubes.size(); j++) {
                Use use = Divisor.between(cube, cubes.get(j));
                if (use != null) {
                    book(use.divisor(), node, sign * use.saving());
                }
            }
        }
    }

    private void book(Divisor divisor, int node, int saving) {
        Account account = accounts.computeIfAbsent(divisor, this::open);
        account.gain += saving;
        if (saving > 0) {
            if (account.users.isEmpty() || account.users.last() != node) {
                account.users.add(node);
            }
            if (account.gain > account.queuedGain) {
                risen.add(account);
            }
        }
    }

    private Account open(Divisor divisor) {
        int latest = 0;
        for (int literal : new int[] {divisor.a(), divisor.b(), divisor.c(), divisor.d()}) {
            latest = literal == Literal.NONE ? latest : Math.max(latest, network.level(literal));
        }
        return new Account(divisor, latest + (divisor.isCube() ? 1 : 2), random.nextInt());
    }
}
