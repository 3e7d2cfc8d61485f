package org.mosaig.sat;

import static org.mosaig.sat.Trail.NO_CLAUSE;

import org.mosaig.logic.aig.Literal;
import org.mosaig.util.IntList;
import org.mosaig.util.Marks;

/**
 * Shortens learned clauses by vivification: their literals are made false one by one, until propagation contradicts
 * that. The literals that the contradiction rests on are a clause by themselves.
 */
final class Vivifier {
    private final Trail trail;
    private final ClauseDatabase clauses;
    private final VariableOrder order;
    private final IntList literals = new IntList();
    private final IntList needed = new IntList();
    private final IntList causes = new IntList();
    private final Marks seen;
    private final int variables;

    Vivifier(Trail trail, ClauseDatabase clauses, VariableOrder order, int variables) {
        this.trail = trail;
        this.clauses = clauses;
        this.order = order;
        this.variables = variables;
        seen = new Marks(variables);
    }

    /** Works at level 0 for about so many steps, and returns false if the clauses turn out to be unsatisfiable. */
    boolean run(long steps) {
        long lastStep = clauses.steps() + steps;
        IntList candidates = clauses.takeUnvivified();
        for (int i = 0; i < candidates.size() && clauses.steps() < lastStep; i++) {
            int clause = candidates.get(i);
            boolean isShorter = readOpenLiterals(clause) && refuteNegation() && needed.size() < literals.size();
            trail.backtrack(0);
            if (isShorter && needed.size() > 1) {
                clauses.strengthen(clause, needed);
            } else if (isShorter) {
                trail.assign(needed.get(0), NO_CLAUSE);
                if (clauses.propagate() != NO_CLAUSE) {
                    return false;
                }
            }
        }
        return true;
    }

    /** Lists them with the most active first, or returns false if the clause is satisfied. */
    private boolean readOpenLiterals(int clause) {
        int[] store = clauses.store();
        literals.clear();
        for (int i = clause + 1; i <= clause + store[clause]; i++) {
            if (trail.value(store[i]) == Trail.TRUE) {
                return false;
            }
            if (trail.value(store[i]) == Trail.OPEN) {
                int position = literals.size();
                literals.add(store[i]);
                for (; position > 0 && activity(literals.get(position - 1)) < activity(store[i]); position--) {
                    literals.set(position, literals.get(position - 1));
                }
                literals.set(position, store[i]);
            }
        }
        return true;
    }

    private boolean refuteNegation() {
        needed.clear();
        for (int i = 0; i < literals.size(); i++) {
            int literal = literals.get(i);
            if (trail.value(literal) == Trail.TRUE) {
                needed.add(literal);
                collectDecisions(trail.reasonOf(Literal.node(literal)));
                return true;
            }
            if (trail.value(literal) == Trail.OPEN) {
                trail.openLevel();
                trail.assign(Literal.not(literal), NO_CLAUSE);
                int conflict = clauses.propagate();
                if (conflict != NO_CLAUSE) {
                    collectDecisions(conflict);
                    return true;
                }
            }
        }
        return false;
    }

    /** Adds the false literals of the decisions that a clause's assignments follow from. */
    private void collectDecisions(int start) {
        int[] store = clauses.store();
        seen.reset(variables);
        causes.add(start);
        while (!causes.isEmpty()) {
            int clause = causes.pop();
            for (int i = clause + 1; i <= clause + store[clause]; i++) {
                int variable = Literal.node(store[i]);
                if (trail.levelOf(variable) == 0 || !seen.visit(variable)) {
                    continue;
                }
                if (trail.reasonOf(variable) == NO_CLAUSE) {
                    needed.add(store[i]);
                } else {
                    causes.add(trail.reasonOf(variable));
                }
            }
        }
    }

    private double activity(int literal) {
        return order.activity(Literal.node(literal));
    }
}
