package org.mosaig.network.design;

import java.util.Map;
import java.util.function.Predicate;
import org.mosaig.library.LibraryCell;

/**
 * Which instances of library cells become boxes, and so stay in every result, and which nets stay. The tests are given
 * paths, such as {@code core/alu/r}. Macros, latches, clock gates and three-state drivers are boxes anyway.
 *
 * @param instances those that stay as they are, beside the marked ones; a module's instance stands for all its cells
 * @param buffers the nets of plain logic that all readers must go on reading, each with the buffer that is to drive it
 * @param divider what stands between the names of a path in the circuit
 */
public record Keeping(
        Extent extent,
        Predicate<String> instances,
        Predicate<String> nets,
        Map<String, LibraryCell> buffers,
        char divider) {
    /** Each keeps all that the one before it keeps. */
    public enum Extent {
        /** Every cell with a function becomes logic, as proofs need it. */
        NONE,
        /** Pads and the like, and what the file marks or the tests name. */
        MARKED,
        FLIP_FLOPS,
        ALL
    }

    public static final Keeping NOTHING = of(Extent.NONE, '.');

    /** Without tests. */
    public static Keeping of(Extent extent, char divider) {
        return new Keeping(extent, path -> false, path -> false, Map.of(), divider);
    }

    public boolean reaches(Extent least) {
        return extent.compareTo(least) >= 0;
    }
}
