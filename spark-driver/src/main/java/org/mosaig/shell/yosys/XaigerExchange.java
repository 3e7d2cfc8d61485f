package org.mosaig.shell.yosys;

import java.io.IOException;
import java.io.OutputStream;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.mosaig.io.xaiger.BoxLibrary;
import org.mosaig.io.xaiger.XaigerReader;
import org.mosaig.io.xaiger.XaigerWriter;
import org.mosaig.network.box.BoxedLogic;
import org.mosaig.network.design.Circuit;
import org.mosaig.shell.Design;
import org.mosaig.shell.Session;
import org.mosaig.storage.Storage;
import org.mosaig.util.RunFailedException;
import org.mosaig.util.text.TextSource;

/**
 * The XAIGER files of {@code abc9} and {@code abc_new}. The session's circuit is the logic between the boxes, and the boxes
 * wait here.
 *
 * <p>Yosys takes any output file for a success, and its script asks for one in the middle. So {@code &write} only notes
 * the name, and the file is written once the whole script has gone well.
 */
final class XaigerExchange {
    private final Session session;
    private final Set<String> pendingFiles = new LinkedHashSet<>();
    private BoxLibrary library = BoxLibrary.EMPTY;
    private @Nullable BoxedLogic design;
    private String origin = "";
    private int[] arrivals = new int[0];

    XaigerExchange(Session session) {
        this.session = session;
    }

    void readBoxes(AbcArguments arguments) {
        String file = arguments.onlyFile();
        library = storage().read(file, in -> BoxLibrary.read(TextSource.open(in, file)));
    }

    void read(AbcArguments arguments) {
        String file = arguments.onlyFile();
        BoxedLogic read = storage().read(file, in -> XaigerReader.read(TextSource.open(in, file), library));
        session.load(file, Circuit.of(read.logic()));
        design = read;
        origin = file;
    }

    /** The current circuit with its boxes, if it came from {@code &read}. */
    @Nullable
    BoxedLogic current() {
        return design == null || !session.hasDesign() || !session.origin().equals(origin)
                ? null
                : design.with(session.circuit().logic());
    }

    /** Notes what a run has learnt that the circuit does not show. */
    void update(Request.Outcome outcome) {
        design = outcome.design();
        arrivals = outcome.arrivals();
    }

    void askToWrite(AbcArguments arguments) {
        session.design();
        storage().checkWritable(arguments.onlyFile());
        pendingFiles.add(arguments.onlyFile());
    }

    boolean wantsToWrite() {
        return !pendingFiles.isEmpty();
    }

    void forgetWrites() {
        pendingFiles.clear();
    }

    void write() {
        List<String> files = List.copyOf(pendingFiles);
        forgetWrites();
        files.forEach(file -> storage().write(file, this::write));
    }

    private void write(OutputStream out) throws IOException {
        BoxedLogic boxed = Objects.requireNonNullElseGet(
                current(), () -> BoxedLogic.of(session.circuit().logic()));
        if (!boxed.isInOrder()) {
            throw new RunFailedException("the result has a path from a box to an earlier one, so nothing was written");
        }
        Design.Mapped mapped = session.design().mapped();
        if (mapped == null) {
            XaigerWriter.write(boxed, out);
        } else if (mapped.toLuts()) {
            XaigerWriter.writeTables(
                    boxed, mapped.mapping().netlist(), net -> net < arrivals.length ? arrivals[net] : 0, out);
        } else {
            XaigerWriter.writeCells(boxed, mapped.mapping().netlist(), out);
        }
    }

    private Storage storage() {
        return session.services().files();
    }
}
