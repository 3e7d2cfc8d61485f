package org.mosaig.storage;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.mosaig.util.BadInputException;
import org.mosaig.util.RunFailedException;

/**
 * Any file, by the name that a user gives it: a local path, a Hadoop URI, or {@code -} for a standard stream.
 *
 * <p>What cannot be read is bad input. What cannot be written is bad input if {@link #checkWritable} finds it, and
 * else a failed run. Every message starts with the name.
 */
public final class Storage {
    public static final String STANDARD_STREAM = "-";

    private static final int BUFFER_BYTES = 1 << 16;

    /** Makes a value of a file's bytes. */
    @FunctionalInterface
    public interface Parser<T> {
        T parse(InputStream in) throws IOException;
    }

    /** Writes a file's bytes. The stream is buffered, and is flushed and closed by whoever opened it. */
    @FunctionalInterface
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    private final InputStream standardInput;
    private final PrintStream standardOutput;
    private final Map<String, String> hadoopSettings;
    private final Consumer<String> localOutputs;

    /** The process's own streams, and Hadoop as its files configure it. */
    public Storage() {
        this(System.in, System.out, Map.of());
    }

    public Storage(InputStream standardInput, PrintStream standardOutput, Map<String, String> hadoopSettings) {
        this(standardInput, standardOutput, hadoopSettings, path -> {});
    }

    /** Also takes what is told of each local path before it is written, and may refuse it. */
    public Storage(
            InputStream standardInput,
            PrintStream standardOutput,
            Map<String, String> hadoopSettings,
            Consumer<String> localOutputs) {
        this.localOutputs = localOutputs;
        this.standardInput = standardInput;
        this.standardOutput = standardOutput;
        this.hadoopSettings = hadoopSettings;
    }

    public <T> T read(String name, Parser<T> parser) {
        try {
            if (name.equals(STANDARD_STREAM)) {
                return parser.parse(standardInput);
            }
            try (InputStream in = place(name).open()) {
                return parser.parse(in);
            }
        } catch (IOException | UncheckedIOException e) {
            throw new BadInputException(name + ": cannot read: " + reason(e), e);
        }
    }

    /** A file's length in bytes, or 0 if it is unknown: the reader says what is wrong. */
    public long size(String name) {
        try {
            return name.equals(STANDARD_STREAM) ? 0 : place(name).size();
        } catch (IOException e) {
            return 0;
        }
    }

    long exactSize(String name) throws IOException {
        return place(name).size();
    }

    /** Refuses an output that cannot be written. Call it before the work, so that none is lost. */
    public void checkWritable(String name) {
        announce(name);
        checkCreatable(name);
    }

    /** The same, for a file in a folder that has been opened. */
    void checkCreatable(String name) {
        try {
            if (!name.equals(STANDARD_STREAM)) {
                place(name).checkWritable();
            }
        } catch (IOException e) {
            throw new BadInputException(name + ": cannot write: " + reason(e), e);
        }
    }

    /** Makes or replaces a file, whole or not at all. */
    public void write(String name, Content content) {
        announce(name);
        try {
            if (!name.equals(STANDARD_STREAM)) {
                place(name).write(out -> writeBuffered(content, out));
                return;
            }
            writeBuffered(content, standardOutput);
            if (standardOutput.checkError()) {
                throw new IOException("standard output is closed or full");
            }
        } catch (IOException | UncheckedIOException e) {
            throw new RunFailedException(name + ": cannot write: " + reason(e), e);
        }
    }

    /** Makes a file in a folder that has been opened, whole or not at all, and never in place of another. */
    void create(String name, Content content) {
        try {
            place(name).create(out -> writeBuffered(content, out));
        } catch (IOException | UncheckedIOException e) {
            throw new RunFailedException(name + ": cannot write: " + reason(e), e);
        }
    }

    List<String> list(String folder) {
        try {
            return place(folder).list();
        } catch (IOException | UncheckedIOException e) {
            throw new RunFailedException(folder + ": cannot list: " + reason(e), e);
        }
    }

    /** The names in a folder, which is made if it is missing. */
    List<String> openFolder(String name) {
        announce(name);
        try {
            Place folder = place(name);
            folder.makeFolder();
            return folder.list();
        } catch (IOException e) {
            throw new BadInputException(name + ": cannot use as a folder: " + reason(e), e);
        }
    }

    void delete(String name) {
        try {
            place(name).delete();
        } catch (IOException e) {
            throw new RunFailedException(name + ": cannot delete: " + reason(e), e);
        }
    }

    private static void writeBuffered(Content content, OutputStream out) throws IOException {
        OutputStream buffered = new BufferedOutputStream(out, BUFFER_BYTES) {
            @Override
            public void close() throws IOException {
                flush();
            }
        };
        content.writeTo(buffered);
        buffered.flush();
    }

    private void announce(String output) {
        if (!output.equals(STANDARD_STREAM) && isLocal(output)) {
            localOutputs.accept(withoutScheme(output));
        }
    }

    private Place place(String name) throws IOException {
        return isLocal(name) ? local(withoutScheme(name)) : HadoopPlace.at(name, hadoopSettings);
    }

    private static boolean isLocal(String name) {
        return name.startsWith("file:/") || !name.matches("[a-zA-Z][a-zA-Z0-9+.-]+:/.*");
    }

    private static String withoutScheme(String localName) {
        return localName.startsWith("file:/") ? localName.substring("file:".length()) : localName;
    }

    private static Place local(String path) throws IOException {
        try {
            return new LocalPlace(Path.of(path));
        } catch (InvalidPathException e) {
            throw new IOException("not a file name in this locale", e);
        }
    }

    /** The cause in a few words. Java's file exceptions give only the path, and Hadoop's add a remote stack trace. */
    static String reason(Exception cause) {
        if (cause instanceof UncheckedIOException && cause.getCause() instanceof IOException wrapped) {
            return reason(wrapped);
        }
        if (cause instanceof NoSuchFileException) {
            return "no such file";
        }
        if (cause instanceof AccessDeniedException) {
            return "permission denied";
        }
        if (cause instanceof FileAlreadyExistsException) {
            return "it is a file";
        }
        String message = cause instanceof FileSystemException local ? local.getReason() : cause.getMessage();
        return message == null ? cause.toString() : message.lines().findFirst().orElse("");
    }
}
