package org.mosaig.sta.tcl;

/** Leaves the commands that are running, up to the one that deals with its kind. */
final class Jump extends RuntimeException {
    private static final long serialVersionUID = 1;

    enum Kind {
        RETURN,
        BREAK,
        CONTINUE,
        EXIT,
        /** The command needs the result of one that was passed over. */
        UNKNOWN_VALUE,
        OUT_OF_STEPS
    }

    private final Kind kind;
    private final transient TclValue value;

    Jump(Kind kind) {
        this(kind, TclValue.EMPTY);
    }

    Jump(Kind kind, TclValue value) {
        super(null, null, false, false);
        this.kind = kind;
        this.value = value;
    }

    Kind kind() {
        return kind;
    }

    TclValue value() {
        return value;
    }

    /** What becomes of it at the end of a procedure or a file. */
    TclValue returned() {
        return switch (kind) {
            case RETURN -> value;
            case BREAK, CONTINUE -> throw new TclError("break or continue is used outside a loop");
            default -> throw this;
        };
    }
}
