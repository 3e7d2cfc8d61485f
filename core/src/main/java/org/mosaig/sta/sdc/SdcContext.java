package org.mosaig.sta.sdc;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.mosaig.library.Units;
import org.mosaig.sta.sdc.SdcObject.Kind;
import org.mosaig.sta.tcl.Interpreter;
import org.mosaig.sta.tcl.TclError;
import org.mosaig.sta.tcl.TclValue;
import org.mosaig.util.text.Utf8;

/** What the commands of one reading share: the interpreter, the design's objects, and the units. */
final class SdcContext {
    /** What a command counts before its objects. It also bounds the memory that a loop can fill with constraints. */
    private static final int STEPS_A_COMMAND = 20;

    private static final Pattern UNIT = Pattern.compile("(\\d{1,9}(?:\\.\\d{0,9})?)?\\s*([fpnumkKM]?)(?i:(s|f|ohm))");
    private static final String PREFIXES = "fpnum kM";

    private final Interpreter tcl;
    private final List<String> clockNames = new ArrayList<>();
    private final Catalog catalog;
    private final Finder finder;
    private final Set<String> namedNets = new LinkedHashSet<>();
    private final Set<String> commands = new LinkedHashSet<>();

    /** In ns, pF and kΩ. */
    private double time;

    private double capacitance;
    private double resistance = 1;

    SdcContext(Interpreter tcl, SdcDesign design) {
        this.tcl = tcl;
        catalog = new Catalog(design, clockNames);
        finder = new Finder(tcl, catalog);
        Units units = design.library().units();
        time = units == null ? 1 : units.time();
        capacitance = units == null ? 1 : units.capacitance();
        for (String name : List.of("set_units", "set_cmd_units")) {
            query(
                    name,
                    "-time= -capacitance= -resistance= -voltage= -current= -power= -distance= -digits=",
                    this::setUnits);
        }
    }

    Interpreter tcl() {
        return tcl;
    }

    Catalog catalog() {
        return catalog;
    }

    Finder finder() {
        return finder;
    }

    List<String> clockNames() {
        return clockNames;
    }

    /** Defines a command with a result. The options are as {@link Arguments} takes them, with spaces between. */
    void query(String name, String options, Function<Arguments, TclValue> action) {
        List<String> known = List.of(options.split(" "));
        tcl.define(name, 0, Interpreter.ANY, words -> {
            if (words.stream().anyMatch(TclValue::isUnknown)) {
                return tcl.passOver(name, Interpreter.LACKS_A_RESULT);
            }
            tcl.spend(STEPS_A_COMMAND);
            return action.apply(Arguments.of(tcl, name, known, words));
        });
    }

    /** Defines a command that constrains the design. */
    void constraint(String name, String options, Consumer<Arguments> action) {
        query(name, options, arguments -> {
            commands.add(arguments.options().isEmpty() && arguments.operands().size() == 1 ? name + " VALUE" : name);
            action.accept(arguments);
            return TclValue.EMPTY;
        });
    }

    /** The constraints that have been given. One with a single word after its name has " VALUE" after it. */
    Set<String> commands() {
        return commands;
    }

    /** Warns once that something is not modelled, and says what follows from that. */
    void unmodelled(String subject, String effect) {
        tcl.warnOnce(subject, subject + " is not modelled: " + effect);
    }

    private TclValue setUnits(Arguments arguments) {
        time = arguments.has("-time") ? unit(arguments.get("-time"), "s", -9) : time;
        capacitance = arguments.has("-capacitance") ? unit(arguments.get("-capacitance"), "f", -12) : capacitance;
        resistance = arguments.has("-resistance") ? unit(arguments.get("-resistance"), "ohm", 3) : resistance;
        return TclValue.EMPTY;
    }

    /** A unit such as 10ps, or a bare factor, as a multiple of ten to the power of {@code exponent}. */
    private static double unit(TclValue word, String base, int exponent) {
        String text = word.text().strip();
        if (text.matches("\\d{1,9}(\\.\\d{0,9})?") && Double.parseDouble(text) > 0) {
            return Double.parseDouble(text);
        }
        Matcher unit =
                UNIT.matcher(text.replaceFirst("^([\\d. ]*)N(?=.$)", "$1n").replaceFirst("^([\\d. ]*)P(?=.$)", "$1p"));
        if (!unit.matches()
                || !unit.group(3).equalsIgnoreCase(base)
                || (unit.group(1) != null && Double.parseDouble(unit.group(1)) == 0)) {
            throw new TclError("expected a unit such as ns, fF or kOhm, but got " + Utf8.quote(text));
        }
        int prefix =
                PREFIXES.indexOf(unit.group(2).isEmpty() ? " " : unit.group(2).replace('K', 'k'));
        return (unit.group(1) == null ? 1 : Double.parseDouble(unit.group(1)))
                * Math.pow(10, 3 * (prefix - PREFIXES.indexOf(' ')) - exponent);
    }

    float time(double value) {
        return (float) (value * time);
    }

    float capacitance(double value) {
        return (float) (value * capacitance);
    }

    float resistance(double value) {
        return (float) (value * resistance);
    }

    List<Integer> clocks(TclValue list) {
        return finder.objects(list, Kind.CLOCK).stream().map(SdcObject::id).toList();
    }

    /** The ports of a list that are inputs, or else those that are outputs. */
    List<Integer> ports(TclValue list, boolean inputs) {
        return finder.objects(list, Kind.PORT).stream()
                .map(SdcObject::id)
                .filter(port -> catalog.flat().isDriver(port) == inputs)
                .toList();
    }

    /** The pins of a list of ports, pins and nets. */
    List<Integer> pins(TclValue list) {
        return finder.objects(list, Kind.PORT, Kind.PIN, Kind.NET).stream()
                .flatMapToInt(this::pins)
                .distinct()
                .boxed()
                .toList();
    }

    /** The pins that a port, a pin or a net stands for. Such a net must keep its name. */
    IntStream pins(SdcObject object) {
        if (object.is(Kind.NET)) {
            namedNets.add(catalog.name(object));
            return catalog.drivers(object.id());
        }
        if (object.is(Kind.MODULE_PIN)) {
            warnOfModule(object);
            return catalog.behind(object.id());
        }
        return IntStream.of(object.id());
    }

    /** The instances of cells that an instance stands for. */
    IntStream instances(SdcObject object) {
        if (object.is(Kind.MODULE)) {
            warnOfModule(object);
            return finder.instancesIn(object);
        }
        return IntStream.of(object.id());
    }

    private void warnOfModule(SdcObject object) {
        if (!catalog.design().staysHierarchical()) {
            tcl.warnOnce(
                    "module",
                    "the constraint holds, but another tool will not find " + Utf8.quote(catalog.name(object))
                            + " in the result, which has no modules; name cells or their pins");
        }
    }

    Set<String> namedNets() {
        return namedNets;
    }
}
