package org.mosaig.storage;

import java.io.Closeable;
import java.io.IOException;
import java.util.Optional;
import java.util.concurrent.ThreadLocalRandom;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.mosaig.util.Interrupts;

/** The guard of a file that is being written beside its final name: it removes the file on failure and on Ctrl-C. */
final class PendingFile implements Closeable {
    private static final String SUFFIX = "-mosaig-draft";

    /** Names end at 255 bytes, and a character takes up to three. */
    private static final int LONGEST_TARGET = 70;

    private final Closeable removal;
    private final Thread onExit = new Thread(this::removeOnExit, "mosaig-draft");
    private boolean isExiting;
    private boolean isKept;

    /** Takes what removes the draft, and does nothing once the draft has been renamed. */
    PendingFile(Closeable removal) {
        this.removal = removal;
        try {
            Runtime.getRuntime().addShutdownHook(onExit);
        } catch (IllegalStateException exiting) {
            throw Interrupts.cancellation();
        }
    }

    /** A hidden name, which no concurrent run picks, for a draft of a file. */
    static String newName(String target) {
        return "." + uniqueName(target) + SUFFIX;
    }

    /** A name for the file that a draft is about to replace. */
    static String newNameOfEarlier(String target) {
        return uniqueName(target) + "-mosaig-earlier";
    }

    private static String uniqueName(String target) {
        String random = Long.toHexString(ThreadLocalRandom.current().nextLong());
        return (target.length() <= LONGEST_TARGET ? target : "out") + "." + random;
    }

    /** If the name is a draft's, as {@code kill -9} leaves one, the file that it was to become. */
    static Optional<String> target(String name) {
        Matcher draft = Pattern.compile("\\.(.+)\\.[0-9a-f]+" + SUFFIX).matcher(name);
        return draft.matches() ? Optional.of(draft.group(1)) : Optional.empty();
    }

    /** Takes steps that must not be left half done: if the process is told to end meanwhile, it waits for them. */
    synchronized void commit(Closeable steps) throws IOException {
        if (isExiting) {
            throw Interrupts.cancellation();
        }
        steps.close();
    }

    /** The same for the steps that move a whole draft into place. If they fail it stays, as it may be hours of work. */
    synchronized void commitOrKeep(Closeable steps, Object draft) throws IOException {
        try {
            commit(steps);
        } catch (IOException | RuntimeException e) {
            if (isExiting) {
                throw e;
            }
            isKept = true;
            throw new IOException(Storage.reason(e) + "; the finished file stays as " + draft, e);
        }
    }

    @Override
    public void close() throws IOException {
        try {
            Runtime.getRuntime().removeShutdownHook(onExit);
        } catch (IllegalStateException exiting) {
            // The hook is removing the draft too, which does no harm.
        }
        remove();
    }

    private synchronized void remove() throws IOException {
        if (!isKept) {
            removal.close();
        }
    }

    synchronized void removeOnExit() {
        isExiting = true;
        try {
            remove();
        } catch (IOException e) {
            // The process is ending and has nobody left to tell; what stays is a hidden file.
        }
    }
}
