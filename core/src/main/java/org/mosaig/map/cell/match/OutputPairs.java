package org.mosaig.map.cell.match;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.mosaig.library.Cell;
import org.mosaig.library.TimedCell;
import org.mosaig.library.TimedLibrary;
import org.mosaig.network.cell.MappedNetlist;
import org.mosaig.util.IntArrays;

/** Turns a cover with {@link TypicalCells} and {@link AdderCells} into a netlist of the library's own cells. */
public final class OutputPairs {
    private record Instance(String cell, List<Integer> fanins) {}

    private OutputPairs() {}

    /** Outputs of one cell on the same nets become one instance. An output that is alone leaves the other one open. */
    public static MappedNetlist join(MappedNetlist cover, TimedLibrary library) {
        Map<Instance, Integer> used = new HashMap<>();
        for (int net = cover.inputCount(); net < cover.netCount(); net++) {
            if (cover.cell(net).isPaired()) {
                used.merge(instance(cover, net), cover.cell(net).isSecondOutput() ? 2 : 1, (a, b) -> a | b);
            }
        }
        MappedNetlist.Builder builder = new MappedNetlist.Builder(cover.inputCount());
        Map<Instance, Integer> firstOutputs = new HashMap<>();
        int[] images = new int[cover.netCount()];
        Arrays.setAll(images, net -> net);
        for (int net = cover.inputCount(); net < cover.netCount(); net++) {
            TimedCell cell = library.of(cover.cell(net));
            int[] fanins = IntArrays.select(images, cover.fanins(net));
            int output = cell.cell().isSecondOutput() ? 1 : 0;
            if (!cell.cell().isPaired()) {
                images[net] = builder.add(cell.cell(), fanins);
            } else if (used.getOrDefault(instance(cover, net), 0) != 3) {
                images[net] = builder.add(
                        library.of(Cell.of(cell.definition(), output, false)).cell(), fanins);
            } else {
                TimedCell first = output == 0 ? cell : library.twin(cell);
                images[net] = output
                        + firstOutputs.computeIfAbsent(instance(cover, net), key -> {
                            builder.add(first.cell(), fanins);
                            return builder.add(library.twin(first).cell(), fanins) - 1;
                        });
            }
        }
        int[] outputs = new int[cover.outputCount()];
        Arrays.setAll(outputs, i -> images[cover.output(i)]);
        return builder.build(outputs);
    }

    private static Instance instance(MappedNetlist cover, int net) {
        return new Instance(
                cover.cell(net).name(), Arrays.stream(cover.fanins(net)).boxed().toList());
    }
}
