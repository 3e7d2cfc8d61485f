package org.mosaig.shell.course;

import java.util.Arrays;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.mosaig.logic.aig.Literal;
import org.mosaig.teach.course.CourseNetlist;
import org.mosaig.teach.course.Fanouts;
import org.mosaig.teach.course.GateType;
import org.mosaig.teach.course.Simulation;
import org.mosaig.util.IntList;

/** What {@code CIRPrint} and {@code CIRGate} print, laid out as the course's reference program does. */
final class NetlistReport {
    private static final String RULE = "=".repeat(80);

    private final CourseNetlist netlist;
    private final Consumer<String> lines;

    NetlistReport(CourseNetlist netlist, Consumer<String> lines) {
        this.netlist = netlist;
        this.lines = lines;
    }

    void summary() {
        lines.accept("");
        lines.accept("Circuit Statistics");
        lines.accept("==================");
        int total = 0;
        for (GateType type : new GateType[] {GateType.PI, GateType.PO, GateType.AIG}) {
            int count = netlist.count(type);
            tally(type.name(), count);
            total += count;
        }
        lines.accept("------------------");
        tally("Total", total);
    }

    private void tally(String label, int count) {
        lines.accept(String.format(Locale.ROOT, "  %-7s%7d", label, count));
    }

    void gates() {
        lines.accept("");
        int position = 0;
        for (int gate : netlist.depthFirst()) {
            GateType type = netlist.type(gate);
            StringBuilder line = new StringBuilder("[" + position++ + "] " + type);
            line.append(" ".repeat(Math.max(0, 4 - type.name().length()))).append(gate);
            for (int slot = 0; slot < type.faninCount(); slot++) {
                int fanin = netlist.fanin(gate, slot);
                line.append(netlist.type(Literal.node(fanin)) == GateType.UNDEF ? " *" : " ");
                line.append(sign(fanin)).append(Literal.node(fanin));
            }
            String name = netlist.name(gate);
            lines.accept(name == null ? line.toString() : line + " (" + name + ")");
        }
    }

    void inputs() {
        lines.accept("PIs of the circuit:" + numbers(netlist.inputs()));
    }

    void outputs() {
        lines.accept("POs of the circuit:" + numbers(netlist.outputs()));
    }

    void floating() {
        listIfAny("Gates with floating fanin(s):", netlist.floating());
        listIfAny("Gates defined but not used  :", netlist.unused());
    }

    private void listIfAny(String label, int[] gates) {
        if (gates.length > 0) {
            lines.accept(label + numbers(gates));
        }
    }

    void fecGroups(Simulation simulation) {
        int position = 0;
        for (int[] group : simulation.groups()) {
            lines.accept("[" + position++ + "]" + literals(group));
        }
    }

    void gate(int gate, Simulation simulation) {
        String name = netlist.name(gate);
        String bits = String.format("%64s", Long.toBinaryString(simulation.lastValues(gate)));
        lines.accept(RULE);
        lines.accept("= " + netlist.type(gate) + "(" + gate + ")" + (name == null ? "" : "\"" + name + "\"") + ", line "
                + netlist.line(gate));
        lines.accept("= FECs:" + literals(simulation.partners(gate)));
        lines.accept("= Value: " + bits.replace(' ', '0').replaceAll("(.{8})(?!$)", "$1_"));
        lines.accept(RULE);
    }

    void faninTree(int root, int levels) {
        tree(root, levels, (gate, children) -> {
            for (int slot = 0; slot < netlist.type(gate).faninCount(); slot++) {
                children.add(netlist.fanin(gate, slot));
            }
        });
    }

    /** A gate that reads another at both inputs is listed twice, both times with the sign of its first input. */
    void fanoutTree(int root, int levels) {
        Fanouts fanouts = new Fanouts(netlist);
        tree(root, levels, (gate, children) -> {
            for (int index = 0; index < fanouts.count(gate); index++) {
                int reader = fanouts.reader(gate, index);
                int edge = netlist.fanin(reader, Literal.node(netlist.fanin(reader, 0)) == gate ? 0 : 1);
                children.add(Literal.of(reader, Literal.isComplemented(edge)));
            }
        });
    }

    /** Lists a gate's neighbours as literals, complemented where the edge to them is. */
    private interface Neighbours {
        void list(int gate, IntList children);
    }

    /** A gate whose children were shown before gets {@code (*)} in their place. */
    private void tree(int root, int levels, Neighbours neighbours) {
        boolean[] expanded = new boolean[netlist.size()];
        IntList children = new IntList();
        IntList literalsAndLevels = new IntList();
        literalsAndLevels.add(Literal.of(root));
        literalsAndLevels.add(0);
        while (!literalsAndLevels.isEmpty()) {
            int level = literalsAndLevels.pop();
            int literal = literalsAndLevels.pop();
            int gate = Literal.node(literal);
            children.clear();
            if (level < levels) {
                neighbours.list(gate, children);
            }
            boolean repeated = expanded[gate] && !children.isEmpty();
            lines.accept(
                    "  ".repeat(level) + sign(literal) + netlist.type(gate) + " " + gate + (repeated ? " (*)" : ""));
            while (!repeated && !children.isEmpty()) {
                expanded[gate] = true;
                literalsAndLevels.add(children.pop());
                literalsAndLevels.add(level + 1);
            }
        }
    }

    static String sign(int literal) {
        return Literal.isComplemented(literal) ? "!" : "";
    }

    private static String numbers(int[] gates) {
        return Arrays.stream(gates).mapToObj(gate -> " " + gate).collect(Collectors.joining());
    }

    private static String literals(int[] literals) {
        return Arrays.stream(literals)
                .mapToObj(literal -> " " + sign(literal) + Literal.node(literal))
                .collect(Collectors.joining());
    }
}
