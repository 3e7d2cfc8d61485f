package org.mosaig.storage;

import java.io.Closeable;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.CommonPathCapabilities;
import org.apache.hadoop.fs.FSDataOutputStream;
import org.apache.hadoop.fs.FileContext;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Options;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.UnsupportedFileSystemException;
import org.apache.hadoop.util.ShutdownHookManager;
import org.mosaig.util.BadInputException;

/** A file on HDFS, an object store, or any other file system for which Hadoop has a connector. */
final class HadoopPlace implements Place {
    private static final Map<String, String> CONNECTORS = Map.of(
            "s3a", "org.apache.hadoop:hadoop-aws",
            "abfs", "org.apache.hadoop:hadoop-azure",
            "abfss", "org.apache.hadoop:hadoop-azure",
            "wasb", "org.apache.hadoop:hadoop-azure",
            "wasbs", "org.apache.hadoop:hadoop-azure",
            "oss", "org.apache.hadoop:hadoop-aliyun",
            "gs", "com.google.cloud.bigdataoss:gcs-connector");

    /** File systems whose rename replaces a file in one step. The client of WebHDFS deletes it first. */
    private static final Set<String> REPLACING = Set.of("hdfs", "viewfs");

    private static final int CONNECT_RETRIES = 2;

    /** Hadoop runs its shutdown hooks by priority. Ours comes before Spark's, and before file systems are closed. */
    private static final int HOOK_PRIORITY = 100;

    /** A rename that copies a large file takes minutes. */
    private static final int HOOK_MINUTES = 30;

    private final FileSystem files;
    private final Path path;

    private HadoopPlace(FileSystem files, Path path) {
        this.files = files;
        this.path = path;
    }

    /** Finds the file system of a URI; {@code settings} override Hadoop's own files. */
    static Place at(String uri, Map<String, String> settings) throws IOException {
        Configuration configuration = new Configuration();
        // By default a host that does not answer is tried for a quarter of an hour.
        configuration.setInt("ipc.client.connect.max.retries.on.timeouts", CONNECT_RETRIES);
        settings.forEach(configuration::set);
        try {
            Path path = new Path(uri);
            FileSystem files = path.getFileSystem(configuration);
            if (String.valueOf(files.getUri().getScheme()).endsWith("webhdfs")) {
                WebHdfsMediaTypes.provide();
            }
            // A FileContext does not take the host of hdfs:///PATH from the default file system.
            return new HadoopPlace(files, path.makeQualified(files.getUri(), files.getWorkingDirectory()));
        } catch (UnsupportedFileSystemException e) {
            throw missingConnector(uri, e);
        } catch (IllegalArgumentException e) {
            throw new BadInputException(uri + ": not a usable address: " + e.getMessage(), e);
        } catch (RuntimeException e) {
            // Hadoop's defaults name the classes of connectors that it does not ship.
            throw e.getCause() instanceof ClassNotFoundException ? missingConnector(uri, e) : e;
        }
    }

    private static BadInputException missingConnector(String uri, Exception cause) {
        String scheme = uri.substring(0, uri.indexOf(':'));
        return new BadInputException(
                uri + ": no Hadoop connector for " + scheme + ":// is installed\nAdd "
                        + CONNECTORS.getOrDefault(scheme, "its jar")
                        + " with spark-submit's --packages or --jars, or name its jars in MOSAIG_CLASSPATH.",
                cause);
    }

    @Override
    public InputStream open() throws IOException {
        if (files.getFileStatus(path).isDirectory()) {
            throw new IOException("it is a folder");
        }
        return files.open(path);
    }

    @Override
    public long size() throws IOException {
        return files.getFileStatus(path).getLen();
    }

    @Override
    public void checkWritable() throws IOException {
        refuseFolder();
        // Permissions differ between stores, so the one sure test is to try.
        Path probe = newSibling();
        files.create(probe, false).close();
        files.delete(probe, false);
    }

    @Override
    public void write(Storage.Content content) throws IOException {
        refuseFolder();
        if (uploadsAtomically()) {
            upload(content, true);
        } else {
            writeBeside(content, (guard, draft) -> guard.commitOrKeep(() -> moveIntoPlace(draft), draft));
        }
    }

    @Override
    public void create(Storage.Content content) throws IOException {
        if (uploadsAtomically()) {
            upload(content, false);
        } else {
            writeBeside(content, (guard, draft) -> guard.commit(() -> moveToFreeName(draft)));
        }
    }

    /** Whether a file appears only when its stream is closed, and not at all if that is aborted, as on S3. */
    private boolean uploadsAtomically() throws IOException {
        return files.hasPathCapability(path, CommonPathCapabilities.ABORTABLE_STREAM);
    }

    private void upload(Storage.Content content, boolean replaces) throws IOException {
        FSDataOutputStream out = files.create(path, replaces);
        guarded(out::abort, () -> content.writeTo(out), guard -> guard.commit(out));
    }

    private interface Move {
        void from(PendingFile guard, Path draft) throws IOException;
    }

    private interface Publishing {
        void under(PendingFile guard) throws IOException;
    }

    private void writeBeside(Storage.Content content, Move move) throws IOException {
        Path draft = newSibling();
        guarded(
                () -> files.delete(draft, false),
                () -> {
                    try (OutputStream out = files.create(draft, false)) {
                        content.writeTo(out);
                    }
                },
                guard -> move.from(guard, draft));
    }

    /** Writes, then publishes. A failure or a signal removes what is unpublished, but a signal lets publishing end. */
    private static void guarded(Closeable removal, Closeable writing, Publishing publishing) throws IOException {
        try (PendingFile guard = new PendingFile(removal)) {
            ShutdownHookManager hooks = ShutdownHookManager.get();
            Runnable hook = guard::removeOnExit;
            hooks.addShutdownHook(hook, HOOK_PRIORITY, HOOK_MINUTES, TimeUnit.MINUTES);
            try {
                writing.close();
                publishing.under(guard);
            } finally {
                if (!hooks.isShutdownInProgress()) {
                    hooks.removeShutdownHook(hook);
                }
            }
        }
    }

    private void moveToFreeName(Path draft) throws IOException {
        if (files.exists(path)) {
            throw new IOException("it exists already");
        }
        rename(draft, path);
    }

    /** {@link FileSystem#rename} refuses to replace a file. */
    private void moveIntoPlace(Path draft) throws IOException {
        if (!files.exists(path)) {
            rename(draft, path);
        } else if (REPLACING.contains(files.getUri().getScheme())) {
            FileContext.getFileContext(files.getUri(), files.getConf()).rename(draft, path, Options.Rename.OVERWRITE);
        } else {
            swap(draft);
        }
    }

    /** Sets the earlier file aside until the new one stands, under a name that is easy to find after a crash. */
    private void swap(Path draft) throws IOException {
        Path earlier = new Path(path.getParent(), PendingFile.newNameOfEarlier(path.getName()));
        rename(path, earlier);
        try {
            rename(draft, path);
        } catch (IOException | RuntimeException e) {
            try {
                rename(earlier, path);
            } catch (IOException | RuntimeException undoing) {
                e.addSuppressed(undoing);
                throw new IOException("the earlier file is now " + earlier + ", after: " + e.getMessage(), e);
            }
            throw e;
        }
        try {
            files.delete(earlier, false);
        } catch (IOException e) {
            // The new file stands, so the write has succeeded. The earlier one's name says what it is.
        }
    }

    private Path newSibling() {
        return new Path(path.getParent(), PendingFile.newName(path.getName()));
    }

    private void rename(Path from, Path to) throws IOException {
        if (!files.rename(from, to)) {
            throw new IOException("the file system refused to rename " + from + " to " + to);
        }
    }

    private void refuseFolder() throws IOException {
        try {
            if (files.getFileStatus(path).isDirectory()) {
                throw new IOException("it is a folder");
            }
        } catch (FileNotFoundException absent) {
            // A new file.
        }
    }

    @Override
    public void delete() throws IOException {
        files.delete(path, false);
    }

    @Override
    public void makeFolder() throws IOException {
        if (!files.mkdirs(path)) {
            throw new IOException("the file system refused to make the folder");
        }
    }

    @Override
    public List<String> list() throws IOException {
        return Arrays.stream(files.listStatus(path))
                .map(status -> status.getPath().getName())
                .toList();
    }
}
