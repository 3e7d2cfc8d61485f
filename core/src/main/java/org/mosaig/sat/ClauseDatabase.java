package org.mosaig.sat;

import static org.mosaig.sat.Trail.FALSE;
import static org.mosaig.sat.Trail.NO_CLAUSE;
import static org.mosaig.sat.Trail.TRUE;

import java.util.Arrays;
import org.mosaig.logic.aig.Literal;
import org.mosaig.util.IntList;
import org.mosaig.util.Marks;

/**
 * The given and the learned clauses of a {@link ClauseSolver}, in one array, each watched by its first two literals.
 *
 * <p>Learned clauses are kept in three tiers by their glue, which is measured again whenever they are used: the best
 * for ever, the middle ones while they are used now and then, and the rest only while they are used all the time.
 */
final class ClauseDatabase implements Reasons {
    /** The glue of a clause that is never dropped because it was given. */
    static final int GIVEN = 0;

    private static final int CORE_GLUE = 2;
    private static final int MIDDLE_GLUE = 6;

    /** A clause is the position of its size, and its literals follow. These fields stand before it. */
    private static final int GLUE = -1;

    /** How many more reductions the clause survives without being used, or {@link #DROPPED}. */
    private static final int LIVES = -2;

    private static final int VIVIFIED = -3;
    private static final int HEADER = 3;
    private static final int DROPPED = -1;

    private final Trail trail;
    private final Marks levels = new Marks(0);
    private final IntList clauses = new IntList();
    private int[] store = new int[1024];
    private int end;

    /**
     * For each literal, pairs of a clause and another of its literals, which often spares a look at the clause. A
     * binary clause stands there complemented, and is never looked at.
     */
    private final int[][] watches;

    private final int[] watchSizes;
    private long steps;

    ClauseDatabase(Trail trail, int variables) {
        this.trail = trail;
        watches = new int[2 * variables][];
        Arrays.fill(watches, new int[0]);
        watchSizes = new int[2 * variables];
    }

    @Override
    public int[] store() {
        return store;
    }

    @Override
    public int locate(int reason) {
        return reason;
    }

    @Override
    public void noteUse(int clause) {
        if (store[clause + GLUE] <= CORE_GLUE) {
            return;
        }
        levels.reset(trail.level() + 1);
        int glue = 0;
        for (int i = clause + 1; i <= clause + store[clause]; i++) {
            glue += levels.visit(trail.levelOf(Literal.node(store[i]))) ? 1 : 0;
        }
        setGlue(clause, Math.min(glue, store[clause + GLUE]));
    }

    /** Assignments propagated so far. */
    long steps() {
        return steps;
    }

    /** Adds a clause of two or more literals, and watches the first two. */
    int add(IntList literals, int glue) {
        if (end + HEADER + literals.size() >= store.length) {
            store = Arrays.copyOf(store, 2 * (end + HEADER + literals.size()));
        }
        int clause = end + HEADER;
        end = clause;
        store[end++] = literals.size();
        for (int i = 0; i < literals.size(); i++) {
            store[end++] = literals.get(i);
        }
        store[clause + VIVIFIED] = 0;
        setGlue(clause, glue);
        attach(clause);
        return clause;
    }

    /** Draws the consequences of the trail's new literals, and returns a clause in conflict or {@code NO_CLAUSE}. */
    int propagate() {
        int conflict = NO_CLAUSE;
        while (conflict == NO_CLAUSE && trail.hasUnpropagated()) {
            steps++;
            conflict = visitWatches(Literal.not(trail.nextUnpropagated()));
        }
        return conflict;
    }

    /** The learned clauses of the two better tiers that no earlier call has returned, newest first. */
    IntList takeUnvivified() {
        IntList taken = new IntList();
        for (int i = clauses.size() - 1; i >= 0; i--) {
            int clause = clauses.get(i);
            int glue = store[clause + GLUE];
            if (glue != GIVEN && glue <= MIDDLE_GLUE && store[clause] > 2 && store[clause + VIVIFIED] == 0) {
                store[clause + VIVIFIED] = 1;
                taken.add(clause);
            }
        }
        return taken;
    }

    /** Adds some of a clause's literals as a new clause, and leaves the old one to the next reduction. */
    void strengthen(int clause, IntList literals) {
        int shorter = add(literals, Math.min(store[clause + GLUE], literals.size() - 1));
        store[shorter + VIVIFIED] = 1;
        store[clause + LIVES] = DROPPED;
        store[clause + GLUE] = GIVEN;
    }

    /**
     * Drops the worse part of the learned clauses that were not used lately, and all that level 0 has settled. Only at
     * level 0, with everything propagated.
     */
    void reduce() {
        dropUnused();
        int[] old = clauses.toArray();
        clauses.clear();
        Arrays.fill(watchSizes, 0);
        end = 0;
        for (int clause : old) {
            if (store[clause + LIVES] != DROPPED && !isSatisfied(clause)) {
                moveToEnd(clause);
            }
        }
    }

    private void dropUnused() {
        long[] unused = new long[clauses.size()];
        int count = 0;
        for (int i = 0; i < clauses.size(); i++) {
            int clause = clauses.get(i);
            if (store[clause + GLUE] > CORE_GLUE && store[clause + LIVES] > 0) {
                store[clause + LIVES]--;
            } else if (store[clause + GLUE] > CORE_GLUE) {
                // The most glue sorts first, and among equals the oldest clause.
                unused[count++] = ((long) -store[clause + GLUE] << Integer.SIZE) | clause;
            }
        }
        Arrays.sort(unused, 0, count);
        for (int i = 0; i < count - count / 4; i++) {
            store[(int) unused[i] + LIVES] = DROPPED;
        }
    }

    private boolean isSatisfied(int clause) {
        for (int i = clause + 1; i <= clause + store[clause]; i++) {
            if (trail.value(store[i]) == TRUE) {
                return true;
            }
        }
        return false;
    }

    private void moveToEnd(int clause) {
        int last = clause + store[clause];
        System.arraycopy(store, clause - HEADER, store, end, HEADER);
        int moved = end + HEADER;
        end = moved + 1;
        for (int i = clause + 1; i <= last; i++) {
            if (trail.value(store[i]) != FALSE) {
                store[end++] = store[i];
            }
        }
        store[moved] = end - moved - 1;
        attach(moved);
    }

    private void setGlue(int clause, int glue) {
        store[clause + GLUE] = glue;
        store[clause + LIVES] = glue <= MIDDLE_GLUE ? 2 : 1;
    }

    private int visitWatches(int falsified) {
        byte[] values = trail.values();
        int[] list = watches[falsified];
        int size = watchSizes[falsified];
        int kept = 0;
        int next = 0;
        int conflict = NO_CLAUSE;
        while (next < size && conflict == NO_CLAUSE) {
            int clause = list[next++];
            int other = list[next++];
            if (values[other] != TRUE) {
                if (clause >= 0) {
                    other = store[clause + 1] ^ store[clause + 2] ^ falsified;
                    if (values[other] != TRUE && moveWatch(values, clause, falsified, other)) {
                        continue;
                    }
                }
                conflict = trail.imply(other, clause < 0 ? ~clause : clause);
            }
            list[kept++] = clause;
            list[kept++] = other;
        }
        if (next < size) {
            System.arraycopy(list, next, list, kept, size - next);
        }
        watchSizes[falsified] = kept + size - next;
        return conflict;
    }

    private boolean moveWatch(byte[] values, int clause, int falsified, int other) {
        int[] literals = store;
        int last = clause + literals[clause];
        for (int position = clause + 3; position <= last; position++) {
            int literal = literals[position];
            if (values[literal] != FALSE) {
                literals[clause + 1] = other;
                literals[clause + 2] = literal;
                literals[position] = falsified;
                watch(literal, clause, other);
                return true;
            }
        }
        return false;
    }

    private void attach(int clause) {
        clauses.add(clause);
        int entry = store[clause] == 2 ? ~clause : clause;
        watch(store[clause + 1], entry, store[clause + 2]);
        watch(store[clause + 2], entry, store[clause + 1]);
    }

    private void watch(int literal, int entry, int other) {
        int size = watchSizes[literal];
        int[] list = watches[literal];
        if (size == list.length) {
            list = Arrays.copyOf(list, 2 * size + 8);
            watches[literal] = list;
        }
        list[size] = entry;
        list[size + 1] = other;
        watchSizes[literal] = size + 2;
    }
}
