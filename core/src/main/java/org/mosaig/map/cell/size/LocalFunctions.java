package org.mosaig.map.cell.size;

import static org.mosaig.network.cell.EditableNetlist.NONE;

import java.util.Arrays;
import org.mosaig.library.Cell;
import org.mosaig.library.TimedCell;
import org.mosaig.logic.aig.Literal;
import org.mosaig.logic.truth.Word;
import org.mosaig.network.cell.EditableNetlist;
import org.mosaig.opt.resub.SupportSearch;
import org.mosaig.util.IntList;
import org.mosaig.util.Marks;
import org.mosaig.util.Numbering;

/**
 * The divisors of a gate in a netlist of cells, with their truth tables over a reconvergent cut, and where the gate's
 * value matters to its readers. It looks through buffers and inverters: a divisor is the root of their tree.
 */
final class LocalFunctions implements SupportSearch.Patterns {
    private static final int LEAVES = 9;
    static final int WORDS = 1 << (LEAVES - Word.VARIABLES);

    private static final int MOST_INNER = 24;
    private static final int MOST_DIVISORS = 48;

    /** Stands for the gate itself among the divisors' rows. */
    static final int GATE = MOST_DIVISORS + MOST_INNER + LEAVES;

    /** Side divisors are sought among so many readers of each net. */
    private static final int MOST_READERS = 12;

    /** A gate with more readers is taken to matter everywhere. */
    private static final int MOST_OBSERVERS = 3;

    private final EditableNetlist netlist;
    private final Marks seen = new Marks(0);
    private final Numbering divisors = new Numbering();
    private final IntList leaves = new IntList();
    private final IntList inner = new IntList();
    private final IntList scan = new IntList();
    private final long[] tables = new long[(GATE + 1) * WORDS];
    private final long[] function = new long[WORDS];
    private final long[] care = new long[WORDS];
    private final long[] observed = new long[WORDS];
    private final long[][] partial = new long[2 * Cell.MAX_PINS][WORDS];
    private final int[] operands = new int[Cell.MAX_PINS];

    /** How many words of each table the cut fills. */
    private int words;

    /** The divisors from this one on lie beside the gate's cone, not in it. */
    private int firstSide;

    LocalFunctions(EditableNetlist netlist) {
        this.netlist = netlist;
    }

    /** The root of a net's tree of buffers and inverters, as a literal that equals the net. */
    int root(int net) {
        int above = net;
        boolean inverted = false;
        while (netlist.isRepeater(above)) {
            inverted ^= netlist.cell(above).isInverter();
            above = netlist.fanin(above, 0);
        }
        return Literal.of(above, inverted);
    }

    int divisorCount() {
        return divisors.size();
    }

    int net(int divisor) {
        return divisors.item(divisor);
    }

    /** The divisor that a net repeats, or -1. */
    int divisor(int net) {
        int root = Literal.node(root(net));
        return divisors.has(root) ? divisors.numberOf(root) : NONE;
    }

    @Override
    public long[] values() {
        return tables;
    }

    @Override
    public int row(int divisor) {
        return divisor * WORDS;
    }

    @Override
    public int words() {
        return words;
    }

    @Override
    public long[] care() {
        return care;
    }

    /** Moves to a gate. No divisor depends on it. */
    void collect(int gate) {
        collectCone(gate);
        for (int divisor = 0; divisor < divisors.size() && divisors.size() < MOST_DIVISORS; divisor++) {
            addReaders(net(divisor), gate);
        }
        findCare(gate);
    }

    /** The same in a third of the time, with no divisors beside the gate's cone but those of {@link #sidesOf}. */
    void collect(int gate, int[] sides) {
        collectCone(gate);
        for (int side : sides) {
            if (mayAdd(side, gate) && !netlist.isRepeater(side) && !reads(side, gate)) {
                admit(side);
            }
        }
        findCare(gate);
    }

    /** The nets beside the gate's cone on which a set of divisors and the gate's don't-cares rest, each after its fanins. */
    int[] sidesOf(long set, int gate) {
        long needed = set;
        if (netlist.fanout(gate) <= MOST_OBSERVERS) {
            for (int pin = netlist.firstReader(gate); pin != NONE; pin = netlist.nextReader(pin)) {
                needed |= readBy(EditableNetlist.owner(pin));
            }
        }
        for (int divisor = divisors.size() - 1; divisor >= firstSide; divisor--) {
            needed |= (needed >> divisor & 1) != 0 ? readBy(net(divisor)) : 0;
        }
        return nets(needed >>> firstSide << firstSide);
    }

    /** The nets of a set of divisors. */
    int[] nets(long set) {
        int[] nets = new int[Long.bitCount(set)];
        long rest = set;
        for (int i = 0; i < nets.length; i++, rest &= rest - 1) {
            nets[i] = net(Long.numberOfTrailingZeros(rest));
        }
        return nets;
    }

    /** The set of the divisors that a gate reads; empty for a port. */
    private long readBy(int reader) {
        long set = 0;
        for (int pin = 0; netlist.isGate(reader) && pin < netlist.cell(reader).pinCount(); pin++) {
            int divisor = divisor(netlist.fanin(reader, pin));
            set |= divisor == NONE ? 0 : 1L << divisor;
        }
        return set;
    }

    private void collectCone(int gate) {
        findCut(gate);
        words = 1 << Math.max(0, leaves.size() - Word.VARIABLES);
        divisors.reset(netlist.size());
        for (int i = 0; i < leaves.size(); i++) {
            int row = row(divisors.add(leaves.get(i)));
            for (int word = 0; word < words; word++) {
                tables[row + word] = i < Word.VARIABLES ? Word.variable(i) : -(word >> (i - Word.VARIABLES) & 1);
            }
        }
        while (!inner.isEmpty()) {
            for (int i = inner.size() - 1; i >= 0; i--) {
                if (admit(inner.get(i))) {
                    inner.swapRemove(i);
                }
            }
        }
        simulate(gate, GATE);
        firstSide = divisors.size();
    }

    private void findCut(int gate) {
        seen.reset(netlist.size());
        leaves.clear();
        inner.clear();
        addFanins(gate);
        while (inner.size() < MOST_INNER) {
            int best = NONE;
            int fewest = LEAVES - leaves.size() + 2;
            for (int i = 0; i < leaves.size(); i++) {
                int fresh = newFanins(leaves.get(i));
                if (fresh < fewest) {
                    fewest = fresh;
                    best = i;
                }
            }
            if (best == NONE) {
                return;
            }
            inner.add(leaves.get(best));
            leaves.swapRemove(best);
            addFanins(inner.last());
        }
    }

    private int newFanins(int net) {
        if (!netlist.isGate(net)) {
            return Integer.MAX_VALUE;
        }
        int fresh = 0;
        for (int pin = 0; pin < netlist.cell(net).pinCount(); pin++) {
            fresh += seen.has(Literal.node(root(netlist.fanin(net, pin)))) ? 0 : 1;
        }
        return fresh;
    }

    private void addFanins(int gate) {
        for (int pin = 0; pin < netlist.cell(gate).pinCount(); pin++) {
            int root = Literal.node(root(netlist.fanin(gate, pin)));
            if (!seen.has(root)) {
                seen.add(root);
                leaves.add(root);
            }
        }
    }

    private void addReaders(int net, int pivot) {
        scan.clear();
        scan.add(net);
        int budget = MOST_READERS;
        while (!scan.isEmpty()) {
            for (int pin = netlist.firstReader(scan.pop());
                    pin != NONE && budget-- > 0;
                    pin = netlist.nextReader(pin)) {
                int gate = EditableNetlist.owner(pin);
                if (!mayAdd(gate, pivot)) {
                    continue;
                }
                if (netlist.isRepeater(gate)) {
                    scan.add(gate);
                } else if (!reads(gate, pivot)) {
                    admit(gate);
                }
            }
        }
    }

    private boolean mayAdd(int net, int pivot) {
        return net != pivot && !divisors.has(net) && netlist.isGate(net) && divisors.size() < MOST_DIVISORS;
    }

    /** Whether a gate reads a buffer or an inverter that is the pivot, which its roots would not show. */
    private boolean reads(int gate, int pivot) {
        for (int pin = 0; netlist.isRepeater(pivot) && pin < netlist.cell(gate).pinCount(); pin++) {
            for (int net = netlist.fanin(gate, pin); netlist.isRepeater(net); net = netlist.fanin(net, 0)) {
                if (net == pivot) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Makes a gate a divisor, if all that it reads are. */
    private boolean admit(int gate) {
        TimedCell cell = netlist.cell(gate);
        for (int pin = 0; pin < cell.pinCount(); pin++) {
            if (divisor(netlist.fanin(gate, pin)) == NONE) {
                return false;
            }
        }
        simulate(gate, divisors.add(gate));
        return true;
    }

    private void simulate(int gate, int divisor) {
        readOperands(gate);
        evaluate(netlist.cell(gate).function(), netlist.cell(gate).pinCount() - 1, function);
        System.arraycopy(function, 0, tables, row(divisor), words);
    }

    /** Each operand is a literal of a divisor, or negative. */
    private void readOperands(int gate) {
        for (int pin = 0; pin < netlist.cell(gate).pinCount(); pin++) {
            int root = root(netlist.fanin(gate, pin));
            int node = Literal.node(root);
            operands[pin] = divisors.has(node) ? Literal.substitute(root, Literal.of(divisors.numberOf(node))) : NONE;
        }
    }

    /** A gate matters where some reader's output follows it, for some values of the pins that the cut does not hold. */
    private void findCare(int gate) {
        Arrays.fill(care, netlist.fanout(gate) > MOST_OBSERVERS || netlist.isRepeater(gate) ? -1 : 0);
        for (int pin = netlist.firstReader(gate); pin != NONE && !isFull(care); pin = netlist.nextReader(pin)) {
            int reader = EditableNetlist.owner(pin);
            if (!netlist.isGate(reader)) {
                Arrays.fill(care, -1);
                return;
            }
            TimedCell cell = netlist.cell(reader);
            int index = pin - EditableNetlist.pin(reader, 0);
            long follows = Word.cofactor0(cell.function(), index) ^ Word.cofactor1(cell.function(), index);
            readOperands(reader);
            for (int other = 0; other < cell.pinCount(); other++) {
                if (operands[other] == NONE) {
                    follows = Word.cofactor0(follows, other) | Word.cofactor1(follows, other);
                }
            }
            evaluate(follows, cell.pinCount() - 1, observed);
            for (int word = 0; word < words; word++) {
                care[word] |= observed[word];
            }
        }
    }

    private boolean isFull(long[] table) {
        long all = -1;
        for (int word = 0; word < words; word++) {
            all &= table[word];
        }
        return all == -1;
    }

    /** A function of the operands up to {@code pin}, by Shannon expansion. Recurses once a pin. */
    private void evaluate(long ofPins, int pin, long[] into) {
        if (ofPins == 0 || ofPins == -1) {
            Arrays.fill(into, ofPins);
        } else if (!Word.dependsOn(ofPins, pin)) {
            evaluate(ofPins, pin - 1, into);
        } else {
            long[] low = partial[2 * pin];
            long[] high = partial[2 * pin + 1];
            evaluate(Word.cofactor0(ofPins, pin), pin - 1, low);
            evaluate(Word.cofactor1(ofPins, pin), pin - 1, high);
            int operand = row(Literal.node(operands[pin]));
            long mask = Literal.mask(operands[pin]);
            for (int word = 0; word < words; word++) {
                into[word] = low[word] ^ ((tables[operand + word] ^ mask) & (low[word] ^ high[word]));
            }
        }
    }
}
