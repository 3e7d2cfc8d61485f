package org.mosaig.cluster;

import com.esotericsoftware.kryo.Kryo;
import com.esotericsoftware.kryo.Serializer;
import com.esotericsoftware.kryo.io.Input;
import com.esotericsoftware.kryo.io.Output;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.mosaig.logic.aig.Aig;
import org.mosaig.network.lut.LutNetwork;

/** Arrays and graphs as bulk copies. Kryo's own serialisers take a number at a time, on the driver's one thread. */
final class FlatSerializers {
    private FlatSerializers() {}

    static final class Ints extends Serializer<int[]> {
        @Override
        public void write(Kryo kryo, Output output, int[] values) {
            byte[] bytes = new byte[Math.multiplyExact(values.length, Integer.BYTES)];
            view(bytes, 0, bytes.length).asIntBuffer().put(values);
            writeBlock(output, bytes);
        }

        @Override
        public int[] read(Kryo kryo, Input input, Class<int[]> type) {
            ByteBuffer bytes = readBlock(input);
            int[] values = new int[bytes.remaining() / Integer.BYTES];
            bytes.asIntBuffer().get(values);
            return values;
        }
    }

    static final class Longs extends Serializer<long[]> {
        @Override
        public void write(Kryo kryo, Output output, long[] values) {
            byte[] bytes = new byte[Math.multiplyExact(values.length, Long.BYTES)];
            view(bytes, 0, bytes.length).asLongBuffer().put(values);
            writeBlock(output, bytes);
        }

        @Override
        public long[] read(Kryo kryo, Input input, Class<long[]> type) {
            ByteBuffer bytes = readBlock(input);
            long[] values = new long[bytes.remaining() / Long.BYTES];
            bytes.asLongBuffer().get(values);
            return values;
        }
    }

    static final class Graphs extends Serializer<Aig> {
        @Override
        public void write(Kryo kryo, Output output, Aig aig) {
            output.writeInt(aig.inputCount());
            kryo.writeObject(output, aig.fanins());
            kryo.writeObject(output, aig.outputs());
        }

        @Override
        public Aig read(Kryo kryo, Input input, Class<Aig> type) {
            return new Aig(input.readInt(), kryo.readObject(input, int[].class), kryo.readObject(input, int[].class));
        }
    }

    /** A network has two small arrays for each table, which travel as one. */
    static final class Tables extends Serializer<LutNetwork> {
        @Override
        public void write(Kryo kryo, Output output, LutNetwork network) {
            kryo.writeObject(output, network.pack());
        }

        @Override
        public LutNetwork read(Kryo kryo, Input input, Class<LutNetwork> type) {
            return LutNetwork.unpack(kryo.readObject(input, int[].class));
        }
    }

    private static ByteBuffer view(byte[] bytes, int from, int length) {
        return ByteBuffer.wrap(bytes, from, length).order(ByteOrder.LITTLE_ENDIAN);
    }

    private static void writeBlock(Output output, byte[] bytes) {
        output.writeInt(bytes.length);
        output.writeBytes(bytes);
    }

    /** A view, not a copy: {@link Wire} reads from one array that holds the whole message. */
    private static ByteBuffer readBlock(Input input) {
        int length = input.readInt();
        ByteBuffer bytes = view(input.getBuffer(), input.position(), length);
        input.setPosition(input.position() + length);
        return bytes;
    }
}
