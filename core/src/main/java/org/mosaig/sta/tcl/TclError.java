package org.mosaig.sta.tcl;

import org.jspecify.annotations.Nullable;

/** The failure of a command, which a script may catch. */
public final class TclError extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final String reason;
    private transient @Nullable Position position;

    public TclError(String reason) {
        super(reason, null, false, false);
        this.reason = reason;
    }

    /** The innermost command that it passes gives it its position. */
    TclError at(Position command) {
        position = position == null ? command : position;
        return this;
    }

    String reason() {
        return reason;
    }

    @Nullable
    Position position() {
        return position;
    }
}
