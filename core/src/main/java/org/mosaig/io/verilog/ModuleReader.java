package org.mosaig.io.verilog;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;
import org.mosaig.io.wiring.Instance;
import org.mosaig.io.wiring.Model;
import org.mosaig.logic.aig.Literal;
import org.mosaig.network.design.Latch;
import org.mosaig.network.design.Parameter;
import org.mosaig.network.design.Range;
import org.mosaig.util.BadInputException;

/** Reads one module, from after its name to {@code endmodule}. */
final class ModuleReader {
    private static final Set<String> DIRECTIONS = Set.of("input", "output", "inout");
    private static final Set<String> NET_TYPES = Set.of("wire", "tri", "uwire", "reg", "supply0", "supply1");

    /** Words of a declaration that change nothing. */
    private static final List<String> NO_MATTER = List.of("unsigned", "scalared", "vectored");

    private final Lexer lexer;
    private final Model model;
    private final Scope scope;
    private final Expressions expressions;
    private final ParameterReader parameters;
    private final Instances instances;
    private final FlipFlops flipFlops;
    private final Function<String, Expressions> readerOf;
    private final PortList ports;

    /** The module's header and its declarations of ports and parameters. */
    private final StringBuilder stub = new StringBuilder();

    private boolean isHeaderRead;
    private String implicitClock = "";
    private @Nullable BadInputException inout;

    /** {@code given} are an instance's parameters, and {@code onUnknown} hears the line of each x that is read as 0. */
    ModuleReader(String name, Lexer lexer, BitBudget budget, List<Parameter> given, IntConsumer onUnknown) {
        this.lexer = lexer;
        this.model = new Model(name, lexer.source(), lexer::line);
        this.ports = new PortList(lexer);
        this.scope = new Scope(model, lexer, budget);
        Function<Lexer, Expressions> reader =
                text -> new Expressions(text, new Constants(text, budget, onUnknown), scope, model.wiring(), budget);
        this.expressions = reader.apply(lexer);
        this.readerOf = text -> reader.apply(lexer.over(text, lexer.line()));
        this.parameters = new ParameterReader(lexer, expressions, scope, given, readerOf);
        this.instances = new Instances(lexer, expressions, scope, model, budget);
        this.flipFlops = new FlipFlops(lexer, expressions, model, budget);
        budget.follow(lexer);
    }

    /** Of a module that is marked as a black box, only the ports and parameters are read. Stops at {@code endmodule}. */
    Model read(boolean isMarkedBlackBox) {
        if (lexer.accept("#")) {
            parameters.readHeader();
        }
        if (lexer.accept("(")) {
            readPortList();
            lexer.close(")");
        }
        lexer.expect(";");
        isHeaderRead = true;
        stub.append("module ")
                .append(Identifiers.of(model.name()))
                .append(' ')
                .append(lexer.transcript().from(0));
        while (!lexer.symbol().equals("endmodule")) {
            if (DIRECTIONS.contains(lexer.symbol()) || parameters.isAtDeclaration()) {
                readInterfaceItem();
            } else if (isMarkedBlackBox) {
                skipItem();
            } else {
                readItem();
            }
        }
        instances.finish();
        flipFlops.finish(scope);
        boolean isBlackBox = isMarkedBlackBox
                || (ports.hasOutputs() && model.instances().isEmpty() && !ports.drivesAnOutput(model, scope));
        ports.addTo(model, scope, implicitClock, isBlackBox ? null : inout);
        if (isBlackBox) {
            String text = stub.toString().replaceAll("\\s*\n\\s*", "\n  ") + "\nendmodule";
            model.markBlackBox(parameters.defaults(), lexer.transcript().isWhole() ? text : "", false);
        } else {
            parameters.requireAllUsed();
        }
        return model;
    }

    /** Whether it has ports, or a fault came before that was known. */
    boolean mayHavePorts() {
        return !isHeaderRead || !ports.isEmpty();
    }

    /** The instances that were read, even if a fault came after them. */
    List<Instance> instances() {
        return model.instances();
    }

    /** A comma after the last port is ignored. */
    private void readPortList() {
        if (DIRECTIONS.contains(lexer.symbol())) {
            boolean more = true;
            while (more && DIRECTIONS.contains(lexer.symbol())) {
                more = readDeclaration(true);
            }
            return;
        }
        while (!lexer.symbol().equals(")")) {
            ports.read();
            if (!lexer.accept(",")) {
                return;
            }
        }
    }

    private void readInterfaceItem() {
        int start = lexer.transcript().length();
        if (parameters.isAtDeclaration()) {
            parameters.readDeclaration();
        } else {
            readDeclaration(false);
        }
        lexer.close(";");
        stub.append(lexer.transcript().from(start));
    }

    /** Skips a token of a black box's body, or a whole subroutine, whose inputs are no ports. */
    private void skipItem() {
        if (lexer.kind() == Lexer.Kind.END || lexer.symbol().equals("module")) {
            throw lexer.unexpected("'endmodule'");
        }
        String keyword = lexer.symbol();
        lexer.skip();
        if (keyword.equals("function") || keyword.equals("task")) {
            lexer.skipPast("end" + keyword);
        }
    }

    private void readItem() {
        switch (lexer.word()) {
            case "always", "always_ff", "always_latch" -> flipFlops.readAlways();
            case "initial" -> {
                lexer.take();
                flipFlops.readInitial();
            }
            case "specify" -> lexer.skipPast("endspecify");
            case "specparam" -> lexer.skipPast(";");
            case ";" -> lexer.take();
            default -> {
                readList();
                lexer.close(";");
            }
        }
    }

    /** Reads an item whose elements are parted by commas. */
    private void readList() {
        if (isAtNetType()) {
            readDeclaration(false);
        } else if (lexer.accept("assign")) {
            lexer.skipDelay();
            do {
                readAssignment(expressions.readTarget());
            } while (lexer.accept(","));
        } else if (lexer.accept("defparam")) {
            instances.readDefparams();
        } else {
            lexer.refuseUnreadable();
            instances.read();
        }
    }

    /** In plain Verilog a net may be called logic. */
    private boolean isAtNetType() {
        return NET_TYPES.contains(lexer.symbol()) || (lexer.word().equals("logic") && !lexer.isFollowedBy(",;)=("));
    }

    /** In a port list, a declaration may end with the comma before the next; the result tells whether it did. */
    private boolean readDeclaration(boolean inPortList) {
        boolean isKept = lexer.attributes().marksKept();
        String init = lexer.attributes().value("init");
        String direction = DIRECTIONS.contains(lexer.symbol()) ? lexer.take() : "";
        if (direction.equals("inout") && inout == null) {
            inout = lexer.error(
                    "an inout port is three-state, which an AIG cannot hold: split it into input and output,"
                            + " or drive it by a pad or a three-state cell");
        }
        String type = isAtNetType() ? lexer.take() : "";
        if (lexer.word().equals("logic") && isAtNetType()) {
            lexer.take();
        }
        if (!lexer.isFollowedBy(",;)=") && NO_MATTER.stream().noneMatch(lexer::accept)) {
            lexer.refuseUnreadable();
        }
        boolean signed = lexer.accept("signed");
        Range range = lexer.symbol().equals("[") ? expressions.readRange() : null;
        refuseArray();
        lexer.skipDelay();
        do {
            boolean marked = lexer.isMarkedAsImplicitClock();
            String name = lexer.take(Lexer.Kind.NAME, "a net's name");
            refuseArray();
            scope.declare(name, range, signed);
            if (inPortList) {
                ports.add(name, List.of(name));
            }
            if (!direction.isEmpty()) {
                ports.direct(name, direction);
            }
            implicitClock = marked && range == null ? name : implicitClock;
            if (init != null && !init.isEmpty()) {
                setInitialValues(scope.whole(name).bits(), init);
            }
            if (isKept && direction.isEmpty()) {
                Arrays.stream(scope.byIndex(name)).forEach(model::keep);
            }
            readValue(name, type);
            if (!lexer.accept(",")) {
                return false;
            }
        } while (!inPortList || lexer.kind() == Lexer.Kind.NAME);
        return true;
    }

    private void refuseArray() {
        if (lexer.symbol().equals("[")) {
            throw lexer.behavioural("a memory or an array of nets is declared");
        }
    }

    /** Yosys gives a flip-flop cell its initial value in an attribute of the net that it drives. */
    private void setInitialValues(int[] nets, String attribute) {
        int[] values = readerOf.apply(attribute)
                .readConstant("an initial value", nets.length, false)
                .literals();
        for (int bit = 0; bit < nets.length; bit++) {
            if (values[bit] != Literal.NONE) {
                model.setInitialValue(nets[bit], values[bit] == Literal.TRUE ? Latch.Reset.ONE : Latch.Reset.ZERO);
            }
        }
    }

    /** Reads the value that a declaration may give. */
    private void readValue(String name, String type) {
        if (type.startsWith("supply")) {
            for (int net : scope.whole(name).bits()) {
                model.drive(net, type.equals("supply1") ? Literal.TRUE : Literal.FALSE);
            }
        } else if ((type.equals("reg") || type.equals("logic")) && lexer.accept("=")) {
            flipFlops.readInitialValue(scope.whole(name).bits());
        } else if (lexer.symbol().equals("=")) {
            readAssignment(scope.whole(name).bits());
        }
    }

    private void readAssignment(int[] nets) {
        lexer.expect("=");
        int line = lexer.line();
        int[] values = expressions.read().assignedTo(nets.length);
        for (int bit = 0; bit < nets.length; bit++) {
            model.drive(nets[bit], values[bit], line);
        }
    }

    /** An inout port is the first fault of a module that has logic, though that is known only later. */
    BadInputException firstFault(BadInputException later, boolean isMarkedBlackBox) {
        return inout == null || isMarkedBlackBox ? later : inout;
    }
}
