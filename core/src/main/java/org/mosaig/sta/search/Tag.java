package org.mosaig.sta.search;

import java.util.List;
import org.mosaig.sta.constraint.Clocking;

/**
 * What tells paths apart at an endpoint. Of the paths with one tag, only the latest is kept at each pin.
 *
 * @param clock the launching clock, or {@link Clocking#NO_CLOCK}
 * @param clockEdge its edge
 * @param latency how long after that edge the path starts, without an input's own delay
 * @param isCredited whether it starts on a clock's own network, so that a check may give some pessimism back; false
 *     where there is none to give
 * @param states how far the path has come in each exception that it may still meet, in rising order
 */
public record Tag(int clock, int clockEdge, float latency, boolean isCredited, List<Integer> states) {
    Tag with(List<Integer> newStates) {
        return new Tag(clock, clockEdge, latency, isCredited, newStates);
    }

    public boolean isClocked() {
        return clock != Clocking.NO_CLOCK;
    }
}
