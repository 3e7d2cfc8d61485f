package org.mosaig.opt.rewrite;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.mosaig.logic.aig.Aig;
import org.mosaig.logic.aig.AigBuilder;
import org.mosaig.logic.aig.Levels;

/**
 * Makes the rewriting library; run it with the resource's path as its argument.
 *
 * <p>Each round tries every way to write each class as the AND or the XOR of two functions whose structures are known,
 * and keeps the smallest results. Slightly larger ones stay too: in a circuit, they may find more of their gates.
 */
public final class NpnDatabaseGenerator {
    private static final int ROUNDS = 6;
    private static final int KEPT_A_CLASS = 150;

    /** The structures of an operand that are tried; the work is quadratic in them. */
    private static final int TRIED_AN_OPERAND = 5;

    /** Operands that would have to share more gates than this to be small enough are not tried. */
    private static final int MOST_SHARED = 2;

    private static final int UNKNOWN = 99;

    /** For each class, its structures, smallest first. */
    private final List<List<Subgraph>> found = new ArrayList<>();

    private final Subgraph[][] operands = new Subgraph[Npn.FUNCTIONS][];

    private NpnDatabaseGenerator() {}

    public static void main(String[] arguments) throws IOException {
        Files.writeString(Path.of(arguments[0]), generate());
    }

    static String generate() {
        NpnDatabaseGenerator generator = new NpnDatabaseGenerator();
        generator.search();
        StringBuilder text = new StringBuilder();
        for (int npnClass = 0; npnClass < Npn.CLASSES; npnClass++) {
            text.append(generator.plant(npnClass).format()).append('\n');
        }
        return text.toString();
    }

    private void search() {
        for (int npnClass = 0; npnClass < Npn.CLASSES; npnClass++) {
            found.add(new ArrayList<>(isGateless(npnClass) ? List.of(Subgraph.NO_GATES) : List.of()));
        }
        for (int round = 0; round < ROUNDS; round++) {
            for (int function = 0; function < Npn.FUNCTIONS; function++) {
                List<Subgraph> known = found.get(Npn.classOf(function));
                operands[function] = new Subgraph[Math.min(known.size(), TRIED_AN_OPERAND)];
                for (int i = 0; i < operands[function].length; i++) {
                    operands[function][i] = known.get(i).adaptedTo(function);
                }
            }
            for (int npnClass = 0; npnClass < Npn.CLASSES; npnClass++) {
                if (!isGateless(npnClass)) {
                    int function = Npn.representative(npnClass);
                    tryProducts(found.get(npnClass), function);
                    tryProducts(found.get(npnClass), function ^ Npn.ALL);
                    tryParities(found.get(npnClass), function);
                }
            }
        }
    }

    private static boolean isGateless(int npnClass) {
        return npnClass == Npn.classOf(0) || npnClass == Npn.classOf(0xAAAA);
    }

    /** Both operands cover the function, and no other pattern is in both. */
    private void tryProducts(List<Subgraph> known, int function) {
        int zeros = function ^ Npn.ALL;
        for (int extra = zeros; extra != 0; extra = (extra - 1) & zeros) {
            if (size(function | extra) < largestWanted(known)) {
                int free = zeros & ~extra;
                for (int other = free; other > extra; other = (other - 1) & free) {
                    tryPair(known, function | extra, function | other, function);
                }
            }
        }
    }

    private void tryParities(List<Subgraph> known, int function) {
        for (int a = 1; a < Npn.ALL; a++) {
            int b = a ^ function;
            if (a < b && b < Npn.ALL && (a & b) != 0 && (a | b) != Npn.ALL && (a & b) != a && (a & b) != b) {
                tryPair(known, a, b, a & b, a | b, function);
            }
        }
    }

    private void tryPair(List<Subgraph> known, int a, int b, int... tops) {
        if (size(a) + size(b) + tops.length - MOST_SHARED > largestWanted(known)) {
            return;
        }
        for (Subgraph first : operands[a]) {
            for (Subgraph second : operands[b]) {
                if (first.sizeWith(second) + tops.length <= largestWanted(known)) {
                    keep(known, first.join(second, tops));
                }
            }
        }
    }

    private static void keep(List<Subgraph> known, Subgraph structure) {
        if (!known.contains(structure)) {
            known.add(structure);
            known.sort(Comparator.comparingInt(Subgraph::size));
            int largest = known.get(0).size() + 1;
            known.removeIf(other -> other.size() > largest);
            known.subList(Math.min(known.size(), KEPT_A_CLASS), known.size()).clear();
        }
    }

    private static int largestWanted(List<Subgraph> known) {
        if (known.isEmpty()) {
            return UNKNOWN - 1 - MOST_SHARED;
        }
        return known.size() < KEPT_A_CLASS
                ? known.get(0).size() + 1
                : known.get(known.size() - 1).size() - 1;
    }

    private int size(int function) {
        return operands[function].length == 0 ? UNKNOWN : operands[function][0].size();
    }

    /** Fills a forest with a class's smallest structures, the shallow ones first. */
    private Forest plant(int npnClass) {
        List<Aig> graphs = found.get(npnClass).stream()
                .map(structure -> structure.wire(Npn.representative(npnClass)))
                .distinct()
                .sorted(Comparator.comparingInt(Aig::gateCount).thenComparingInt(Levels::depth))
                .toList();
        List<Aig> planted = new ArrayList<>();
        for (Aig graph : graphs) {
            planted.add(graph);
            if (merge(planted).nodeCount() > Forest.MAX_NODES) {
                planted.remove(planted.size() - 1);
            }
        }
        return new Forest(merge(planted));
    }

    private static Aig merge(List<Aig> graphs) {
        AigBuilder builder = new AigBuilder(Npn.VARIABLES);
        graphs.stream()
                .mapToInt(graph -> builder.copy(graph, builder.inputs())[0])
                .distinct()
                .forEach(builder::addOutput);
        return builder.build();
    }
}
