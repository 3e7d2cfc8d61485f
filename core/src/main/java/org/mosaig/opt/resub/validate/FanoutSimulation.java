package org.mosaig.opt.resub.validate;

import java.util.Arrays;
import org.mosaig.logic.aig.Literal;
import org.mosaig.network.edit.EditableAig;
import org.mosaig.opt.local.Observers;
import org.mosaig.util.IntList;
import org.mosaig.util.Numbering;

/**
 * Follows a change of one gate's values towards the outputs, in the sample.
 *
 * <p>It exists beside the simulators that go from the inputs because it visits only the fanout cone, and keeps
 * differences instead of values. That gives observability don't-cares (ODCs).
 *
 * <p>Each gate reached is either <em>passed</em>, and hands its change on to all its readers, or is on the
 * <em>border</em>: the change has died there, or has come to an output, or the budget of gates is spent. If no gate on
 * the border changes, no output does. Required levels rise along every wire above an unsettled gate, and so give the
 * order, which makes reconvergence come out right.
 */
final class FanoutSimulation implements Observers {
    /** The row of changes that is all zeros, for a gate that was not passed. */
    private static final int UNCHANGED = 0;

    private final PatternSample samples;
    private final int maxGates;
    private final int words;
    private final Numbering reached = new Numbering();
    private final int[] rows;
    private final long[] changes;
    private final long[] escaped;

    /** Gates still to be simulated, the highest first. */
    private final IntList waiting = new IntList();

    private final IntList visited = new IntList();
    private long work;

    FanoutSimulation(PatternSample samples, int maxGates) {
        this.samples = samples;
        this.maxGates = maxGates;
        words = samples.words();
        rows = new int[maxGates + 1];
        changes = new long[(maxGates + 2) * words];
        escaped = new long[words];
    }

    /** Flips the root under some patterns, and returns those in which the border changes, in an array of its own. */
    long[] flip(EditableAig aig, int root, long[] patterns) {
        reached.reset(aig.nodeCount());
        visited.clear();
        Arrays.fill(escaped, 0);
        int row = rowOf(reached.add(root));
        System.arraycopy(patterns, 0, changes, row, words);
        passOrStop(aig, root, row, !Validator.isEmpty(patterns));
        while (!waiting.isEmpty()) {
            int gate = waiting.pop();
            row = rowOf(reached.numberOf(gate));
            passOrStop(aig, gate, row, simulate(aig, gate, row));
        }
        return escaped;
    }

    /** The gates reached by the last flip, from the root on, each after its fanins. */
    IntList gates() {
        return visited;
    }

    @Override
    public void addChanging(EditableAig aig, IntList gates) {
        for (int i = 0; i < visited.size(); i++) {
            if (isPassed(visited.get(i))) {
                gates.add(visited.get(i));
            }
        }
    }

    boolean isPassed(int node) {
        return changesAt(node) != UNCHANGED;
    }

    /** Makes the last flip part of the sample, as the graph is about to make it. */
    void apply() {
        for (int i = 1; i < visited.size(); i++) {
            int to = samples.row(visited.get(i));
            long[] values = samples.values();
            int from = changesAt(visited.get(i));
            for (int w = 0; w < words; w++) {
                values[to + w] ^= changes[from + w];
            }
        }
    }

    long work() {
        return work;
    }

    private void passOrStop(EditableAig aig, int gate, int row, boolean isChanged) {
        visited.add(gate);
        boolean passes = isChanged && reached.size() + aig.references(gate) <= maxGates + 1 && !isOutput(aig, gate);
        rows[reached.numberOf(gate)] = passes ? row : UNCHANGED;
        if (passes) {
            for (int edge = aig.firstFanout(gate); edge != EditableAig.NO_EDGE; edge = aig.nextFanout(edge)) {
                enqueue(aig, EditableAig.reader(edge));
            }
        } else if (isChanged) {
            for (int w = 0; w < words; w++) {
                escaped[w] |= changes[row + w];
            }
        }
    }

    private static boolean isOutput(EditableAig aig, int gate) {
        for (int edge = aig.firstFanout(gate); edge != EditableAig.NO_EDGE; edge = aig.nextFanout(edge)) {
            if (aig.sibling(edge) == Literal.NONE) {
                return true;
            }
        }
        return false;
    }

    private void enqueue(EditableAig aig, int gate) {
        if (reached.has(gate)) {
            return;
        }
        reached.add(gate);
        int level = aig.levels().required(gate);
        int place = waiting.size();
        waiting.add(gate);
        for (; place > 0 && aig.levels().required(waiting.get(place - 1)) < level; place--) {
            waiting.set(place, waiting.get(place - 1));
        }
        waiting.set(place, gate);
    }

    /** Finds how a gate changes, under the patterns that have not escaped yet, and tells whether it does. */
    private boolean simulate(EditableAig aig, int gate, int row) {
        int old = samples.row(gate);
        int a = aig.fanin0(gate);
        int b = aig.fanin1(gate);
        // A gate's row stays right when a fanin is replaced, and then says nothing of the new fanin's.
        int first = samples.row(Literal.node(a));
        int second = samples.row(Literal.node(b));
        long[] values = samples.values();
        int firstChange = changesAt(Literal.node(a));
        int secondChange = changesAt(Literal.node(b));
        long any = 0;
        for (int w = 0; w < words; w++) {
            long value = (values[first + w] ^ changes[firstChange + w] ^ Literal.mask(a))
                    & (values[second + w] ^ changes[secondChange + w] ^ Literal.mask(b));
            long change = (value ^ values[old + w]) & ~escaped[w];
            changes[row + w] = change;
            any |= change;
        }
        work += 4 * Work.NODE + 2L * words;
        return any != 0;
    }

    private int changesAt(int node) {
        return reached.has(node) ? rows[reached.numberOf(node)] : UNCHANGED;
    }

    private int rowOf(int number) {
        return (number + 1) * words;
    }
}
