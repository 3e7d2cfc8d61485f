package org.mosaig.logic.aig;

import org.mosaig.util.IntList;

/**
 * Lays gates one behind the other without looking for twins, and leaves that to a {@link Strash} of them all. It suits a
 * copy of a large graph, where twins are rare and one thread would else hash every gate.
 */
public final class UnhashedBuilder implements Gates {
    private final int inputCount;
    private final IntList fanins;

    public UnhashedBuilder(int inputCount, int expectedGates) {
        this.inputCount = inputCount;
        fanins = new IntList(2 * expectedGates);
    }

    @Override
    public int and(int a, int b) {
        int trivial = Literal.trivialAnd(a, b);
        if (trivial != Literal.NONE) {
            return trivial;
        }
        fanins.add(Math.min(a, b));
        fanins.add(Math.max(a, b));
        return Literal.of(inputCount + gateCount());
    }

    public int gateCount() {
        return fanins.size() / 2;
    }

    /** The hashed logic of these literals, as the outputs of a graph. */
    public Strash.Hashed build(int[] outputs) {
        return Strash.of(new Aig(inputCount, fanins.toArray(), outputs));
    }
}
