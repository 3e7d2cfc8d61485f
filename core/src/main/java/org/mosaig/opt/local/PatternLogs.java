package org.mosaig.opt.local;

import java.util.List;

/**
 * The {@link PatternLog} of each range of one window, as its passes leave them to each other. They are divided anew only for
 * a pass that asks for them, since each such division loses some.
 */
public final class PatternLogs {
    private List<PatternLog> logs = List.of();

    /** The log of one of so many ranges. All ranges of a traversal name the same number. */
    synchronized PatternLog of(int range, int ranges) {
        if (logs.size() != ranges) {
            logs = PatternLog.redivide(logs, ranges);
        }
        return logs.get(range);
    }
}
