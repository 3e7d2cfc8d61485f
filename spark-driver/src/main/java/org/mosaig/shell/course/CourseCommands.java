package org.mosaig.shell.course;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.function.Consumer;
import org.mosaig.engine.Engine;
import org.mosaig.flow.proof.SideBySide;
import org.mosaig.flow.sweep.Sweep;
import org.mosaig.io.Format;
import org.mosaig.logic.aig.Literal;
import org.mosaig.network.design.Circuit;
import org.mosaig.network.gen.Generators;
import org.mosaig.proof.sweep.SweepBudget;
import org.mosaig.shell.Command;
import org.mosaig.shell.CourseSyntax;
import org.mosaig.shell.Design;
import org.mosaig.shell.Session;
import org.mosaig.shell.course.CourseState.Stage;
import org.mosaig.teach.course.Conversion;
import org.mosaig.teach.course.CourseNetlist;
import org.mosaig.teach.course.GateType;
import org.mosaig.teach.course.NetlistReader;
import org.mosaig.teach.course.NetlistWriter;
import org.mosaig.teach.course.Reduction;
import org.mosaig.util.BadInputException;
import org.mosaig.util.text.TextSource;

/** The commands of the FRAIG course, with the checks of its reference program, in that program's order. */
public final class CourseCommands {
    private final Session session;

    /** The netlists of circuits that another dialect made, for as long as the shell keeps those. */
    private final Map<Design, CourseState> derived = new WeakHashMap<>();

    public CourseCommands(Session session) {
        this.session = session;
    }

    public List<Command> list() {
        return List.of(
                command("CIRRead file [-Replace]", "read a netlist as the file has it", this::read),
                command(
                        "CIRPrint [-Summary | -Netlist | -PI | -PO | -FLoating | -FECpairs]",
                        "print the netlist",
                        this::print),
                command("CIRGate id [-FANIn level | -FANOut level]", "report a gate or its neighbours", this::gate),
                command("CIRWrite [id] [-Output file]", "write the netlist or a cone as ASCII AIGER", this::write),
                command("CIRSWeep", "remove the gates that no output needs", this::removeUnused),
                command("CIROPTimize", "remove gates with constant, equal or opposite fanins", this::optimize),
                command("CIRSTRash", "merge gates with the same fanins", this::strash),
                command(
                        "CIRSIMulate <-Random | -File patterns> [-Output log]",
                        "group the gates that may be equivalent",
                        options -> CourseSimulation.run(session, state(), options)),
                command("CIRFraig", "merge the gates that are proved equivalent", this::fraig));
    }

    private static Command command(String usage, String summary, Consumer<CourseSyntax> action) {
        return new Command(usage, summary, words -> action.accept(new CourseSyntax(words)));
    }

    private CourseState state() {
        if (!session.hasDesign()) {
            throw new BadInputException("Error: circuit is not yet constructed!!");
        }
        Design design = session.design();
        if (design.view() instanceof CourseState state) {
            return state;
        }
        return derived.computeIfAbsent(design, key -> plain(Conversion.toNetlist(session.circuit())));
    }

    private static CourseState plain(CourseNetlist netlist) {
        return new CourseState(netlist, Stage.PLAIN);
    }

    private void read(CourseSyntax options) {
        String file = null;
        boolean replace = false;
        do {
            if (options.accept("-Replace")) {
                options.refuseExtra(replace);
                replace = true;
            } else {
                String word = options.next();
                options.refuseIllegal(file != null);
                file = word;
            }
        } while (options.hasNext());
        if (file == null) {
            throw CourseSyntax.missingOption();
        }
        if (session.hasDesign()) {
            if (!replace) {
                throw new BadInputException("Error: circuit already exists!!");
            }
            session.complain("Note: original circuit is replaced...");
        }
        session.update(open(file));
    }

    /** The course knows only ASCII AIGER. A name that promises another format goes to the general reader. */
    private Design open(String file) {
        if (Generators.isGenerated(file) || Format.ofFileName(file).orElse(Format.ASCII_AIGER) != Format.ASCII_AIGER) {
            Circuit circuit = session.services().circuits().read(file);
            return Design.of(file, circuit.ports(), plain(Conversion.toNetlist(circuit)));
        }
        try {
            CourseNetlist netlist =
                    session.services().files().read(file, in -> NetlistReader.read(TextSource.open(in, file)));
            return Design.of(file, Conversion.ports(netlist), plain(netlist));
        } catch (BadInputException e) {
            throw e.getCause() instanceof IOException
                    ? new BadInputException("Cannot open design \"" + file + "\"!!", e)
                    : e;
        }
    }

    private void print(CourseSyntax options) {
        CourseState state = state();
        NetlistReport report = new NetlistReport(state.netlist(), session::print);
        switch (options.onlyOption("-Summary", "-Netlist", "-PI", "-PO", "-FLoating", "-FECpairs")) {
            case "-Summary" -> report.summary();
            case "-Netlist" -> report.gates();
            case "-PI" -> report.inputs();
            case "-PO" -> report.outputs();
            case "-FLoating" -> report.floating();
            default -> report.fecGroups(state.simulation());
        }
    }

    private void gate(CourseSyntax options) {
        if (!session.hasDesign()) {
            throw new BadInputException("Error: circuit has not been read!!");
        }
        CourseState state = state();
        int gate = -1;
        int levels = -1;
        boolean towardsInputs = false;
        do {
            boolean isFanin = options.accept("-FANIn");
            if (isFanin || options.accept("-FANOut")) {
                options.refuseIllegal(levels >= 0);
                towardsInputs = isFanin;
                levels = options.number();
            } else if (gate < 0) {
                gate = existingGate(state.netlist(), options);
            } else {
                options.end();
            }
        } while (options.hasNext());
        NetlistReport report = new NetlistReport(state.netlist(), session::print);
        if (gate < 0) {
            session.complain("Error: Gate id is not specified!!");
            throw options.missing();
        } else if (levels < 0) {
            report.gate(gate, state.simulation());
        } else if (towardsInputs) {
            report.faninTree(gate, levels);
        } else {
            report.fanoutTree(gate, levels);
        }
    }

    private int existingGate(CourseNetlist netlist, CourseSyntax options) {
        int gate = options.number();
        if (netlist.type(gate) == GateType.ABSENT) {
            session.complain("Error: Gate(" + gate + ") not found!!");
            throw options.illegal();
        }
        return gate;
    }

    private void write(CourseSyntax options) {
        CourseNetlist netlist = state().netlist();
        String file = null;
        int root = -1;
        while (options.hasNext()) {
            if (options.accept("-Output")) {
                options.refuseExtra(file != null);
                file = options.writableFile(session.services().files());
            } else if (root >= 0) {
                options.end();
            } else {
                root = existingGate(netlist, options);
                if (netlist.type(root) != GateType.AIG) {
                    session.complain("Error: Gate(" + root + ") is NOT an AIG!!");
                    throw options.illegal();
                }
            }
        }
        if (root < 0 && !session.design().isCombinational()) {
            throw new BadInputException("Error: CIRWrite would lose the latches and properties!! Use \"write\"!!");
        }
        int cone = root;
        Consumer<Consumer<String>> text = cone < 0
                ? lines -> new NetlistWriter(netlist, lines).writeAll()
                : lines -> new NetlistWriter(netlist, lines).writeCone(cone);
        if (file == null) {
            text.accept(session::print);
        } else {
            session.writeLines(file, text);
        }
    }

    private void removeUnused(CourseSyntax options) {
        CourseState state = state();
        options.end();
        update(new CourseState(withoutUnused(state.netlist()), state.stage(), state.simulation()));
    }

    private void optimize(CourseSyntax options) {
        CourseNetlist netlist = unsimulated(options).netlist();
        update(new CourseState(merged("Simplifying", Reduction.simplify(netlist)), Stage.PLAIN));
    }

    private void strash(CourseSyntax options) {
        CourseState state = unsimulated(options);
        if (state.stage() == Stage.STRASHED) {
            throw new BadInputException("Error: circuit has been strashed!!");
        }
        update(new CourseState(merged("Strashing", Reduction.strash(state.netlist())), Stage.STRASHED));
    }

    private CourseState unsimulated(CourseSyntax options) {
        CourseState state = state();
        options.end();
        if (state.stage() == Stage.SIMULATED) {
            throw new BadInputException("Error: circuit has been simulated!! Do \"CIRFraig\" first!!");
        }
        return state;
    }

    /** The sweep brings patterns of its own, so its result does not depend on how well the user simulated. */
    private void fraig(CourseSyntax options) {
        CourseState state = state();
        options.end();
        if (state.stage() != Stage.SIMULATED) {
            throw new BadInputException("Error: circuit is not yet simulated!!");
        }
        Conversion graph = Conversion.of(state.netlist());
        Engine engine = session.services().engine().get();
        long seed = session.services().seed();
        int[] survivors = Sweep.thorough(engine, graph.logic(), SweepBudget.USUAL_CONFLICTS, seed)
                .survivors();
        int[] functions = Arrays.stream(graph.literals())
                .map(literal -> Literal.map(survivors, literal))
                .toArray();
        CourseNetlist result = withoutUnused(merged("Fraig", Reduction.mergeEqual(state.netlist(), functions)));
        SideBySide.check(engine, graph.logic(), Conversion.of(result).logic(), seed);
        update(new CourseState(result, Stage.PLAIN));
    }

    private CourseNetlist merged(String step, Reduction reduction) {
        for (int gate : reduction.removed()) {
            int kept = reduction.replacement(gate);
            session.print(step + ": " + Literal.node(kept) + " merging " + NetlistReport.sign(kept) + gate + "...");
        }
        return reduction.result();
    }

    private CourseNetlist withoutUnused(CourseNetlist netlist) {
        Reduction reduction = Reduction.removeUnused(netlist);
        for (int gate : reduction.removed()) {
            session.print("Sweeping: " + netlist.type(gate) + "(" + gate + ") removed...");
        }
        return reduction.result();
    }

    private void update(CourseState state) {
        session.update(session.design().with(state));
    }
}
