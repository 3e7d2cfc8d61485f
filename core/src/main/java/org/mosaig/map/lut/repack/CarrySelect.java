package org.mosaig.map.lut.repack;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.mosaig.library.LutLibrary;
import org.mosaig.logic.aig.Literal;
import org.mosaig.logic.aig.Timing;
import org.mosaig.logic.truth.Table;
import org.mosaig.logic.truth.Word;
import org.mosaig.network.lut.EditableLuts;
import org.mosaig.network.lut.Lut;
import org.mosaig.network.lut.LutMove;
import org.mosaig.network.lut.LutNetwork;
import org.mosaig.network.lut.LutObjective;
import org.mosaig.network.lut.LutTraversal;
import org.mosaig.network.lut.WindowBoxes;

/**
 * Shortens a chain of tables that each wait for one late signal, as a carry-select adder does. Two links become one table,
 * which chooses by the late signal among the cofactors of both. That takes up to four new tables for a level, but it works
 * where the tables are too full for any {@link Repacking}.
 */
public final class CarrySelect {
    private static final int NO_PIN = -1;

    /** The visits of one piece; each takes about a microsecond. */
    private static final int GRAIN = 128;

    /** The inputs of the new table: the late signal, then the two cofactors of each link. */
    private static final int PINS = 5;

    private static final long SELECTION = chosen(chosen(Word.variable(0), 1), 3);

    private final EditableLuts network;

    private CarrySelect(EditableLuts network) {
        this.network = network;
    }

    /** The network after one traversal of its late tables, in which no output is later. */
    public static LutNetwork run(LutNetwork start, Timing timing, LutLibrary library) {
        EditableLuts network = new EditableLuts(start, timing, library, WindowBoxes.NONE);
        CarrySelect pass = new CarrySelect(network);
        LutTraversal traversal =
                new LutTraversal(network, network::isLate, () -> (pivot, seed) -> pass.propose(pivot), GRAIN);
        return traversal.run(LutObjective.EARLIER, 0) ? network.toNetwork() : start;
    }

    private static long chosen(long selector, int firstVariable) {
        return (~selector & Word.variable(firstVariable)) | (selector & Word.variable(firstVariable + 1));
    }

    private Optional<LutMove> propose(int pivot) {
        IntPredicate isLate = node -> !network.isEarlyFor(node, pivot);
        int linkPin = onlyPin(pivot, isLate);
        if (linkPin == NO_PIN || !network.isTable(network.fanins(pivot)[linkPin])) {
            return Optional.empty();
        }
        int link = network.fanins(pivot)[linkPin];
        int carryPin = onlyPin(link, node -> !network.isEarlyFor(node, link));
        if (carryPin == NO_PIN) {
            return Optional.empty();
        }
        List<Lut> tables = new ArrayList<>();
        int[] literals = new int[PINS];
        literals[0] = Literal.of(network.fanins(link)[carryPin]);
        for (int value = 0; value < 2; value++) {
            literals[1 + value] = cofactor(link, carryPin, value == 1, tables);
            literals[3 + value] = cofactor(pivot, linkPin, value == 1, tables);
        }
        Lut outer = Lut.of(literals, new long[] {SELECTION});
        tables.add(outer);
        boolean gains = outer.size() <= network.library().usualSize()
                && network.arrival(tables, network.nodeCount()) < network.arrival(pivot);
        return gains ? Optional.of(new LutMove(tables, new int[] {pivot, link}, new int[0], false)) : Optional.empty();
    }

    /** The pin of a table whose fanin passes a test, if exactly one does. */
    private int onlyPin(int node, IntPredicate test) {
        int[] fanins = network.fanins(node);
        int found = NO_PIN;
        for (int pin = 0; pin < fanins.length; pin++) {
            if (test.test(fanins[pin])) {
                if (found != NO_PIN) {
                    return NO_PIN;
                }
                found = pin;
            }
        }
        return found;
    }

    /** The literal of a table's cofactor. If that needs a table of its own, it joins the inner ones. */
    private int cofactor(int node, int pin, boolean value, List<Lut> inner) {
        Lut table = network.table(node);
        Lut part = Lut.of(table.literals(), Table.cofactor(table.function(), pin, value));
        if (part.size() <= 1) {
            return (part.size() == 0 ? Literal.FALSE : part.literals()[0]) ^ (int) (part.function()[0] & 1);
        }
        inner.add(part);
        return Literal.of(network.nodeCount() + inner.size() - 1);
    }
}
