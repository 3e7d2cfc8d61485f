package org.mosaig.storage;

import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.List;
import java.util.stream.Stream;

/** A file on this machine. It loads nothing of Hadoop, which would cost a small run more than its work. */
record LocalPlace(Path path) implements Place {
    /** As many symbolic links in a row as Linux follows. */
    private static final int MAX_LINKS = 40;

    @Override
    public InputStream open() throws IOException {
        refuseFolder();
        if (!Files.isReadable(path)) {
            throw Files.exists(path)
                    ? new AccessDeniedException(path.toString())
                    : new NoSuchFileException(path.toString());
        }
        // Unlike a channel's stream, this one can tell what is available in a pipe.
        return new FileInputStream(path.toFile());
    }

    @Override
    public long size() throws IOException {
        return Files.size(path);
    }

    @Override
    public void checkWritable() throws IOException {
        refuseFolder();
        if (Files.exists(path) && !Files.isWritable(path)) {
            throw new AccessDeniedException(path.toString());
        }
        if (isDeviceOrPipe()) {
            return;
        }
        Path folder = target().resolveSibling("");
        if (!Files.isDirectory(folder)) {
            throw new IOException("there is no folder " + folder);
        }
        if (!Files.isWritable(folder)) {
            throw new IOException("no permission to write in " + folder);
        }
    }

    @Override
    public void write(Storage.Content content) throws IOException {
        checkWritable();
        if (isDeviceOrPipe()) {
            try (OutputStream out = new FileOutputStream(path.toFile(), true)) {
                content.writeTo(out);
            }
            return;
        }
        writeBeside(target(), content, true);
    }

    @Override
    public void create(Storage.Content content) throws IOException {
        writeBeside(path, content, false);
    }

    private static void writeBeside(Path target, Storage.Content content, boolean replaces) throws IOException {
        Path draft =
                target.resolveSibling(PendingFile.newName(target.getFileName().toString()));
        PendingFile guard = new PendingFile(() -> Files.deleteIfExists(draft));
        try (guard) {
            try (FileOutputStream out = new FileOutputStream(draft.toFile())) {
                copyPermissions(target, draft);
                content.writeTo(out);
                out.getFD().sync();
            }
            if (replaces) {
                guard.commitOrKeep(() -> Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE), draft);
            } else {
                link(draft, target);
            }
        }
    }

    /** A hard link takes a name only if it is free, in one step. A move looks first, and serves where there are none. */
    private static void link(Path draft, Path target) throws IOException {
        try {
            Files.createLink(target, draft);
        } catch (IOException | UnsupportedOperationException e) {
            Files.move(draft, target);
        }
    }

    @Override
    public void delete() throws IOException {
        Files.deleteIfExists(path);
    }

    @Override
    public void makeFolder() throws IOException {
        if (!Files.isDirectory(path)) {
            Files.createDirectories(path);
        }
    }

    @Override
    public List<String> list() throws IOException {
        try (Stream<Path> entries = Files.list(path)) {
            return entries.map(entry -> entry.getFileName().toString()).toList();
        }
    }

    private void refuseFolder() throws IOException {
        if (Files.isDirectory(path)) {
            throw new IOException("it is a folder");
        }
    }

    /** Whether a rename would replace something that should be written into, such as {@code /dev/null}. */
    private boolean isDeviceOrPipe() {
        return Files.exists(path) && (!Files.isRegularFile(path) || path.startsWith("/dev/fd") || isStandardStream());
    }

    private boolean isStandardStream() {
        return path.equals(Path.of("/dev/stdout")) || path.equals(Path.of("/dev/stderr"));
    }

    /** Where symbolic links lead, so that writing replaces the file and keeps the link. */
    private Path target() throws IOException {
        Path target = path.toAbsolutePath();
        for (int links = 0; Files.isSymbolicLink(target); links++) {
            if (links == MAX_LINKS) {
                throw new IOException("its symbolic links form a loop");
            }
            target = target.resolveSibling(Files.readSymbolicLink(target));
        }
        return target;
    }

    private static void copyPermissions(Path from, Path to) throws IOException {
        PosixFileAttributeView view = Files.getFileAttributeView(to, PosixFileAttributeView.class);
        if (view != null && Files.exists(from)) {
            view.setPermissions(Files.getPosixFilePermissions(from));
        }
    }
}
