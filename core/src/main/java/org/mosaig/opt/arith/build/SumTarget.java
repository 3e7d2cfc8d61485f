package org.mosaig.opt.arith.build;

import java.io.Serializable;
import org.mosaig.logic.aig.Aig;

/** What a sum will be made of in the end, which decides between its circuits. */
public interface SumTarget extends Serializable {
    /** Gates, and cells too: a library's adders, XORs and AND-ORs all cost about the same for each of their gates. */
    SumTarget GATES = new SumTarget() {
        private static final long serialVersionUID = 1;

        @Override
        public int tableInputs() {
            return 0;
        }

        @Override
        public double size(Aig logic) {
            return logic.gateCount();
        }
    };

    /** The inputs of a look-up table, or 0 if there are no tables. */
    int tableInputs();

    /** About how large some logic will be, in any one unit. */
    double size(Aig logic);

    /** Smaller tables hold no more than a full adder. */
    default boolean hasCounters() {
        return tableInputs() > 4;
    }
}
