package org.mosaig.search.anneal;

import java.util.SplittableRandom;
import org.mosaig.logic.aig.Levels;
import org.mosaig.logic.aig.Timing;
import org.mosaig.logic.truth.Table;
import org.mosaig.logic.truth.Word;
import org.mosaig.network.lut.LutNetwork;
import org.mosaig.proof.sim.AllPatterns;
import org.mosaig.util.IntList;
import org.mosaig.util.Interrupts;

/**
 * Simulated annealing of look-up tables of up to six inputs, on truth tables. A step lets a random table do without one or
 * two of its fanins, with all of its don't-cares, and fills those anew. The energy counts wires, and most those from
 * tables that have few readers: such a table goes with its last wire.
 *
 * <p>New fanins are found as a set cover. Two minterms that the fanins do not tell apart, though the table must, are a
 * conflict; the divisors that resolve all conflicts so far are tried, until they leave none.
 */
public final class LutAnnealing {
    /**
     * The tuned constants of this algorithm.
     *
     * @param wire the energy of any wire, and what a table's second reader adds; the first one adds 1
     * @param twoFanins how often a step drops two fanins, and for how many fanins in turn it tries
     * @param randomFill how often a new function's don't-cares are filled at random
     * @param duplications the share of steps that copy a table, for each degree of temperature; and the steps that a
     *     copy gets at once
     * @param mostLeaders divisors for which a partner is sought
     */
    private record Tuning(double wire, double twoFanins, double randomFill, double duplications, int mostLeaders) {}

    private static final Tuning TUNING = new Tuning(
            /* wire= */ 0.1,
            /* twoFanins= */ 0.3,
            /* randomFill= */ 0.2,
            /* duplications= */ 0.1,
            /* mostLeaders= */ 12);

    private static final double SECOND_READER = 0.3;

    private static final int TRIES = 3;

    private static final int STEPS_OF_A_COPY = 4;

    private final OrderedLuts network;
    private final int maxInputs;
    private final Timing timing;
    private final boolean isTimed;
    private final SplittableRandom random;
    private final int[] levels;
    private final IntList support = new IntList();

    /** The divisors, and for each the conflicts that it resolves, one bit each. */
    private final int[] divisors;

    private final long[] resolved;
    private int divisorCount;

    /** For each value of the support that was seen, a minterm that has it. */
    private final int[] examples = new int[Long.SIZE];

    private final long[] columns = new long[Word.VARIABLES];
    private long on;
    private long off;
    private LutNetwork best;
    private double temperature;
    private long work;

    /** Starts at a network of at least one input that meets the timing. A step is linear in the minterms and the tables. */
    public LutAnnealing(LutNetwork start, Timing timing, int maxInputs, long seed) {
        this.timing = timing;
        this.maxInputs = maxInputs;
        isTimed = OrderedGates.isBinding(timing);
        best = start;
        random = new SplittableRandom(seed);
        int capacity = start.nodeCount() + start.tableCount() / 2 + 4;
        long[][] minterms = AllPatterns.shuffled(start.inputCount(), Table.words(start.inputCount()), random);
        network = new OrderedLuts(start, capacity, minterms);
        levels = new int[capacity];
        divisors = new int[capacity];
        resolved = new long[capacity];
        work = 30L << start.inputCount();
    }

    /** What it has cost so far, in about nanoseconds. */
    public long work() {
        return work + network.work();
    }

    /** Cools from a temperature to a third of it over some work, and returns the last of the smallest networks so far. */
    public LutNetwork cool(double start, long budget) {
        long end = work() + budget;
        for (long left = budget; left > 0 && network.size() > network.firstTable(); left = end - work()) {
            Interrupts.check();
            temperature = start * (1 + 2.0 * left / budget) / 3;
            network.moveTo(random.nextInt(network.firstTable(), network.size()));
            boolean climbs = random.nextDouble() < TUNING.duplications() * start * left / budget && duplicate();
            for (int i = 0; i < (climbs ? STEPS_OF_A_COPY : 1); i++) {
                step();
            }
            if (network.tableCount() < best.tableCount()) {
                best = network.toNetwork();
            }
        }
        LutNetwork last = network.toNetwork();
        best = last.tableCount() <= best.tableCount() ? last : best;
        return best;
    }

    /** The step uphill. A copy that has only one reader has more don't-cares than its original, and soon differs. */
    private boolean duplicate() {
        int[] fanins = network.fanins[network.pivot()];
        int index = random.nextInt(maxInputs);
        if (index >= fanins.length
                || fanins[index] < network.firstTable()
                || (network.references(fanins[index]) < 2 && network.isRemovable(fanins[index]))
                || !network.hasRoom()) {
            return false;
        }
        network.duplicate(index);
        return true;
    }

    private void step() {
        int[] fanins = network.fanins[network.pivot()];
        long[] care = network.care();
        int limit = isTimed ? network.levels(timing, levels) : Levels.UNBOUNDED;
        work += 200;
        for (int i = 0, first = random.nextInt(Math.max(1, fanins.length)); i < Math.min(fanins.length, TRIES); i++) {
            int dropped = fanins[(first + i) % fanins.length];
            int other = random.nextDouble() < TUNING.twoFanins() ? fanins[random.nextInt(fanins.length)] : dropped;
            support.clear();
            double allowance = -temperature * StrictMath.log(1 - random.nextDouble());
            for (int fanin : fanins) {
                if (fanin == dropped || fanin == other) {
                    allowance += energy(fanin, network.references(fanin));
                } else {
                    support.add(fanin);
                }
            }
            collectDivisors(dropped, limit, allowance);
            if (complete(care, allowance)) {
                network.replace(support.toArray(), filled());
                return;
            }
        }
    }

    /** What it costs to be a node's reader of some rank. */
    private double energy(int node, int rank) {
        return TUNING.wire() + (!network.isRemovable(node) ? 0 : rank == 1 ? 1 : SECOND_READER / (rank - 1));
    }

    private double energyOfDivisor(int index) {
        return energy(divisors[index], network.references(divisors[index]) + 1);
    }

    private void collectDivisors(int dropped, int limit, double allowance) {
        divisorCount = 0;
        for (int place = 1; place < network.place(); place++) {
            int node = network.order[place];
            divisors[divisorCount] = node;
            if (node != dropped && levels[node] < limit && energyOfDivisor(divisorCount) <= allowance) {
                resolved[divisorCount++] = 0;
            }
        }
        work += 8L * network.place();
    }

    /** Adds divisors to the support until it leaves no conflict, for at most some energy. */
    private boolean complete(long[] care, double allowance) {
        int kept = support.size();
        long conflicts = 0;
        while (conflicts != -1L) {
            if (!findConflict(care, conflicts + 1)) {
                return true;
            }
            conflicts = 2 * conflicts + 1;
            support.truncate(kept);
            if (!cover(conflicts, allowance)) {
                return false;
            }
        }
        return false;
    }

    /** Reads the pivot's function of the support into {@code on} and {@code off}, or notes a conflict under some bit. */
    private boolean findConflict(long[] care, long bit) {
        on = 0;
        off = 0;
        int size = support.size();
        long[] target = network.rows[network.pivot()];
        for (int word = 0; word < care.length; word++) {
            for (int i = 0; i < columns.length; i++) {
                columns[i] = i < size ? network.rows[support.get(i)][word] : 0;
            }
            work += 20 + 6L * Long.bitCount(care[word]);
            for (long lanes = care[word]; lanes != 0; lanes &= lanes - 1) {
                int lane = Long.numberOfTrailingZeros(lanes);
                int value = 0;
                for (int i = 0; i < Word.VARIABLES; i++) {
                    value |= (int) (columns[i] >>> lane & 1) << i;
                }
                long isOn = target[word] >>> lane & 1;
                on |= isOn << value;
                off |= (1 - isOn) << value;
                if ((on & off) != 0) {
                    noteConflict(examples[value], Long.SIZE * word + lane, bit);
                    return true;
                }
                examples[value] = Long.SIZE * word + lane;
            }
        }
        return false;
    }

    private void noteConflict(int a, int b, long bit) {
        for (int i = 0; i < divisorCount; i++) {
            long[] row = network.rows[divisors[i]];
            resolved[i] |= bit & -((row[a >> Word.VARIABLES] >>> a ^ row[b >> Word.VARIABLES] >>> b) & 1);
        }
        work += 5L * divisorCount;
    }

    /** Adds one divisor that resolves some conflicts, else two, else the one that resolves most and then more. */
    private boolean cover(long conflicts, double allowance) {
        int room = maxInputs - support.size();
        if (room == 0 || divisorCount == 0 || allowance < TUNING.wire()) {
            return false;
        }
        int single = resolverOf(conflicts, allowance);
        if (single >= 0) {
            support.add(divisors[single]);
        }
        if (single >= 0 || room == 1 || allowance < 2 * TUNING.wire()) {
            return single >= 0;
        }
        int leader = random.nextInt(divisorCount);
        int widest = leader;
        for (int i = 0, leaders = 0; i < divisorCount && leaders < TUNING.mostLeaders(); i++) {
            leader = leader + 1 == divisorCount ? 0 : leader + 1;
            int count = Long.bitCount(resolved[leader] & conflicts);
            widest = count > Long.bitCount(resolved[widest] & conflicts) ? leader : widest;
            if (2 * count >= Long.bitCount(conflicts)) {
                leaders++;
                int partner = resolverOf(conflicts & ~resolved[leader], allowance - energyOfDivisor(leader));
                if (partner >= 0) {
                    support.add(divisors[leader]);
                    support.add(divisors[partner]);
                    return true;
                }
            }
        }
        support.add(divisors[widest]);
        return room > 2
                && (conflicts & resolved[widest]) != 0
                && (conflicts & ~resolved[widest]) != 0
                && cover(conflicts & ~resolved[widest], allowance - energyOfDivisor(widest));
    }

    /** A random divisor that resolves all of some conflicts for at most some energy, or -1. */
    private int resolverOf(long conflicts, double allowance) {
        int chosen = -1;
        for (int i = 0, found = 0; i < divisorCount; i++) {
            if ((conflicts & ~resolved[i]) == 0 && energyOfDivisor(i) <= allowance && random.nextInt(++found) == 0) {
                chosen = i;
            }
        }
        work += 40 + 2L * divisorCount;
        return chosen;
    }

    /** A function between {@code on} and {@code off}. Mostly a don't-care takes a neighbour's value, which keeps it simple. */
    private long filled() {
        int size = support.size();
        long ones = on;
        long zeros = off;
        if (random.nextDouble() >= TUNING.randomFill()) {
            for (int i = 0, first = random.nextInt(Word.VARIABLES); i < size; i++) {
                int variable = (first + i) % size;
                long open = ~ones & ~zeros;
                ones |= Word.flip(ones, variable) & open;
                zeros |= Word.flip(zeros, variable) & open;
            }
        }
        long[] table = {(ones | (~zeros & random.nextLong())) & -1L >>> (Long.SIZE - (1 << size))};
        Table.repeat(table, size);
        return table[0];
    }
}
