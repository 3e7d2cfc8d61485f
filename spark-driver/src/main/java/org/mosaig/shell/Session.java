package org.mosaig.shell;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.mosaig.console.ExitStatus;
import org.mosaig.io.wiring.ReadOptions;
import org.mosaig.library.CellLibrary;
import org.mosaig.map.Mapper;
import org.mosaig.network.design.Circuit;
import org.mosaig.util.BadInputException;
import org.mosaig.util.Interrupts;
import org.mosaig.util.text.TextSink;

/** What the shell's commands share: the current circuit, the ones before it, and the way to the user. */
public final class Session {
    /** Each step that can be undone holds a whole circuit in memory. */
    private static final int UNDO_STEPS = 5;

    private final Services services;
    private final PrintStream out;
    private final SplittableRandom random;
    private final Deque<Design> designs = new ArrayDeque<>();
    private final Map<String, String> topOfFile = new HashMap<>();
    private @Nullable CellLibrary library;
    private @Nullable Mapper cells;
    private int status = ExitStatus.OK;

    public Session(Services services) {
        this.services = services;
        // The console flushes every line, and one command may print a million.
        out = new PrintStream(new BufferedOutputStream(services.console().out()), false, StandardCharsets.UTF_8);
        random = new SplittableRandom(services.seed());
        library = services.circuits().options().library().get().orElse(null);
    }

    public Services services() {
        return services;
    }

    public SplittableRandom random() {
        return random;
    }

    public boolean hasDesign() {
        return !designs.isEmpty();
    }

    public Design design() {
        if (designs.isEmpty()) {
            throw new BadInputException("there is no circuit yet: read one first");
        }
        return designs.getLast();
    }

    /** The current circuit, hashed. */
    public Circuit circuit() {
        return design().circuit(warning -> warn(origin() + ": " + warning));
    }

    /** The name under which the current circuit was read. */
    public String origin() {
        return design().origin();
    }

    /** Makes a circuit the current one. */
    public void load(String origin, Circuit circuit) {
        update(Design.of(origin, circuit));
    }

    /** Makes a mapped netlist of a circuit the current circuit. */
    public void load(String origin, Circuit circuit, Design.Mapped mapped) {
        update(Design.of(origin, circuit).with(mapped));
    }

    /** The one way to change the circuit. A command that was interrupted gets no further than this. */
    public void update(Design design) {
        Interrupts.check();
        designs.addLast(design);
        if (designs.size() > 1 + UNDO_STEPS) {
            designs.removeFirst();
        }
    }

    /** Forgets the circuit and those before it. */
    public void clear() {
        designs.clear();
    }

    void undo() {
        if (designs.size() < 2) {
            throw new BadInputException("undo: no earlier circuit is kept");
        }
        designs.removeLast();
    }

    /** Makes the library the one whose cells netlists may use, and that circuits are mapped to. */
    public void useLibrary(CellLibrary newLibrary) {
        library = newLibrary;
        cells = null;
    }

    /** The library that was read last. */
    public CellLibrary library() {
        if (library == null) {
            throw new BadInputException("there is no cell library yet: use read_library FILE");
        }
        return library;
    }

    /** The mapper for that library. */
    public Mapper cells() {
        if (cells == null) {
            cells = Mapper.toCells(library());
        }
        return cells;
    }

    /** How a command reads a file: with its own options, or else with the shell's library and the file's last top. */
    public ReadOptions completed(ReadOptions own, String file) {
        String top = own.top().isEmpty()
                ? topOfFile.getOrDefault(file, services.circuits().options().top())
                : own.top();
        return new ReadOptions(top, () -> own.library().get().or(() -> Optional.ofNullable(library)));
    }

    /** Remembers the module that was chosen in a file, so that {@code cec} finds the same one when it reads it again. */
    public void noteTop(String file, String top) {
        topOfFile.put(file, top);
    }

    /** Notes an answer such as "not equivalent". A script goes on, and ends with the first such status. */
    public void noteStatus(int answer) {
        status = status == ExitStatus.OK ? answer : status;
    }

    int status() {
        return status;
    }

    public void print(String line) {
        Interrupts.check();
        out.println(line);
    }

    @SuppressWarnings("AnnotateFormatMethod") // The annotation would be a dependency of its own.
    public void printf(String format, Object... values) {
        print(String.format(Locale.ROOT, format, values));
    }

    public void warn(String message) {
        complain("mosaig: warning: " + message);
    }

    /** Prints a line on standard error, after all that came before it on standard output. */
    public void complain(String line) {
        flush();
        services.console().err().println(line);
    }

    public void flush() {
        out.flush();
    }

    /** Makes a file, whole or not at all, of the lines that {@code text} hands to its argument. */
    public void writeLines(String file, Consumer<Consumer<String>> text) {
        services.circuits().write(file, stream -> {
            TextSink sink = new TextSink(stream);
            text.accept(line -> {
                try {
                    sink.text(line).newline();
                } catch (IOException e) {
                    throw new UncheckedIOException(e);
                }
            });
            sink.flush();
        });
    }
}
