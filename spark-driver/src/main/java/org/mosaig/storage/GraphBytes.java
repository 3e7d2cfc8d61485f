package org.mosaig.storage;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import org.mosaig.logic.aig.Aig;

/** A graph exactly as it lies in memory, as big-endian ints. It goes block by block, so it may exceed 2 GB. */
final class GraphBytes {
    private static final int BLOCK_INTS = 1 << 14;

    private GraphBytes() {}

    static void write(Aig aig, DataOutputStream out) throws IOException {
        out.writeInt(aig.inputCount());
        out.writeInt(aig.gateCount());
        out.writeInt(aig.outputCount());
        writeInts(aig.fanins(), out);
        writeInts(aig.outputs(), out);
    }

    static Aig read(DataInputStream in, long fileBytes) throws IOException {
        int inputs = in.readInt();
        int gates = readCount(in, Math.min(Aig.MAX_NODES, fileBytes / (2 * Integer.BYTES)));
        int outputs = readCount(in, fileBytes / Integer.BYTES);
        return new Aig(inputs, readInts(in, 2 * gates), readInts(in, outputs));
    }

    static void writeInts(int[] values, DataOutputStream out) throws IOException {
        ByteBuffer block = ByteBuffer.allocate(BLOCK_INTS * Integer.BYTES);
        for (int from = 0; from < values.length; from += BLOCK_INTS) {
            int count = Math.min(BLOCK_INTS, values.length - from);
            block.asIntBuffer().put(values, from, count);
            out.write(block.array(), 0, count * Integer.BYTES);
        }
    }

    static int[] readInts(DataInputStream in, int length) throws IOException {
        int[] values = new int[length];
        ByteBuffer block = ByteBuffer.allocate(BLOCK_INTS * Integer.BYTES);
        for (int from = 0; from < length; from += BLOCK_INTS) {
            int count = Math.min(BLOCK_INTS, length - from);
            in.readFully(block.array(), 0, count * Integer.BYTES);
            block.asIntBuffer().get(values, from, count);
        }
        return values;
    }

    /** Reads a count that the file has room for. A damaged one is never allocated. */
    static int readCount(DataInputStream in, long most) throws IOException {
        int count = in.readInt();
        if (count < 0 || count > most) {
            throw new EOFException();
        }
        return count;
    }
}
