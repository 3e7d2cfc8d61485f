package org.mosaig.shell.abc;

import java.util.ArrayList;
import java.util.List;
import org.mosaig.io.mapped.MappedWriter;
import org.mosaig.library.CellLibrary;
import org.mosaig.map.Mapper;
import org.mosaig.map.Mapping;
import org.mosaig.map.MappingObjective;
import org.mosaig.shell.Command;
import org.mosaig.shell.Design;
import org.mosaig.shell.Flags;
import org.mosaig.shell.Session;
import org.mosaig.storage.LibraryFiles;

/** ABC's commands for technology mapping. */
public final class MapCommands {
    /** What ABC's {@code if} takes without {@code -K}. */
    private static final int USUAL_TABLE_INPUTS = 4;

    /** ABC's bound on {@code if -C}. The mapper keeps its own number of cuts, so the value is only checked. */
    private static final int MOST_CUTS = 4095;

    private final Session session;

    /** What {@code read_lib} named last, for its {@code -m}. */
    private List<String> libraryFiles = List.of();

    private List<String> bannedCells = List.of();

    public MapCommands(Session session) {
        this.session = session;
    }

    public List<Command> list() {
        return List.of(
                new Command(
                        "read_library,read_lib [-m] [-X cells] file...",
                        "read Liberty or genlib cells; -m adds them, -X bans some, and ABC's other flags change nothing",
                        this::readLibrary),
                new Command(
                        "dch [-f] [-C conflicts]",
                        "leave the circuit as it is: map and if make their own choices",
                        words -> accept("dch", words, "fC:")),
                new Command(
                        "topo",
                        "leave the circuit as it is: a mapping is always in topological order",
                        words -> accept("topo", words, "")),
                new Command(
                        "if [-K inputs] [-C cuts] [-a] [-p]",
                        "map to look-up tables, for depth; -a for area, -p for power; -C changes nothing",
                        this::mapToTables));
    }

    public void readLibrary(List<String> words) {
        Flags flags = new Flags("read_library", words, "X:mS:G:M:W:E:adnpsuvw");
        List<String> files = new ArrayList<>(flags.has('m') ? libraryFiles : List.of());
        files.addAll(flags.files().isEmpty() ? List.of(flags.onlyFile()) : flags.files());
        List<String> banned = new ArrayList<>(flags.has('m') ? bannedCells : List.of());
        banned.addAll(flags.values('X'));
        enter(LibraryFiles.read(session.services().files(), files, banned, session::warn));
        libraryFiles = files;
        bannedCells = banned;
    }

    void enter(CellLibrary library) {
        session.useLibrary(library);
        session.print("Entered " + (library.hasTables() ? "Liberty" : "genlib") + " library with "
                + library.cells().size() + " gates from file \"" + library.name() + "\".");
    }

    /** A step that ABC's scripts need before or after mapping, and that mosaig's mappers take by themselves. */
    private void accept(String name, List<String> words, String flags) {
        new Flags(name, words, flags).noFiles();
        session.design();
    }

    /** ABC's {@code map}. */
    public void mapToCells(List<String> words) {
        MappingObjective objective = objective(new Flags("map", words, "ap").noFiles());
        replace(session.cells(), objective, false);
    }

    private void mapToTables(List<String> words) {
        Flags flags = new Flags("if", words, "K:C:ap").noFiles();
        flags.number('C', 1, MOST_CUTS, 1);
        int inputs = flags.number('K', Mapper.SMALLEST_LUT, Mapper.LARGEST_LUT, USUAL_TABLE_INPUTS);
        replace(Mapper.toLuts(inputs), objective(flags), true);
    }

    /** Makes a mapping of the current circuit the current circuit. */
    public Mapping replace(Mapper mapper, MappingObjective objective, boolean toLuts) {
        Mapping mapping =
                mapper.map(session.circuit().logic(), MappedWriter.needsOwnCell(session.circuit()), objective);
        session.update(session.design().with(new Design.Mapped(mapping, toLuts)));
        return mapping;
    }

    /** What {@code -a} and {@code -p} ask for. */
    public static MappingObjective objective(Flags flags) {
        if (flags.has('p')) {
            return MappingObjective.POWER;
        }
        return flags.has('a') ? MappingObjective.AREA : MappingObjective.DELAY;
    }
}
