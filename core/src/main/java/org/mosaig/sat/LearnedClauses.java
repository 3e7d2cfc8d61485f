package org.mosaig.sat;

import static org.mosaig.sat.Trail.FALSE;
import static org.mosaig.sat.Trail.NO_CLAUSE;
import static org.mosaig.sat.Trail.TRUE;

import java.util.Arrays;
import org.mosaig.logic.aig.Literal;
import org.mosaig.util.IntList;

/**
 * The clauses that conflicts have taught, each watched by two of its literals.
 *
 * <p>All of them follow from the gates. So they hold in every later call, any may be dropped, and one that would lead
 * the search to logic outside the present call is simply not followed.
 */
final class LearnedClauses implements Reasons {
    /** The start of the store is kept free for spelling out one clause of a gate. */
    private static final int SPELLED = 4;

    /** Clauses that span no more decision levels than this are always kept. */
    private static final int PRECIOUS_GLUE = 2;

    private final Trail trail;
    private final LoadedGates gates;
    private final IntList clauses = new IntList();

    /** A clause is the position of its size. Its glue stands before that, and its literals after. */
    private int[] store = new int[1024];

    private int end = SPELLED;

    /** For each literal, pairs of a clause and another of its literals, which often spares a look at the clause. */
    private int[][] watches = new int[0][];

    private int[] watchSizes = new int[0];

    LearnedClauses(Trail trail, LoadedGates gates) {
        this.trail = trail;
        this.gates = gates;
    }

    int count() {
        return clauses.size();
    }

    @Override
    public int[] store() {
        return store;
    }

    @Override
    public int locate(int reason) {
        if (reason >= 0) {
            return reason;
        }
        gates.spell(reason, store);
        return 0;
    }

    /** Adds a clause of two or more literals, and watches the first two. */
    int add(IntList literals, int glue) {
        if (end + literals.size() + 2 > store.length) {
            store = Arrays.copyOf(store, 2 * (end + literals.size()));
        }
        if (watches.length < 2 * gates.capacity()) {
            watches = Arrays.copyOf(watches, 2 * gates.capacity());
            watchSizes = Arrays.copyOf(watchSizes, watches.length);
        }
        store[end++] = glue;
        int clause = end;
        store[end++] = literals.size();
        for (int i = 0; i < literals.size(); i++) {
            store[end++] = literals.get(i);
        }
        attach(clause);
        return clause;
    }

    /** Visits the clauses that watch a literal just made false, and returns one in conflict or {@code NO_CLAUSE}. */
    int propagate(int falsified) {
        if (falsified >= watchSizes.length || watchSizes[falsified] == 0) {
            return NO_CLAUSE;
        }
        int[] list = watches[falsified];
        int size = watchSizes[falsified];
        int kept = 0;
        int conflict = NO_CLAUSE;
        for (int i = 0; i < size; i += 2) {
            int clause = list[i];
            int other = list[i + 1];
            if (conflict == NO_CLAUSE && trail.value(other) != TRUE) {
                other = store[clause + 1] ^ store[clause + 2] ^ falsified;
                if (trail.value(other) != TRUE && moveWatch(clause, falsified, other)) {
                    continue;
                }
                if (trail.value(other) == FALSE || gates.isReached(Literal.node(other))) {
                    conflict = trail.imply(other, clause);
                }
            }
            list[kept++] = clause;
            list[kept++] = other;
        }
        watchSizes[falsified] = kept;
        return conflict;
    }

    /** Drops about half of the clauses: the older ones among those of most glue. Only at level 0. */
    void reduce() {
        int[] old = clauses.toArray();
        int[] glues =
                Arrays.stream(old).map(clause -> store[clause - 1]).sorted().toArray();
        int median = glues[glues.length / 2];
        clear();
        for (int i = 0; i < old.length; i++) {
            int glue = store[old[i] - 1];
            if (glue <= PRECIOUS_GLUE || glue < median || i > old.length - old.length / 8) {
                int length = store[old[i]] + 2;
                System.arraycopy(store, old[i] - 1, store, end, length);
                attach(end + 1);
                end += length;
            }
        }
    }

    void clear() {
        for (int i = 0; i < clauses.size(); i++) {
            watchSizes[store[clauses.get(i) + 1]] = 0;
            watchSizes[store[clauses.get(i) + 2]] = 0;
        }
        clauses.clear();
        end = SPELLED;
    }

    private boolean moveWatch(int clause, int falsified, int other) {
        int last = clause + store[clause];
        for (int position = clause + 3; position <= last; position++) {
            int literal = store[position];
            if (trail.value(literal) != FALSE) {
                store[clause + 1] = other;
                store[clause + 2] = literal;
                store[position] = falsified;
                watch(literal, clause, other);
                return true;
            }
        }
        return false;
    }

    private void attach(int clause) {
        clauses.add(clause);
        watch(store[clause + 1], clause, store[clause + 2]);
        watch(store[clause + 2], clause, store[clause + 1]);
    }

    private void watch(int literal, int clause, int other) {
        int size = watchSizes[literal];
        int[] list = watches[literal];
        if (list == null || size == list.length) {
            list = list == null ? new int[8] : Arrays.copyOf(list, 2 * size);
            watches[literal] = list;
        }
        list[size] = clause;
        list[size + 1] = other;
        watchSizes[literal] = size + 2;
    }
}
