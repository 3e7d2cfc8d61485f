package org.mosaig.map.cover;

import java.util.List;
import org.mosaig.library.Cell;
import org.mosaig.logic.aig.Literal;

/**
 * A cell that computes a cut's function from some literals of the cut's leaves, which are the match's inputs. Its
 * assignments differ in their delays alone, so a mapper prices the match once and then picks among them.
 */
public final class Match {
    private final int[] inputs;
    private final PinAssignment[] assignments;
    private final float area;
    private final float[] loads;
    private final int[] leastDelays;

    /** Each of {@code inputs} is a literal whose node is a position among the cut's leaves. */
    public Match(int[] inputs, List<PinAssignment> assignments) {
        this.inputs = inputs;
        this.assignments = assignments.toArray(new PinAssignment[0]);
        PinAssignment first = assignments.get(0);
        Cell cell = first.cell();
        area = (float) cell.area();
        loads = new float[inputs.length];
        for (int pin = 0; pin < cell.pins().size(); pin++) {
            loads[first.inputAt(pin)] += (float) cell.pins().get(pin).load();
        }
        leastDelays = new int[inputs.length];
        for (int input = 0; input < inputs.length; input++) {
            leastDelays[input] = Integer.MAX_VALUE;
            for (PinAssignment assignment : assignments) {
                leastDelays[input] = Math.min(leastDelays[input], assignment.delay(input));
            }
        }
    }

    public int inputCount() {
        return inputs.length;
    }

    /** The position among the cut's leaves of the one that an input reads. */
    public int leaf(int input) {
        return Literal.node(inputs[input]);
    }

    /** 1 if the input is its leaf's complement, else 0. */
    public int phase(int input) {
        return inputs[input] & 1;
    }

    public float area() {
        return area;
    }

    /** The capacitance that the first assignment puts on an input. */
    public float load(int input) {
        return loads[input];
    }

    /** An input's delay in the assignment that suits it best. */
    public int leastDelay(int input) {
        return leastDelays[input];
    }

    /** The match's own array; not to be changed. */
    public PinAssignment[] assignments() {
        return assignments;
    }
}
