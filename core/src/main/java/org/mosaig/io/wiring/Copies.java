package org.mosaig.io.wiring;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.function.ObjIntConsumer;
import org.mosaig.logic.aig.Literal;
import org.mosaig.network.design.Flattened.NamedNet;
import org.mosaig.network.design.Flattened.Role;
import org.mosaig.util.text.Phrases;
import org.mosaig.util.text.TextSource;
import org.mosaig.util.text.Utf8;

/** The copies of models that one wiring is made of, and the paths that name them and their nets. */
final class Copies {
    /**
     * One copy of a model, whose node n is the wiring's node n + offset.
     *
     * @param parent the index of the copy that holds it
     * @param name empty for the top
     * @param line the line of its instance
     * @param isKept whether it, and all inside it, is to stay as it is
     */
    record Copy(Model model, int offset, int parent, String name, int line, boolean isKept) {
        int outer(int literal) {
            return UnsortedGraph.shift(literal, offset);
        }

        int inner(int literal) {
            return UnsortedGraph.shift(literal, -offset);
        }

        /** Whether the file has its logic. */
        boolean isModule() {
            return !model.isCell() && model.boxType() == null;
        }
    }

    /** Breadth first, which is also by rising offset. */
    private final List<Copy> list = new ArrayList<>();

    void add(Copy copy) {
        list.add(copy);
    }

    Copy get(int index) {
        return list.get(index);
    }

    int size() {
        return list.size();
    }

    /** The last copy whose nodes start at or before the literal's. */
    Copy of(int literal) {
        int low = 0;
        int high = list.size() - 1;
        while (low < high) {
            int middle = (low + high + 1) >>> 1;
            if (list.get(middle).offset < Literal.node(literal)) {
                low = middle;
            } else {
                high = middle - 1;
            }
        }
        return list.get(low);
    }

    String path(Copy copy, char divider) {
        return path(list.get(copy.parent), copy.name, divider);
    }

    /** A name inside a copy, after the names of the instances around it. */
    String path(Copy innermost, String name, char divider) {
        List<String> path = new ArrayList<>(List.of(name));
        for (Copy copy = innermost; !copy.name.isEmpty(); copy = list.get(copy.parent)) {
            path.add(copy.name);
        }
        Collections.reverse(path);
        return String.join(String.valueOf(divider), path);
    }

    Map<String, String> modules() {
        Map<String, String> modules = new LinkedHashMap<>();
        list.stream().skip(1).filter(Copy::isModule).forEach(copy -> modules.put(path(copy, '/'), copy.model.name()));
        return modules;
    }

    /** Gives the path and the wiring's literal of each net of each module. */
    void forEachNet(ObjIntConsumer<String> action) {
        for (Copy copy : list.stream().filter(Copy::isModule).toList()) {
            for (int node = 1; node < copy.model.wiring().nodeCount(); node++) {
                int net = Literal.of(node);
                if (copy.model.isNet(net)) {
                    action.accept(path(copy, copy.model.netName(net), '/'), copy.outer(net));
                }
            }
        }
    }

    Map<String, NamedNet> nets(IntUnaryOperator inputOfNet) {
        Map<Integer, Role> roles = new HashMap<>();
        list.stream().skip(1).filter(Copy::isModule).forEach(copy -> {
            Arrays.stream(copy.model.inputs()).forEach(net -> roles.put(copy.outer(net), Role.MODULE_INPUT));
            Arrays.stream(copy.model.outputs()).forEach(net -> roles.put(copy.outer(net), Role.MODULE_OUTPUT));
        });
        Map<String, NamedNet> nets = new LinkedHashMap<>();
        forEachNet((path, net) ->
                nets.putIfAbsent(path, new NamedNet(inputOfNet.applyAsInt(net), roles.getOrDefault(net, Role.INNER))));
        return nets;
    }

    /** A warning if plain logic is to be kept, since it has no cell that it could stay as. */
    Optional<String> keptLogic(TextSource source) {
        List<Copy> lost = list.stream()
                .filter(copy -> copy.isKept && copy.model.boxType() == null && copy.model.hasOwnLogic())
                .toList();
        return lost.stream()
                .findFirst()
                .map(first -> source.at(
                        first.line,
                        "only a library's cells can stay as they are, so other logic is optimised in "
                                + Phrases.some(lost.size(), i -> Utf8.quote(path(lost.get(i), '/')))));
    }
}
