package org.mosaig.teach.course;

/** What a gate number of a {@link CourseNetlist} stands for. The names are the ones that the course prints. */
public enum GateType {
    CONST(0),
    PI(0),
    PO(1),
    AIG(2),
    /** Read by some gate, but never defined. It simulates as 0. */
    UNDEF(0),
    /** A number that the file does not use, or whose gate was removed. */
    ABSENT(0);

    private final int faninCount;

    GateType(int faninCount) {
        this.faninCount = faninCount;
    }

    public int faninCount() {
        return faninCount;
    }
}
