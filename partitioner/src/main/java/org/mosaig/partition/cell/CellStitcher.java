package org.mosaig.partition.cell;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.mosaig.network.cell.MappedNetlist;
import org.mosaig.partition.cell.CellSeams.Driver;
import org.mosaig.util.IntList;

/**
 * Joins the netlists of windows into one, without the cells that no output needs. Linear.
 *
 * <p>Windows may read each other both ways. That closes a loop only if a window has made an output read an input that
 * it did not read before, which is rare, and is found here.
 */
public final class CellStitcher {
    /** The image of a net that no output needs. */
    static final int UNUSED = -1;

    private static final int WAITING = -2;

    private final CellSeams seams;
    private final List<MappedNetlist> pieces;
    private final MappedNetlist.Builder builder;

    /** For each window and net, the net of the whole. */
    private final int[][] images;

    /** The path from an output to the net in hand, as pairs of window and net. */
    private final IntList path = new IntList();

    public CellStitcher(CellSeams seams, List<MappedNetlist> pieces) {
        this.seams = seams;
        this.pieces = List.copyOf(pieces);
        builder = new MappedNetlist.Builder(seams.inputCount());
        images = new int[pieces.size()][];
        for (int window = 0; window < images.length; window++) {
            images[window] = new int[pieces.get(window).netCount()];
            Arrays.fill(images[window], UNUSED);
        }
    }

    /** The whole netlist, or nothing if it would have a loop. To be called once. */
    public Optional<MappedNetlist> stitch() {
        int[] outputs = new int[seams.primaries().size()];
        for (int output = 0; output < outputs.length; output++) {
            Driver driver = seams.primaries().get(output);
            if (!build(driver.window(), net(driver))) {
                return Optional.empty();
            }
            outputs[output] = image(driver.window(), net(driver));
        }
        return Optional.of(builder.build(outputs));
    }

    /** The windows on a path that led into a loop, and on that loop. */
    public IntStream windowsOnLoop() {
        return IntStream.range(0, path.size() / 2).map(step -> path.get(2 * step));
    }

    /** What a net of a window is called in the whole, or {@link #UNUSED}. */
    int image(int window, int net) {
        return images[window][net];
    }

    private int net(Driver driver) {
        return pieces.get(driver.window()).output(driver.position());
    }

    private boolean build(int rootWindow, int root) {
        if (images[rootWindow][root] == UNUSED) {
            enter(rootWindow, root);
        }
        while (!path.isEmpty()) {
            int window = path.get(path.size() - 2);
            int net = path.last();
            if (!(net < pieces.get(window).inputCount() ? advanceAtInput(window, net) : advanceAtCell(window, net))) {
                return false;
            }
        }
        return true;
    }

    private boolean advanceAtInput(int window, int input) {
        Driver driver = seams.drivers(window).get(input);
        int image = driver.window() == CellSeams.OUTSIDE ? driver.position() : image(driver.window(), net(driver));
        if (image < 0) {
            return enter(driver.window(), net(driver));
        }
        images[window][input] = image;
        return leave();
    }

    private boolean advanceAtCell(int window, int net) {
        MappedNetlist piece = pieces.get(window);
        int[] fanins = piece.fanins(net);
        for (int pin = 0; pin < fanins.length; pin++) {
            if (images[window][fanins[pin]] < 0) {
                return enter(window, fanins[pin]);
            }
            fanins[pin] = images[window][fanins[pin]];
        }
        int first = piece.cell(net).isSecondOutput() ? net - 1 : net;
        for (int output = first; output <= first + (piece.cell(net).isPaired() ? 1 : 0); output++) {
            images[window][output] = builder.add(piece.cell(output), fanins);
        }
        return leave();
    }

    /** False if the net is on the path already. */
    private boolean enter(int window, int net) {
        boolean isNew = images[window][net] == UNUSED;
        images[window][net] = WAITING;
        path.add(window);
        path.add(net);
        return isNew;
    }

    private boolean leave() {
        path.truncate(path.size() - 2);
        return true;
    }
}
