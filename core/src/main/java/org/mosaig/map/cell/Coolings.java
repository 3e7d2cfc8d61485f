package org.mosaig.map.cell;

import org.mosaig.map.cell.size.Sizer.Cooling;

/** How long, and how hot, each stage of a mapping sizes. */
final class Coolings {
    static final Cooling NONE = new Cooling(0, 1, 1, 0);
    static final Cooling SKETCH = new Cooling(5, 0.15f, 0.05f, 0);
    static final Cooling TRIAL = new Cooling(7, 0.15f, 0.02f, 0);
    static final Cooling FINISH = new Cooling(16, 0.03f, 0.004f, 4);

    /** With no period to settle on, nine sweeps more gain nothing. One remapping less costs 2% of the delay. */
    static final Cooling START_FASTEST = new Cooling(4, 0.15f, 0.03f, 0).afterTrees(2);

    static final Cooling FINISH_FASTEST = new Cooling(9, 0.03f, 0.004f, 3).thenCritical(4);

    static final Cooling FINISH_WIRED = new Cooling(15, 0.03f, 0.004f, 3).thenCritical(4);

    static final Cooling UNTIMED = new Cooling(5, 0.01f, 0.01f, 1);
    static final Cooling CLOSURE = new Cooling(12, 0.005f, 0.002f, 0);

    private Coolings() {}
}
