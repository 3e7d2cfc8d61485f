package org.mosaig.storage;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.mosaig.flow.State;
import org.mosaig.flow.StateStore;
import org.mosaig.logic.aig.Aig;
import org.mosaig.storage.CheckpointFormat.Header;
import org.mosaig.util.BadInputException;
import org.mosaig.util.Interrupts;
import org.mosaig.util.RunFailedException;

/**
 * The checkpoints of one run in a folder: one after each step, of which the last two are kept.
 *
 * <p>The folder may hold anything else. A checkpoint is deleted only if its intact header says that it is this run's,
 * and only once a newer one stands. A new one never replaces a file, so of two different runs that start on one empty
 * folder, the first to save keeps it. That needs no lock, which a killed run would leave behind.
 */
public final class Checkpoints implements StateStore {
    private static final String PREFIX = "mosaig-";
    private static final String SUFFIX = ".checkpoint";
    private static final Pattern NAME = Pattern.compile(PREFIX + "[0-9]{6,15}" + Pattern.quote(SUFFIX));

    /** The newest, and the one to fall back on. */
    private static final int KEPT = 2;

    /** The pauses after a store has failed, before it is tried again. */
    private static final List<Integer> RETRY_MILLIS = List.of(100, 1000);

    private final Storage files;
    private final String folder;
    private final Header run;
    private final Consumer<String> warnings;

    /** This run's files that are not known to be damaged, oldest first. */
    private final Deque<String> saved = new ArrayDeque<>();

    /** What is deleted when the next checkpoint stands. */
    private final List<String> outdated = new ArrayList<>();

    private long lastNumber;
    private boolean isTakenByAnotherRun;

    /**
     * Opens a folder, and makes it if it is missing.
     *
     * @param options all that decide the result
     * @param plan what gives a state's numbers their meaning
     * @throws BadInputException if it cannot be written, or holds a checkpoint of another run
     */
    public Checkpoints(
            Storage files, String folder, Aig input, String options, String plan, Consumer<String> warnings) {
        this.files = files;
        this.folder = folder;
        this.warnings = warnings;
        run = new Header(CheckpointFormat.VERSION, Sha256.ofGraph(input), options, plan);
        List<String> names = files.openFolder(folder);
        newCheckpoints(names).forEach(this::admit);
        files.checkCreatable(path(lastNumber + 1));
        for (String name : names) {
            if (PendingFile.target(name).filter(NAME.asMatchPredicate()).isPresent()) {
                outdated.add(path(name));
            }
        }
    }

    @Override
    public Optional<State<Aig>> latest() {
        while (!saved.isEmpty()) {
            String file = saved.getLast();
            Optional<State<Aig>> state = patiently(() -> read(file, reader -> {
                Optional<Header> header = reader.readHeader();
                return header.isEmpty() ? Optional.empty() : reader.readState().map(read -> adapt(read, header.get()));
            }));
            if (state.isPresent()) {
                return state;
            }
            warnDamaged(file);
            outdated.add(saved.removeLast());
        }
        return Optional.empty();
    }

    /** Saves the state. If that fails, the run is worth more than its checkpoint, and goes on after a warning. */
    @Override
    public void save(State<Aig> state) {
        try {
            if (!isTakenByAnotherRun && patiently(() -> write(state))) {
                deleteOutdated();
            }
        } catch (RunFailedException e) {
            warnings.accept(e.getMessage() + "; the run goes on without this checkpoint");
        }
    }

    /** Returns false if another run has taken the folder. */
    private boolean write(State<Aig> state) {
        for (String name : newCheckpoints(files.list(folder))) {
            Optional<Header> header = read(path(name), CheckpointFormat::readHeader);
            lastNumber = number(name);
            if (header.isPresent() && !header.get().equals(run)) {
                isTakenByAnotherRun = true;
                warnings.accept(folder + ": another run has begun to save here, so this one saves no checkpoints");
                return false;
            }
        }
        String file = path(lastNumber + 1);
        files.create(file, out -> CheckpointFormat.write(run, state, out));
        lastNumber++;
        saved.addLast(file);
        return true;
    }

    private void deleteOutdated() {
        while (saved.size() > KEPT) {
            outdated.add(saved.removeFirst());
        }
        outdated.removeIf(file -> {
            try {
                files.delete(file);
                return true;
            } catch (RunFailedException e) {
                warnings.accept(String.valueOf(e.getMessage()));
                return false;
            }
        });
    }

    /** Those of the names that are checkpoints after the last that this run knows, oldest first. */
    private List<String> newCheckpoints(List<String> names) {
        return names.stream()
                .filter(NAME.asMatchPredicate())
                .filter(name -> number(name) > lastNumber)
                .sorted(Comparator.comparingLong(Checkpoints::number))
                .toList();
    }

    private void admit(String name) {
        String file = path(name);
        lastNumber = number(name);
        Optional<Header> header = patiently(() -> read(file, CheckpointFormat::readHeader));
        if (header.isPresent()) {
            requireSameRun(file, header.get());
            saved.addLast(file);
        } else {
            warnDamaged(file);
        }
    }

    private interface Reading<T> {
        T from(CheckpointFormat reader) throws IOException;
    }

    /** A store that fails says nothing about the file, so that is a failed run, and neither damage nor bad input. */
    private <T> T read(String file, Reading<T> reading) {
        try {
            return files.read(file, in -> reading.from(new CheckpointFormat(in, files.exactSize(file))));
        } catch (BadInputException e) {
            throw new RunFailedException(String.valueOf(e.getMessage()), e);
        }
    }

    private static <T> T patiently(Supplier<T> attempt) {
        for (int millis : RETRY_MILLIS) {
            try {
                return attempt.get();
            } catch (RunFailedException mayPass) {
                sleep(millis);
            }
        }
        return attempt.get();
    }

    private static void sleep(int millis) {
        try {
            Thread.sleep(millis);
        } catch (InterruptedException e) {
            throw Interrupts.cancellation();
        }
    }

    private void requireSameRun(String file, Header found) {
        String advice = "\nGive --checkpoint another folder, or delete the checkpoints in this one.";
        if (found.version() > CheckpointFormat.VERSION) {
            throw new BadInputException(
                    file + ": a newer mosaig wrote this checkpoint, in format " + found.version() + advice);
        }
        if (!found.input().equals(run.input())) {
            throw new BadInputException(file + ": this checkpoint is of another input" + advice);
        }
        // Earlier releases knew only the constraints at the ports, and stored no hash of the others.
        if (!found.options().equals(run.options())
                && !found.options().equals(run.options().replaceFirst(" --timing \\w+", ""))) {
            throw new BadInputException(
                    file + ": this checkpoint was made with other options: " + found.options() + advice);
        }
    }

    /** Under another release's plan, only the circuit and the totals still mean what they did. */
    private State<Aig> adapt(State<Aig> state, Header header) {
        if (header.plan().equals(run.plan())) {
            return state;
        }
        State<Aig> moved = state.movedTo(
                List.of(run.plan().split("; ", -1)), List.of(header.plan().split("; ", -1)));
        if (moved.phase() == 0) {
            warnings.accept(
                    folder + ": another release planned this run differently; its circuit is taken as the start");
        }
        return moved;
    }

    private void warnDamaged(String file) {
        warnings.accept(file + ": this checkpoint is damaged, and is passed over");
    }

    private static long number(String name) {
        return Long.parseLong(name.substring(PREFIX.length(), name.length() - SUFFIX.length()));
    }

    private String path(long number) {
        return path(String.format(Locale.ROOT, "%s%06d%s", PREFIX, number, SUFFIX));
    }

    private String path(String name) {
        return folder.endsWith("/") ? folder + name : folder + "/" + name;
    }
}
