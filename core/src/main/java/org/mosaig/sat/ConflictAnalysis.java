package org.mosaig.sat;

import static org.mosaig.logic.aig.Literal.node;

import java.util.function.IntConsumer;
import org.mosaig.logic.aig.Literal;
import org.mosaig.util.IntList;
import org.mosaig.util.Marks;

/** Turns a conflict into a clause: resolves back to the first unique implication point, then drops implied literals. */
final class ConflictAnalysis {
    private final Trail trail;
    private final Reasons clauses;
    private final IntConsumer bump;
    private final IntList learned = new IntList();
    private final IntList visited = new IntList();
    private final Marks seen = new Marks(0);
    private final Marks needed = new Marks(0);
    private final Marks levels = new Marks(0);
    private int glue;

    /** @param bump hears of each variable that takes part in a conflict */
    ConflictAnalysis(Trail trail, Reasons clauses, IntConsumer bump) {
        this.trail = trail;
        this.clauses = clauses;
        this.bump = bump;
    }

    /** The clause to learn: first its one literal of the present level, then that of the next highest level. */
    IntList analyse(int conflict, int variableCount) {
        seen.reset(variableCount);
        needed.reset(variableCount);
        levels.reset(trail.level() + 1);
        resolve(conflict);
        glue = 1;
        for (int i = 1; i < learned.size(); i++) {
            glue += levels.visit(levelOf(learned.get(i))) ? 1 : 0;
        }
        for (int i = learned.size() - 1; i > 0; i--) {
            if (isImplied(node(learned.get(i)))) {
                learned.swapRemove(i);
            }
        }
        for (int i = 2; i < learned.size(); i++) {
            int literal = learned.get(i);
            if (levelOf(literal) > levelOf(learned.get(1))) {
                learned.set(i, learned.get(1));
                learned.set(1, literal);
            }
        }
        return learned;
    }

    /** The number of decision levels in the last clause: the fewer, the more use it is. */
    int glue() {
        return glue;
    }

    private void resolve(int conflict) {
        learned.clear();
        learned.add(Literal.NONE);
        int[] store = clauses.store();
        int position = trail.size();
        int unresolved = 0;
        int reason = conflict;
        do {
            int clause = clauses.locate(reason);
            clauses.noteUse(clause);
            for (int i = clause + 1; i <= clause + store[clause]; i++) {
                int level = levelOf(store[i]);
                if (level > 0 && seen.visit(node(store[i]))) {
                    bump.accept(node(store[i]));
                    if (level == trail.level()) {
                        unresolved++;
                    } else {
                        learned.add(store[i]);
                    }
                }
            }
            do {
                position--;
            } while (!seen.has(node(trail.literalAt(position))));
            reason = trail.reasonOf(node(trail.literalAt(position)));
        } while (--unresolved > 0);
        learned.set(0, Literal.not(trail.literalAt(position)));
    }

    /** Whether every chain of reasons from the variable ends in the clause's other literals. */
    private boolean isImplied(int variable) {
        if (trail.reasonOf(variable) == Trail.NO_CLAUSE) {
            return false;
        }
        int[] store = clauses.store();
        visited.clear();
        visited.add(variable);
        for (int next = 0; next < visited.size(); next++) {
            int clause = clauses.locate(trail.reasonOf(visited.get(next)));
            for (int i = clause + 1; i <= clause + store[clause]; i++) {
                int cause = node(store[i]);
                if (seen.has(cause) || trail.levelOf(cause) == 0) {
                    continue;
                }
                if (needed.has(cause)
                        || trail.reasonOf(cause) == Trail.NO_CLAUSE
                        || !levels.has(trail.levelOf(cause))) {
                    needed.add(visited.get(next));
                    while (visited.size() > 1) {
                        seen.remove(visited.pop());
                    }
                    return false;
                }
                seen.add(cause);
                visited.add(cause);
            }
        }
        return true;
    }

    private int levelOf(int literal) {
        return trail.levelOf(node(literal));
    }
}
