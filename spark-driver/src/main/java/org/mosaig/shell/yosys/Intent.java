package org.mosaig.shell.yosys;

import org.jspecify.annotations.Nullable;
import org.mosaig.library.LutLibrary;
import org.mosaig.network.box.BoxedLogic;
import org.mosaig.shell.yosys.Request.Aim;
import org.mosaig.shell.yosys.Request.Target;

/** What the commands since a circuit was read have shown of their purpose. Each method is one kind of command. */
final class Intent {
    /** The switches of {@code if} that make it balance sums of products or decompositions, and not map. */
    private static final String BALANCING = "gxy";

    /** From this many percent of slack, {@code &nf -R} asks for area alone. */
    private static final double NO_DEADLINE = 100;

    private Target target = Target.GRAPH;
    private boolean hasWork;
    private boolean mapsForArea;
    private boolean speedsUp;
    private boolean mapsForSpeed;
    private boolean sizes;
    private int delayMappings;
    private int tableInputs;
    private int wireDelay;
    private double delay;
    private int maxFanout;

    void unmap() {
        target = Target.GRAPH;
    }

    void restructure() {
        unmap();
        hasWork = true;
    }

    void speedUp() {
        restructure();
        speedsUp = true;
    }

    /** Improves the circuit in whichever form it has. */
    void refine() {
        hasWork = true;
    }

    void mapToTables(AbcArguments arguments) {
        if (arguments.has(BALANCING)) {
            speedUp();
            return;
        }
        if (arguments.has("S")) {
            throw arguments.error("-S asks for structures of several tables, which mosaig does not make: leave it out");
        }
        map(Target.TABLES, arguments.has("a"), arguments);
        tableInputs = (int) arguments.number('K');
        wireDelay = (int) Math.min(arguments.number('W'), LutLibrary.LONGEST_DELAY);
    }

    /** {@code isExact} tells ABC's {@code map}, which finds the fastest cover, from its other mappers. */
    void mapToCells(AbcArguments arguments, boolean forArea, boolean isExact) {
        map(Target.CELLS, forArea || arguments.number('R') >= NO_DEADLINE, arguments);
        mapsForSpeed = isExact;
        sizes = false;
    }

    private void map(Target newTarget, boolean forArea, AbcArguments arguments) {
        target = newTarget;
        hasWork = true;
        mapsForArea = forArea;
        delayMappings = forArea ? 0 : delayMappings + 1;
        delay = arguments.number('D');
    }

    void buffer(AbcArguments arguments) {
        size(arguments);
        maxFanout = (int) arguments.number('N');
    }

    void size(AbcArguments arguments) {
        if (target == Target.TABLES) {
            throw arguments.error("needs cells, but the circuit is mapped to look-up tables");
        }
        target = Target.CELLS;
        hasWork = true;
        sizes = true;
        delay = arguments.has("D") ? arguments.number('D') : delay;
    }

    Target target() {
        return target;
    }

    /** Whether a command since the last call asked for more than a change of form. */
    boolean takeWork() {
        boolean had = hasWork;
        hasWork = false;
        return had;
    }

    Request request(String steps, Targets targets, @Nullable BoxedLogic design) {
        LutLibrary tables =
                target == Target.TABLES ? targets.tables(tableInputs, design != null) : Targets.USUAL_TABLES;
        return new Request(
                steps, target, aim(design != null), tables, wireDelay, design, delay, maxFanout, targets.constraints());
    }

    /**
     * A script maps for delay twice running only to gain speed. That tells LibreLane's DELAY from its AREA. The scripts of
     * abc_new do so too, but cannot size their cells, and so end far from the fastest netlist.
     */
    private Aim aim(boolean isXaiger) {
        if (mapsForArea && target != Target.GRAPH) {
            return Aim.SMALLEST;
        }
        if (isXaiger && target == Target.CELLS && !sizes) {
            return Aim.BALANCED;
        }
        if (speedsUp || delayMappings > 1) {
            return Aim.FASTEST;
        }
        return mapsForSpeed && target == Target.CELLS ? Aim.FAST : Aim.BALANCED;
    }
}
