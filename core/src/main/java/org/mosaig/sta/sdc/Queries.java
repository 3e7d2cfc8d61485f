package org.mosaig.sta.sdc;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mosaig.library.CellTiming;
import org.mosaig.library.LibraryCell;
import org.mosaig.network.flat.FlatDesign;
import org.mosaig.sta.sdc.SdcObject.Kind;
import org.mosaig.sta.tcl.TclError;
import org.mosaig.sta.tcl.TclValue;
import org.mosaig.util.text.Utf8;

/** The commands that find objects, and those on what they have found. */
final class Queries {
    private static final Map<String, Kind> GETTERS = Map.of(
            "get_port",
            Kind.PORT,
            "get_pin",
            Kind.PIN,
            "get_cell",
            Kind.CELL,
            "get_net",
            Kind.NET,
            "get_clock",
            Kind.CLOCK,
            "get_generated_clock",
            Kind.CLOCK,
            "get_lib_cell",
            Kind.LIB_CELL,
            "get_lib_pin",
            Kind.LIB_PIN,
            "get_design",
            Kind.DESIGN);

    private static final Kind[] ANY_KIND = {
        Kind.PORT, Kind.CLOCK, Kind.CELL, Kind.PIN, Kind.NET, Kind.LIB_CELL, Kind.LIB_PIN, Kind.DESIGN
    };

    private final SdcContext context;
    private final Catalog catalog;
    private final Finder finder;
    private final FlatDesign flat;
    private final ClockTable clocks;
    private final ObjectProperties properties;

    Queries(SdcContext context, ClockTable clocks) {
        this.context = context;
        this.clocks = clocks;
        catalog = context.catalog();
        finder = context.finder();
        flat = catalog.flat();
        properties = new ObjectProperties(context, clocks);
    }

    void define() {
        GETTERS.forEach((name, kind) -> Stream.of(name, name + "s")
                .forEach(form -> context.query(
                        form,
                        "-hierarchical -hsc= -regexp -nocase -quiet -filter= -of_objects= -leaf -exact -include_generated_clocks",
                        arguments -> get(arguments, kind))));
        context.query(
                "all_inputs",
                "-no_clocks -exclude_clock_ports",
                arguments -> ports(true, !arguments.options().isEmpty()));
        context.query("all_outputs", "", arguments -> ports(false, false));
        context.query(
                "all_clocks", "", arguments -> SdcObject.list(all(Kind.CLOCK).toList()));
        context.query(
                "all_registers",
                "-clock= -rise_clock= -fall_clock= -cells -data_pins -clock_pins -async_pins -output_pins -level_sensitive -edge_triggered -no_hierarchy",
                this::registers);
        context.query(
                "current_design",
                "",
                arguments -> SdcObject.list(all(Kind.DESIGN).toList()));
        context.query("current_instance", "", this::enter);
        context.query("set_hierarchy_separator", "", arguments -> {
            finder.setSeparator((arguments.value().text() + "/").charAt(0));
            return TclValue.EMPTY;
        });
        defineOnResults();
    }

    private void defineOnResults() {
        for (String name : List.of("get_property", "get_attribute")) {
            context.query(
                    name,
                    "-object_type= -class= -quiet",
                    arguments ->
                            property(arguments.value(), arguments.objects(1).text()));
        }
        context.query(
                "sta::is_clock_src",
                "",
                arguments -> TclValue.of(finder.objects(arguments.value(), Kind.PORT, Kind.PIN).stream()
                        .anyMatch(pin -> !pin.is(Kind.MODULE_PIN)
                                && !clocks.startingAt(pin.id()).isEmpty())));
        context.query("get_name", "", arguments -> property(arguments.value(), "name"));
        context.query("get_full_name", "", arguments -> property(arguments.value(), "full_name"));
        context.query("get_object_name", "", arguments -> property(arguments.value(), "full_name"));
        context.query(
                "sizeof_collection",
                "",
                arguments -> TclValue.of(finder.words(arguments.value()).size()));
        context.query(
                "filter_collection",
                "",
                arguments -> filtered(finder.objects(arguments.value(), ANY_KIND), arguments.objects(1)));
        context.query(
                "add_to_collection",
                "-unique",
                arguments -> SdcObject.list(finder.objects(arguments.objects(0), ANY_KIND)));
        context.query("append_to_collection", "-unique", arguments -> {
            String name = arguments.value().text();
            TclValue both = TclValue.list(List.of(context.tcl().variable(name), arguments.objects(1)));
            return context.tcl().setVariable(name, SdcObject.list(finder.objects(both, ANY_KIND)));
        });
        for (String name : List.of("remove_from_collection", "delete_from_list")) {
            context.query(name, "-intersect", this::without);
        }
    }

    private Stream<SdcObject> all(Kind kind) {
        context.tcl().spend(catalog.count(kind));
        return IntStream.range(0, catalog.count(kind))
                .mapToObj(id -> new SdcObject(kind, id))
                .filter(catalog::exists);
    }

    private TclValue get(Arguments arguments, Kind kind) {
        Finder.Matching matching = new Finder.Matching(
                arguments.has("-hierarchical"),
                arguments.has("-regexp"),
                arguments.has("-nocase"),
                arguments.has("-quiet"));
        TclValue patterns =
                arguments.operands().isEmpty() ? TclValue.of(matching.isRegular() ? ".*" : "*") : arguments.objects(0);
        if (arguments.has("-hsc") && !arguments.get("-hsc").text().isEmpty()) {
            patterns = TclValue.of(
                    patterns.text().replace(arguments.get("-hsc").text().charAt(0), '/'));
        }
        Stream<SdcObject> found = arguments.has("-of_objects")
                ? finder.objects(arguments.get("-of_objects"), ANY_KIND).stream()
                        .flatMap(object -> related(object, kind))
                : finder.objects(patterns, matching, List.of(kind)).stream();
        if (kind == Kind.CLOCK && arguments.has("-include_generated_clocks")) {
            found = found.flatMap(clock -> all(kind).filter(other -> clocks.derivesFrom(other.id(), clock.id())));
        }
        boolean wantsGenerated = arguments.command().startsWith("get_generated");
        List<SdcObject> objects = found.filter(
                        object -> !wantsGenerated || clocks.get(object.id()).isGenerated())
                .filter(object -> !arguments.has("-leaf") || !object.is(Kind.MODULE_PIN))
                .distinct()
                .toList();
        return arguments.has("-filter") ? filtered(objects, arguments.get("-filter")) : SdcObject.list(objects);
    }

    /** The objects of a kind that touch an object, or that it is made of. */
    private Stream<SdcObject> related(SdcObject object, Kind kind) {
        if (object.is(Kind.MODULE) || object.is(Kind.LIB_CELL)) {
            return kind == Kind.PIN && object.is(Kind.MODULE)
                    ? finder.pinsOf(object).stream()
                    : kind == Kind.LIB_PIN ? named(kind, catalog.name(object) + "/*") : Stream.empty();
        }
        IntStream pins = switch (object.kind()) {
            case PORT, PIN -> IntStream.of(object.id());
            case CELL -> catalog.pinsOf(object.id());
            case NET, MODULE_PIN -> catalog.pinsOnNet(object.id());
            case CLOCK ->
                clocks.get(object.id()).sources().stream().mapToInt(pin -> pin).filter(pin -> pin < flat.pinCount());
            default -> IntStream.empty();
        };
        return pins.mapToObj(catalog::pin).filter(catalog::exists).flatMap(pin -> {
            context.tcl().spend(1);
            LibraryCell cell = pin.is(Kind.PIN) ? flat.cell(flat.instance(pin.id())) : null;
            return switch (kind) {
                case NET -> catalog.netAt(pin.id()).stream();
                case CLOCK -> all(kind).filter(clock -> clocks.reaches(clock.id(), pin.id()));
                case CELL -> cell == null ? Stream.empty() : Stream.of(new SdcObject(kind, flat.instance(pin.id())));
                case LIB_CELL -> cell == null ? Stream.empty() : named(kind, cell.name());
                case LIB_PIN ->
                    cell == null ? Stream.empty() : named(kind, cell.name() + "/" + flat.cellPinName(pin.id()));
                default -> Stream.of(pin).filter(same -> same.is(kind));
            };
        });
    }

    private Stream<SdcObject> named(Kind kind, String pattern) {
        return finder
                .objects(TclValue.of(pattern), new Finder.Matching(false, false, false, true), List.of(kind))
                .stream();
    }

    private TclValue filtered(List<SdcObject> objects, TclValue expression) {
        List<String> unknown = new ArrayList<>();
        Predicate<SdcObject> test = Filter.of(expression.text(), (object, name) -> {
            context.tcl().spend(1);
            TclValue value = properties.get(object, name);
            unknown.addAll(value == null && unknown.isEmpty() ? List.of(name) : List.of());
            return value == null ? "" : value.text();
        });
        List<SdcObject> passed = objects.stream().filter(test).toList();
        if (passed.isEmpty() && !objects.isEmpty() && unknown.isEmpty()) {
            context.tcl()
                    .warnOnce(
                            "filter " + expression.text(),
                            "nothing matches the filter " + Utf8.quote(expression.text()));
        }
        return unknown.isEmpty() ? SdcObject.list(passed) : unknownProperty(unknown.get(0));
    }

    private TclValue unknownProperty(String name) {
        context.tcl()
                .warnOnce(
                        "property " + name,
                        "passed over a query of the property " + Utf8.quote(name) + ", which is not known");
        return TclValue.UNKNOWN;
    }

    private TclValue property(TclValue list, String name) {
        List<TclValue> values = new ArrayList<>();
        for (SdcObject object : finder.objects(list, ANY_KIND)) {
            TclValue value = properties.get(object, name.toLowerCase(Locale.ROOT));
            if (value == null) {
                return unknownProperty(name);
            }
            values.add(value);
        }
        return values.size() == 1 ? values.get(0) : TclValue.list(values);
    }

    private TclValue without(Arguments arguments) {
        List<SdcObject> objects = finder.objects(arguments.value(), ANY_KIND);
        Kind[] kinds = Stream.concat(objects.stream().limit(1).map(SdcObject::kind), Stream.of(ANY_KIND))
                .distinct()
                .toArray(Kind[]::new);
        Set<SdcObject> others = new HashSet<>(finder.objects(arguments.objects(1), kinds));
        return SdcObject.list(objects.stream()
                .filter(object -> others.contains(object) == arguments.has("-intersect"))
                .toList());
    }

    private TclValue ports(boolean inputs, boolean withoutClocks) {
        return SdcObject.list(all(Kind.PORT)
                .filter(port -> flat.isDriver(port.id()) == inputs)
                .filter(port -> !withoutClocks || clocks.startingAt(port.id()).isEmpty())
                .toList());
    }

    private TclValue registers(Arguments arguments) {
        Predicate<Integer> isChosen = clockedAsAsked(arguments);
        boolean wantsPins =
                arguments.options().stream().anyMatch(option -> option.getKey().endsWith("_pins"));
        List<SdcObject> found = new ArrayList<>();
        context.tcl().spend(flat.instanceCount() / 4);
        for (int instance = 0; instance < flat.instanceCount(); instance++) {
            CellTiming timing = flat.cell(instance).timing();
            boolean isOfKind = timing.isLatch()
                    ? arguments.covers("-level_sensitive", "-edge_triggered")
                    : arguments.covers("-edge_triggered", "-level_sensitive");
            if (timing.isSequential() && isOfKind && isChosen.test(instance)) {
                found.addAll(
                        !wantsPins || arguments.has("-cells")
                                ? List.of(new SdcObject(Kind.CELL, instance))
                                : List.of());
                catalog.pinsOf(instance)
                        .filter(pin -> arguments.has(pinOption(pin)))
                        .mapToObj(catalog::pin)
                        .forEach(found::add);
            }
        }
        return SdcObject.list(found);
    }

    /** Whether an instance is launched by one of the clocks of the options, on the edge that they ask for. */
    private Predicate<Integer> clockedAsAsked(Arguments arguments) {
        List<Predicate<Integer>> tests = new ArrayList<>();
        for (String option : Stream.of("-clock", "-rise_clock", "-fall_clock")
                .filter(arguments::has)
                .toList()) {
            List<Integer> named = context.clocks(arguments.get(option));
            tests.add(instance -> flat.cell(instance).timing().arcs().stream()
                    .filter(arc -> arc.role() == CellTiming.Role.LAUNCH)
                    .anyMatch(arc -> named.stream()
                            .anyMatch(clock -> IntStream.of(LibraryCell.RISE, LibraryCell.FALL)
                                    .filter(ClockCommands.edges(option)::has)
                                    .anyMatch(edge -> clocks.reaches(
                                            clock, flat.firstPin(instance) + arc.from(), edge != arc.fromEdge())))));
        }
        return instance -> tests.isEmpty() || tests.stream().anyMatch(test -> test.test(instance));
    }

    /** The option of {@code all_registers} that asks for a pin. */
    private String pinOption(int pin) {
        CellTiming timing = flat.cell(flat.instance(pin)).timing();
        int place = flat.cellPin(pin);
        if (flat.isDriver(pin) || timing.isClock(place)) {
            return flat.isDriver(pin) ? "-output_pins" : "-clock_pins";
        }
        return timing.checks().stream().anyMatch(check -> check.pin() == place && !check.isRecovery())
                ? "-data_pins"
                : "-async_pins";
    }

    private TclValue enter(Arguments arguments) {
        String name = arguments.operands().isEmpty() ? "" : arguments.value().text();
        String scope = finder.scope();
        if (name.isEmpty() || name.equals("..")) {
            finder.setScope(name.isEmpty() ? "" : scope.substring(0, scope.lastIndexOf('/', scope.length() - 2) + 1));
        } else if (!name.equals(".")) {
            SdcObject given = SdcObject.of(name);
            String path = given != null && catalog.exists(given) ? catalog.name(given) : scope + name;
            finder.setScope("");
            if (named(Kind.CELL, path + "/*").findAny().isEmpty()
                    && !catalog.design().modules().containsKey(path)) {
                throw new TclError("current_instance finds no module's instance " + Utf8.quote(path));
            }
            finder.setScope(path + "/");
        }
        return TclValue.EMPTY;
    }
}
