package org.mosaig.proof.cec;

import java.util.Arrays;
import org.mosaig.logic.aig.Aig;

/**
 * Names signals by their structure, so that two graphs that differ only by hashing get the same names.
 *
 * <p>This does again what the graph builder does, on purpose: it checks the steps that are made with the builder, and
 * must not share its faults. A name is even, and its complement the next odd number; inputs are named by their literals.
 */
public final class StructuralNames {
    private final int firstName;
    private long[] gates = new long[1024];
    private int[] table = new int[2 * gates.length];
    private int count;

    public StructuralNames(int inputCount) {
        firstName = 2 * (inputCount + 1);
    }

    /** Whether two graphs are the same but for order, repeated gates, constants and dangling gates. */
    public static boolean isSame(Aig a, Aig b) {
        StructuralNames structure = new StructuralNames(a.inputCount());
        return a.inputCount() == b.inputCount() && Arrays.equals(structure.name(a), structure.name(b));
    }

    /** The names of the outputs of a graph that reads the primary inputs. */
    public int[] name(Aig aig) {
        int[] inputs = new int[aig.inputCount()];
        Arrays.setAll(inputs, Aig::input);
        return name(aig, inputs);
    }

    /** The names of the outputs of a graph that reads the named signals. */
    public int[] name(Aig aig, int[] inputs) {
        int[] names = new int[aig.nodeCount()];
        System.arraycopy(inputs, 0, names, 1, aig.inputCount());
        for (int node = aig.firstGate(); node < names.length; node++) {
            int a = nameOf(aig.fanin0(node), names);
            int b = nameOf(aig.fanin1(node), names);
            names[node] = and(Math.min(a, b), Math.max(a, b));
        }
        return namesOf(aig.outputs(), names);
    }

    /** The names of some literals, given the name of each node. */
    public static int[] namesOf(int[] literals, int[] names) {
        return Arrays.stream(literals).map(literal -> nameOf(literal, names)).toArray();
    }

    private static int nameOf(int literal, int[] names) {
        return names[literal / 2] ^ (literal % 2);
    }

    private int and(int low, int high) {
        if (low == 1 || low == high) {
            return high;
        }
        if (low == 0 || (low ^ 1) == high) {
            return 0;
        }
        if (count == gates.length) {
            grow();
        }
        long gate = (long) low << 32 | high;
        int slot = slotOf(gate);
        if (table[slot] == 0) {
            gates[count++] = gate;
            table[slot] = count;
        }
        return firstName + 2 * (table[slot] - 1);
    }

    private int slotOf(long gate) {
        int slot = (int) ((gate * 0x9E3779B97F4A7C15L) >>> 33) & (table.length - 1);
        while (table[slot] != 0 && gates[table[slot] - 1] != gate) {
            slot = (slot + 1) & (table.length - 1);
        }
        return slot;
    }

    private void grow() {
        gates = Arrays.copyOf(gates, 2 * count);
        table = new int[2 * gates.length];
        for (int i = 0; i < count; i++) {
            table[slotOf(gates[i])] = i + 1;
        }
    }
}
