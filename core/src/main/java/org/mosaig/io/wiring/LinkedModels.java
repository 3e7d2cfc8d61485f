package org.mosaig.io.wiring;

import java.util.List;
import java.util.function.Consumer;
import org.mosaig.network.design.Circuit;
import org.mosaig.network.design.Flattened;
import org.mosaig.network.design.Keeping;
import org.mosaig.network.design.Structure;
import org.mosaig.util.text.TextSource;

/** The models of a file that has been read without a fault. */
record LinkedModels(Model top, Hierarchy hierarchy, List<String> otherTops, TextSource source) implements Structure {
    /** The file's own warnings were given when it was read. */
    @Override
    public Flattened flatten(Keeping keeping, Consumer<String> warnings) {
        Expansion flat = new Expansion(top, hierarchy, keeping, source);
        Elaboration elaboration = new Elaboration(top, flat, hierarchy.keepsCells(), source, repeated -> {});
        Circuit circuit = elaboration.circuit(otherTops);
        Copies copies = flat.copies();
        copies.keptLogic(source).ifPresent(warnings);
        return new Flattened(circuit, flat.origins(), copies.modules(), () -> copies.nets(elaboration.inputOfNet()));
    }

    @Override
    public boolean hasMarkedInstances() {
        return hierarchy.hasMarkedInstances();
    }
}
