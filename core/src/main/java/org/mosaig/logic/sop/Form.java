package org.mosaig.logic.sop;

import org.mosaig.logic.aig.Aig;
import org.mosaig.logic.aig.AigBuilder;
import org.mosaig.logic.aig.Cones;
import org.mosaig.logic.aig.Literal;
import org.mosaig.logic.truth.Table;

/**
 * A factored form: a graph of one output, read as the tree that it unfolds to.
 *
 * @param literals the leaves of that tree, counted up to {@link #UNCOUNTED}
 */
public record Form(Aig aig, int literals) {
    /** Where counting stops: a small graph can unfold to an astronomical tree. */
    public static final int UNCOUNTED = 1 << 29;

    public static Form of(Aig aig) {
        int[] counts = new int[aig.nodeCount()];
        for (int node = 1; node < counts.length; node++) {
            counts[node] = aig.isGate(node)
                    ? Math.min(
                            UNCOUNTED, counts[Literal.node(aig.fanin0(node))] + counts[Literal.node(aig.fanin1(node))])
                    : 1;
        }
        return new Form(aig, counts[Literal.node(aig.output(0))]);
    }

    public long[] table() {
        return Table.of(aig);
    }

    /** Whether the form is a sum at the top, or a complemented literal. */
    public boolean isComplemented() {
        return Literal.isComplemented(aig.output(0));
    }

    /** One of the two operands of the top gate. */
    public Form operand(int index) {
        int top = Literal.node(aig.output(0));
        return of(Cones.extract(aig, new int[] {index == 0 ? aig.fanin0(top) : aig.fanin1(top)}));
    }

    public Form not() {
        return new Form(aig.withOutputs(Literal.not(aig.output(0))), literals);
    }

    public Form and(Form other) {
        AigBuilder builder = new AigBuilder(aig.inputCount(), aig.gateCount() + other.aig.gateCount() + 1);
        int[] inputs = builder.inputs();
        builder.addOutput(builder.and(builder.copy(aig, inputs)[0], builder.copy(other.aig, inputs)[0]));
        return of(builder.build());
    }

    public Form or(Form other) {
        return not().and(other.not()).not();
    }

    /** The one with fewer literals; this one on a tie. */
    public Form orShorter(Form other) {
        return other.literals < literals ? other : this;
    }
}
