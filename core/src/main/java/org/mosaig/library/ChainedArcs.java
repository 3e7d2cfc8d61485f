package org.mosaig.library;

import static org.mosaig.library.LibraryCell.FALL;
import static org.mosaig.library.LibraryCell.RISE;

import java.util.ArrayList;
import java.util.List;
import org.mosaig.library.LibraryCell.Arc;
import org.mosaig.library.LibraryCell.Output;

/**
 * The paths of a cell that pass through one output on their way to the other, as from an adder's carry to its sum.
 *
 * <p>Each pair of edges of a pin and the output gets one more arc, so that whatever follows arcs sees these paths. Its
 * tables hold for a usual load on the first output; {@link #evaluate} takes the true one.
 */
public final class ChainedArcs {
    /** As many as a full adder has. The arcs of a wider cell would not fit in {@link TimedCell#MAX_ARCS}. */
    public static final int MOST_INPUTS = 3;

    private final List<Arc> toFirst;
    private final List<Arc> toSecond;
    private final List<Arc> arcs = new ArrayList<>();

    ChainedArcs(LibraryCell cell, int second) {
        Output first = cell.outputs().get(1 - second);
        toFirst = first.arcs();
        toSecond = cell.outputs().get(second).chained();
        float usualLoad = cell.inputs().get(0).capacitance();
        for (int key = 0; key < 4 * cell.inputs().size(); key++) {
            Arc joined = null;
            for (Arc head : toFirst) {
                for (Arc tail : toSecond) {
                    if (head.to() == tail.from() && 4 * head.pin() + 2 * head.from() + tail.to() == key) {
                        Arc path = join(head, usualLoad, tail);
                        joined = joined == null ? path : joined.slower(path);
                    }
                }
            }
            if (joined != null) {
                arcs.add(joined);
            }
        }
    }

    private static Arc join(Arc head, float between, Arc tail) {
        float[] slews = head.delay().slews();
        float[] loads = tail.delay().loads();
        float[] delays = new float[slews.length * loads.length];
        float[] transitions = new float[delays.length];
        for (int i = 0; i < delays.length; i++) {
            float slew = slews[i / loads.length];
            float inner = head.slew().at(slew, between);
            delays[i] = head.delay().at(slew, between) + tail.delay().at(inner, loads[i % loads.length]);
            transitions[i] = tail.slew().at(inner, loads[i % loads.length]);
        }
        return new Arc(
                head.pin(),
                head.from(),
                tail.to(),
                new LookupTable(slews, loads, delays),
                new LookupTable(slews, loads, transitions));
    }

    /** The paths as arcs from the inputs. */
    public List<Arc> arcs() {
        return arcs;
    }

    /**
     * The delays of {@link #arcs} as OpenSTA has them, where each edge of the first output has its worst slew.
     *
     * @param pinSlews for each pin, the slew of its rising and of its falling edge
     * @param loads the rising and the falling load of the first output, and then those of the second
     * @param delays gets the delays, from {@code offset} on
     * @param slews is raised, for each edge of the second output, to the slew that these paths give it
     */
    public void evaluate(float[] pinSlews, float[] loads, float[] delays, int offset, float[] slews) {
        float riseSlew = innerSlew(RISE, pinSlews, loads);
        float fallSlew = innerSlew(FALL, pinSlews, loads);
        for (int i = 0; i < arcs.size(); i++) {
            Arc path = arcs.get(i);
            float longest = -Float.MAX_VALUE;
            for (Arc head : toFirst) {
                if (head.pin() == path.pin() && head.from() == path.from()) {
                    float first = head.delay().at(pinSlews[2 * head.pin() + head.from()], loads[head.to()]);
                    float inner = head.to() == RISE ? riseSlew : fallSlew;
                    for (Arc tail : toSecond) {
                        if (tail.from() == head.to() && tail.to() == path.to()) {
                            longest = Math.max(longest, first + tail.delay().at(inner, loads[2 + tail.to()]));
                            slews[tail.to()] =
                                    Math.max(slews[tail.to()], tail.slew().at(inner, loads[2 + tail.to()]));
                        }
                    }
                }
            }
            delays[offset + i] = longest;
        }
    }

    private float innerSlew(int edge, float[] pinSlews, float[] loads) {
        float worst = 0;
        for (Arc head : toFirst) {
            if (head.to() == edge) {
                worst = Math.max(worst, head.slew().at(pinSlews[2 * head.pin() + head.from()], loads[edge]));
            }
        }
        return worst;
    }
}
