package org.mosaig.io.wiring;

import static org.mosaig.logic.aig.Literal.not;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.mosaig.logic.aig.Gates;
import org.mosaig.logic.aig.Literal;
import org.mosaig.network.design.Clock.Trigger;
import org.mosaig.network.design.Latch.Reset;
import org.mosaig.network.design.Parameter;
import org.mosaig.util.text.TextSource;
import org.mosaig.util.text.Utf8;

/** The gates, flip-flops, latches and look-up tables that Yosys has after {@code techmap}, made from their names. */
final class YosysCells {
    /** Each input doubles the bits of a table's contents. */
    private static final int MOST_TABLE_INPUTS = 16;

    private static final Pattern STORAGE = Pattern.compile("\\$_([A-Z]+)_([NP01]+)_");

    /** A kind of storage with the shape of its letters, where x is a polarity and v a value, and the pin of each. */
    private static final Map<String, String> PINS_OF_LETTERS = Map.ofEntries(
            Map.entry("DFF x", "C"),
            Map.entry("DFF xxv", "CRv"),
            Map.entry("DFFE xx", "CE"),
            Map.entry("DFFE xxvx", "CRvE"),
            Map.entry("DFFSR xxx", "CSR"),
            Map.entry("DFFSRE xxxx", "CSRE"),
            Map.entry("ALDFF xx", "CL"),
            Map.entry("ALDFFE xxx", "CLE"),
            Map.entry("SDFF xxv", "CRv"),
            Map.entry("SDFFE xxvx", "CRvE"),
            Map.entry("SDFFCE xxvx", "CRvE"),
            Map.entry("DLATCH x", "E"),
            Map.entry("DLATCH xxv", "ERv"),
            Map.entry("DLATCHSR xxx", "ESR"),
            Map.entry("SR xx", "SR"));

    private final Model model;
    private final Gates gates;

    private YosysCells(String name, TextSource source) {
        model = Model.ofCell(name, source);
        gates = model.wiring();
    }

    /** The model of the instance's cell, or null if it is none of these. */
    static @Nullable Model model(Instance instance, TextSource source) {
        String name = instance.model();
        if (!name.startsWith("$")) {
            return null;
        }
        if (name.equals("$_TBUF_") || name.equals("$tribuf")) {
            throw source.error(
                    instance.line(), Utf8.quote(name) + " is a three-state driver, which an AIG cannot hold");
        }
        YosysCells cell = new YosysCells(name, source);
        if (cell.addStorage(name)) {
            return cell.model;
        }
        int output = name.equals("$lut") ? cell.table(instance, source) : cell.gate(name);
        if (output == Literal.NONE) {
            return null;
        }
        cell.model.drive(cell.model.addPin("Y", false), output);
        return cell.model;
    }

    private int gate(String name) {
        return switch (name) {
            case "$_BUF_" -> input("A");
            case "$_NOT_" -> not(input("A"));
            case "$_AND_" -> gates.and(input("A"), input("B"));
            case "$_NAND_" -> not(gates.and(input("A"), input("B")));
            case "$_OR_" -> gates.or(input("A"), input("B"));
            case "$_NOR_" -> not(gates.or(input("A"), input("B")));
            case "$_XOR_" -> gates.xor(input("A"), input("B"));
            case "$_XNOR_" -> not(gates.xor(input("A"), input("B")));
            case "$_ANDNOT_" -> gates.and(input("A"), not(input("B")));
            case "$_ORNOT_" -> gates.or(input("A"), not(input("B")));
            case "$_AOI3_" -> not(gates.or(gates.and(input("A"), input("B")), input("C")));
            case "$_OAI3_" -> not(gates.and(gates.or(input("A"), input("B")), input("C")));
            case "$_AOI4_" -> not(gates.or(gates.and(input("A"), input("B")), gates.and(input("C"), input("D"))));
            case "$_OAI4_" -> not(gates.and(gates.or(input("A"), input("B")), gates.or(input("C"), input("D"))));
            case "$_MUX_" -> multiplexer(1);
            case "$_NMUX_" -> not(multiplexer(1));
            case "$_MUX4_" -> multiplexer(2);
            case "$_MUX8_" -> multiplexer(3);
            case "$_MUX16_" -> multiplexer(4);
            default -> Literal.NONE;
        };
    }

    /** The data pins are A, B, C and so on, and the select pins S, T, U and V. */
    private int multiplexer(int selects) {
        int[] level = new int[1 << selects];
        Arrays.setAll(level, i -> input(Character.toString('A' + i)));
        for (int stage = 0; stage < selects; stage++) {
            int select = input(Character.toString('S' + stage));
            for (int i = 0; i < level.length >> (stage + 1); i++) {
                level[i] = gates.mux(select, level[2 * i + 1], level[2 * i]);
            }
        }
        return level[0];
    }

    private int table(Instance instance, TextSource source) {
        Map<String, String> values = new HashMap<>();
        instance.parameters().stream()
                .filter(Parameter::isBits)
                .forEach(given -> values.put(given.name(), given.value()));
        String width = values.getOrDefault("WIDTH", "");
        String contents = values.get("LUT");
        if (contents == null || !width.matches("[01]{1,5}") || Integer.parseInt(width, 2) > MOST_TABLE_INPUTS) {
            throw source.error(
                    instance.line(),
                    "a $lut needs the parameter LUT, and a WIDTH within the limit of " + MOST_TABLE_INPUTS + " inputs");
        }
        int[] inputs = new int[Integer.parseInt(width, 2)];
        Arrays.setAll(inputs, i -> input("A[" + i + "]"));
        model.addPort("A", new Model.Port(true, inputs, false));
        BitSet ones = new BitSet();
        for (int minterm = 0; minterm < contents.length(); minterm++) {
            ones.set(minterm, contents.charAt(contents.length() - 1 - minterm) == '1');
        }
        return new LookUpTable().apply(gates, ones, inputs);
    }

    private boolean addStorage(String name) {
        if (name.equals("$_FF_")) {
            model.addRegister(
                    new Model.Register(
                            model.addPin("Q", false), input("D"), Reset.UNKNOWN, Trigger.UNSTATED, Literal.NONE),
                    0);
            return true;
        }
        Matcher parts = STORAGE.matcher(name);
        if (!parts.matches()) {
            return false;
        }
        String letters = parts.group(2);
        String pins = PINS_OF_LETTERS.get(
                parts.group(1) + " " + letters.replaceAll("[NP]", "x").replaceAll("[01]", "v"));
        if (pins == null) {
            return false;
        }
        Map<Character, Integer> active = new HashMap<>();
        for (int i = 0; i < pins.length(); i++) {
            int literal = pins.charAt(i) == 'v' ? Literal.FALSE : input(pins.substring(i, i + 1));
            active.put(pins.charAt(i), Literal.notIf(literal, letters.charAt(i) == 'N' || letters.charAt(i) == '1'));
        }
        addRegister(parts.group(1), active);
        return true;
    }

    /** Takes for each control pin the literal that is true while it acts, and under v the value that R gives. */
    private void addRegister(String kind, Map<Character, Integer> active) {
        int state = model.addPin("Q", false);
        boolean isEdge = active.containsKey('C');
        int next = kind.equals("SR") ? Literal.FALSE : input("D");
        int force = active.getOrDefault('R', active.getOrDefault('L', Literal.FALSE));
        int value = active.containsKey('L') ? input("AD") : active.getOrDefault('v', Literal.FALSE);
        int enable = isEdge ? active.getOrDefault('E', Literal.TRUE) : Literal.TRUE;
        if (kind.equals("SDFFCE")) {
            next = gates.mux(enable, forced(force, value, next), state);
        } else {
            next = gates.mux(enable, next, state);
            next = kind.startsWith("SDFF") ? forced(force, value, next) : next;
        }
        int asynchronous = kind.startsWith("SDFF") ? Literal.FALSE : force;
        int clock = active.getOrDefault(isEdge ? 'C' : 'E', Literal.FALSE);
        boolean inverted = Literal.isComplemented(clock);
        model.addRegister(
                new Model.Register(
                        state,
                        next,
                        Reset.UNKNOWN,
                        Trigger.of(isEdge, inverted),
                        Literal.notIf(clock, inverted),
                        gates.and(asynchronous, not(value)),
                        active.getOrDefault('S', gates.and(asynchronous, value)),
                        false),
                0);
    }

    private int forced(int force, int constant, int otherwise) {
        return constant == Literal.TRUE ? gates.or(force, otherwise) : gates.and(not(force), otherwise);
    }

    private int input(String pin) {
        return model.addPin(pin, true);
    }
}
