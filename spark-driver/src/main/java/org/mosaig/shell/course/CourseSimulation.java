package org.mosaig.shell.course;

import java.io.IOException;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.StringTokenizer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.mosaig.shell.CourseSyntax;
import org.mosaig.shell.Session;
import org.mosaig.shell.course.CourseState.Stage;
import org.mosaig.teach.course.Simulation;
import org.mosaig.util.BadInputException;
import org.mosaig.util.Interrupts;
import org.mosaig.util.text.TextSource;

/** One run of {@code CIRSIMulate}: feeds patterns to a {@link Simulation} in words of 64, and logs the responses. */
final class CourseSimulation {
    /** More words split more of the false groups; each costs one pass over the netlist. */
    private static final int MOST_RANDOM_WORDS = 256;

    private final Session session;
    private final Simulation simulation;
    private final int[] inputs;
    private final int[] outputs;
    private final long[] word;
    private @Nullable Consumer<String> log;
    private long simulated;

    private CourseSimulation(Session session, CourseState state) {
        this.session = session;
        simulation = state.simulation().copy();
        inputs = state.netlist().inputs();
        outputs = state.netlist().outputs();
        word = new long[inputs.length];
    }

    static void run(Session session, CourseState state, CourseSyntax options) {
        CourseSimulation run = new CourseSimulation(session, state);
        Runnable patterns = null;
        String logFile = null;
        while (options.hasNext()) {
            if (options.accept("-Random")) {
                options.refuseIllegal(patterns != null);
                patterns = run::simulateRandom;
            } else if (options.accept("-File")) {
                options.refuseIllegal(patterns != null);
                String file = options.next();
                patterns = () -> run.simulateFile(file);
            } else if (options.accept("-Output")) {
                options.refuseIllegal(logFile != null);
                logFile = options.writableFile(session.services().files());
            } else {
                options.next();
                throw options.illegal();
            }
        }
        if (patterns == null) {
            throw CourseSyntax.missingOption();
        }
        run.simulate(patterns, logFile);
        session.print(run.simulated + " patterns simulated.");
        session.update(session.design().with(new CourseState(state.netlist(), Stage.SIMULATED, run.simulation)));
    }

    private void simulate(Runnable patterns, @Nullable String logFile) {
        if (logFile == null) {
            patterns.run();
        } else {
            session.writeLines(logFile, lines -> {
                log = lines;
                patterns.run();
            });
        }
    }

    /** A circuit with few inputs gets eight patterns for each of its assignments. */
    private void simulateRandom() {
        SplittableRandom random = session.random();
        long words = Math.min(MOST_RANDOM_WORDS, Math.max(1, (8L << Math.min(inputs.length, 32)) / Long.SIZE));
        for (int i = 0; i < words; i++) {
            Arrays.setAll(word, input -> random.nextLong());
            simulateWord(Long.SIZE);
        }
    }

    private void simulateFile(String file) {
        try {
            session.services().files().read(file, in -> simulateLines(TextSource.open(in, file)));
        } catch (BadInputException e) {
            throw e.getCause() instanceof IOException ? CourseSyntax.cannotOpen(file, e) : e;
        }
    }

    /** A bad pattern ends the run and takes the rest of its word along. Tells whether all were good. */
    private boolean simulateLines(TextSource source) {
        int count = 0;
        for (String line = source.readLine(); line != null; line = source.readLine()) {
            for (StringTokenizer patterns = new StringTokenizer(line); patterns.hasMoreTokens(); ) {
                if (!place(patterns.nextToken(), count++)) {
                    return false;
                }
                if (count == Long.SIZE) {
                    simulateWord(count);
                    count = 0;
                }
            }
        }
        if (count > 0) {
            simulateWord(count);
        }
        return true;
    }

    private boolean place(String pattern, int bit) {
        if (pattern.length() != inputs.length) {
            session.complain("Error: Pattern(" + pattern + ") length(" + pattern.length()
                    + ") does not match the number of inputs(" + inputs.length + ") in a circuit!!");
            return false;
        }
        for (int input = 0; input < inputs.length; input++) {
            char value = pattern.charAt(input);
            if (value != '0' && value != '1') {
                session.complain("Error: Pattern(" + pattern + ") contains a non-0/1 character('" + value + "').");
                return false;
            }
            word[input] |= (long) (value - '0') << bit;
        }
        return true;
    }

    /** The bits past {@code count} are all-zero patterns, which split groups too, as they do in the course. */
    private void simulateWord(int count) {
        Interrupts.check();
        simulation.apply(word);
        for (int bit = 0; log != null && bit < count; bit++) {
            log.accept(bits(inputs, bit) + " " + bits(outputs, bit));
        }
        simulated += count;
        Arrays.fill(word, 0);
    }

    private String bits(int[] gates, int bit) {
        StringBuilder bits = new StringBuilder(gates.length);
        for (int gate : gates) {
            bits.append(simulation.lastValues(gate) >>> bit & 1);
        }
        return bits.toString();
    }
}
