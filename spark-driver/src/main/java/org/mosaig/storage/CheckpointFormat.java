package org.mosaig.storage;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.zip.CRC32C;
import java.util.zip.CheckedInputStream;
import java.util.zip.CheckedOutputStream;
import java.util.zip.Checksum;
import org.mosaig.flow.State;
import org.mosaig.flow.Totals;
import org.mosaig.logic.aig.Aig;

/**
 * The bytes of a checkpoint: a header and a state, each followed by a CRC-32C of all before it.
 *
 * <p>The header has its own checksum and will keep its layout in every version, so that damage is never taken for
 * another run or a newer format. Numbers are big-endian, and a text is its length and its UTF-8 bytes.
 *
 * <p>The header is the magic line, the version, and three texts. The state of format 1 is the phase, the step, the graphs
 * and the notes, each list after its count, and the totals: rounds in 32 bits, and the other four in 64.
 */
final class CheckpointFormat {
    static final int VERSION = 1;

    private static final byte[] MAGIC = "mosaig checkpoint\n".getBytes(StandardCharsets.US_ASCII);

    /**
     * Which run a checkpoint belongs to.
     *
     * @param input the hash of the input's graph
     * @param options all that decide the result
     * @param plan the names of the phases, which give a state's numbers their meaning
     */
    record Header(int version, String input, String options, String plan) {}

    private final Checksum checksum = new CRC32C();
    private final DataInputStream in;
    private final long fileBytes;

    /** A reader of one file. */
    CheckpointFormat(InputStream file, long fileBytes) {
        this.in = new DataInputStream(new CheckedInputStream(new BufferedInputStream(file), checksum));
        this.fileBytes = fileBytes;
    }

    static void write(Header header, State<Aig> state, OutputStream file) throws IOException {
        Checksum checksum = new CRC32C();
        DataOutputStream out = new DataOutputStream(new CheckedOutputStream(file, checksum));
        out.write(MAGIC);
        out.writeInt(header.version());
        writeText(header.input(), out);
        writeText(header.options(), out);
        writeText(header.plan(), out);
        out.writeInt((int) checksum.getValue());

        out.writeInt(state.phase());
        out.writeInt(state.step());
        out.writeInt(state.networks().size());
        for (Aig graph : state.networks()) {
            GraphBytes.write(graph, out);
        }
        out.writeInt(state.notes().length);
        GraphBytes.writeInts(state.notes(), out);
        Totals totals = state.totals();
        out.writeInt(totals.rounds());
        out.writeLong(totals.windows());
        out.writeLong(totals.unprovedWindows());
        out.writeLong(totals.fecGroups());
        out.writeLong(totals.merges());
        out.writeInt((int) checksum.getValue());
    }

    /** The header, unless it is damaged or the file is no checkpoint. */
    Optional<Header> readHeader() throws IOException {
        try {
            if (!Arrays.equals(in.readNBytes(MAGIC.length), MAGIC)) {
                return Optional.empty();
            }
            return ifIntact(new Header(in.readInt(), readText(), readText(), readText()));
        } catch (EOFException cutShort) {
            return Optional.empty();
        }
    }

    /** The state that follows the header, unless it is damaged. */
    Optional<State<Aig>> readState() throws IOException {
        try {
            int phase = in.readInt();
            int step = in.readInt();
            Aig[] graphs = new Aig[GraphBytes.readCount(in, fileBytes / Long.BYTES)];
            for (int i = 0; i < graphs.length; i++) {
                graphs[i] = GraphBytes.read(in, fileBytes);
            }
            int[] notes = GraphBytes.readInts(in, GraphBytes.readCount(in, fileBytes / Integer.BYTES));
            Totals totals = new Totals(in.readInt(), in.readLong(), in.readLong(), in.readLong(), in.readLong());
            return ifIntact(new State<>(phase, step, List.of(graphs), notes, totals));
        } catch (EOFException cutShort) {
            return Optional.empty();
        }
    }

    private <T> Optional<T> ifIntact(T value) throws IOException {
        int expected = (int) checksum.getValue();
        return in.readInt() == expected ? Optional.of(value) : Optional.empty();
    }

    private static void writeText(String text, DataOutputStream out) throws IOException {
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        out.writeInt(bytes.length);
        out.write(bytes);
    }

    private String readText() throws IOException {
        return new String(in.readNBytes(GraphBytes.readCount(in, fileBytes)), StandardCharsets.UTF_8);
    }
}
