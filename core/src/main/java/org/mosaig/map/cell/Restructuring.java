package org.mosaig.map.cell;

import org.mosaig.logic.aig.Aig;
import org.mosaig.logic.aig.Timing;
import org.mosaig.opt.adder.CarryChains;
import org.mosaig.opt.script.Script;

/** The steps from one version of some logic to the next. */
public enum Restructuring {
    /** Fewer gates at the same depth. */
    SMALL("b; improve -s -I 2; b"),
    /** Fewer still, whatever the depth. */
    SMALLER("rw -l; rw -z -l; improve -l -z -d -K 8 -N 3 -I 2; extract -l;"
            + " improve -l -y -d -K 6 -N 3; improve -l -z -d -K 8 -N 3 -I 2"),
    /** Prefix trees for the carry chains that are late. */
    TREES("") {
        @Override
        public Aig run(Aig logic, Timing timing, long seed) {
            return new CarryChains(true).run(logic, timing);
        }
    },
    BALANCED("b"),
    /** Fewer levels on the paths that are late. */
    SHALLOW("sopbalance -t -C 6; b; improve -K 6");

    private final String script;

    Restructuring(String script) {
        this.script = script;
    }

    public Aig run(Aig logic, Timing timing, long seed) {
        return Script.parse(script).run(logic, timing, seed, Script.Observer.NONE);
    }
}
