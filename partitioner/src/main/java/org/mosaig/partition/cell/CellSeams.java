package org.mosaig.partition.cell;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.mosaig.logic.aig.Literal;
import org.mosaig.util.IntList;

/**
 * How windows of cells are wired to each other and to the design's ports. Signals go by node, as in a graph: 0 is the
 * constant, and the primary inputs follow.
 *
 * <p>Each signal belongs to one window, which has an output for each other window that reads it. So the owner sees the
 * loads apart, and can put buffers between them. A primary input belongs to the first window that reads it.
 */
public final class CellSeams {
    /** Stands for the window of a primary input. */
    static final int OUTSIDE = -1;

    /** The output of a window at some position, or else the primary input there. */
    record Driver(int window, int position) {}

    /**
     * What a window gives.
     *
     * @param primary the position among the design's outputs, or {@link #OUTSIDE} if another window reads it
     */
    record Export(int literal, int primary) {}

    private final int inputCount;
    private final List<IntList> nodesRead = new ArrayList<>();
    private final List<List<Driver>> drivers = new ArrayList<>();
    private final List<List<Export>> exports = new ArrayList<>();
    private final List<Driver> primaries = new ArrayList<>();

    /**
     * Linear in the seams.
     *
     * @param reads for each of at least one window, the nodes that it reads from outside
     * @param windowOfGate the window of any node after the inputs that is read outside its own
     * @param outputs the literals of the design's outputs
     */
    public CellSeams(int inputCount, List<int[]> reads, IntUnaryOperator windowOfGate, int[] outputs) {
        this.inputCount = inputCount;
        int[] owners = new int[inputCount + 1];
        Arrays.fill(owners, 1, owners.length, OUTSIDE);
        for (int window = 0; window < reads.size(); window++) {
            nodesRead.add(new IntList());
            drivers.add(new ArrayList<>());
            exports.add(new ArrayList<>());
        }
        for (int window = 0; window < reads.size(); window++) {
            for (int node : reads.get(window)) {
                if (node <= inputCount && owners[node] == OUTSIDE) {
                    owners[node] = window;
                    read(window, node, new Driver(OUTSIDE, node - 1));
                } else {
                    int owner = node <= inputCount ? owners[node] : windowOfGate.applyAsInt(node);
                    read(window, node, export(owner, Literal.of(node), OUTSIDE));
                }
            }
        }
        for (int output = 0; output < outputs.length; output++) {
            int node = Literal.node(outputs[output]);
            if (node <= inputCount && owners[node] == OUTSIDE) {
                owners[node] = 0;
                read(0, node, new Driver(OUTSIDE, node - 1));
            }
            int owner = node <= inputCount ? owners[node] : windowOfGate.applyAsInt(node);
            primaries.add(export(owner, outputs[output], output));
        }
    }

    private void read(int window, int node, Driver driver) {
        nodesRead.get(window).add(node);
        drivers.get(window).add(driver);
    }

    private Driver export(int window, int literal, int primary) {
        exports.get(window).add(new Export(literal, primary));
        return new Driver(window, exports.get(window).size() - 1);
    }

    int windowCount() {
        return exports.size();
    }

    /** The design's inputs. */
    int inputCount() {
        return inputCount;
    }

    /** The nodes at a window's inputs. The first window may have more than it was given: inputs that only outputs read. */
    int[] nodesRead(int window) {
        return nodesRead.get(window).toArray();
    }

    /** What drives each input of a window. */
    List<Driver> drivers(int window) {
        return drivers.get(window);
    }

    List<Export> exports(int window) {
        return exports.get(window);
    }

    /** What drives each output of the design. */
    List<Driver> primaries() {
        return primaries;
    }
}
