package org.mosaig.network.design;

import java.util.function.Consumer;

/**
 * The modules, instances and nets of a file, from which its circuit can be made again with more of them left standing.
 * Constraints tell what must stay only once they have seen all of it, and the file may be a stream that is read once.
 */
public interface Structure {
    /** Linear in the design. */
    Flattened flatten(Keeping keeping, Consumer<String> warnings);

    /** Whether {@link Keeping.Extent#MARKED} keeps an instance that no test names. */
    boolean hasMarkedInstances();
}
