package org.mosaig.flow.cell;

import java.io.Serial;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;
import org.mosaig.engine.Engine;
import org.mosaig.engine.Shared;
import org.mosaig.library.PackedLibraries;
import org.mosaig.library.TimedLibrary;
import org.mosaig.library.WireLoad;
import org.mosaig.map.MappingObjective;
import org.mosaig.map.cell.CellMapper;

/**
 * Gives tasks their mappers. Those in the driver's JVM share its tables of the library's functions, which take some tenths
 * of a second to fill. Elsewhere the library arrives packed.
 */
final class SharedMapper implements Serializable, AutoCloseable {
    @Serial
    private static final long serialVersionUID = 1;

    private final Shared<int[]> packedLibrary;
    private final WireLoad wires;
    private final transient @Nullable CellMapper local;

    SharedMapper(CellMapper mapper, Engine engine) {
        packedLibrary = engine.share(PackedLibraries.pack(mapper.library().library()));
        wires = mapper.wires();
        local = mapper;
    }

    CellMapper get(MappingObjective objective, long seed) {
        return local != null
                ? local.with(objective, seed)
                : new CellMapper(new TimedLibrary(PackedLibraries.unpack(packedLibrary.get())), wires, objective, seed);
    }

    @Override
    public void close() {
        packedLibrary.close();
    }
}
