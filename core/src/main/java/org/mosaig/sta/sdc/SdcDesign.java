package org.mosaig.sta.sdc;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.mosaig.library.CellLibrary;
import org.mosaig.network.design.Flattened.NamedNet;
import org.mosaig.network.design.Flattened.Role;
import org.mosaig.network.flat.FlatDesign;

/**
 * What constraints can name. An instance without a name stands for plain logic, and no query finds it.
 *
 * @param modules the module of each instance that was flattened, by its path
 * @param nets for each name of a net, its number in {@code flat}, unless plain logic drives it
 * @param staysHierarchical whether the netlist that is timed has the modules, so that a wildcard stays on its level
 */
public record SdcDesign(
        FlatDesign flat,
        CellLibrary library,
        Map<String, String> modules,
        Supplier<Map<String, NamedNet>> nets,
        boolean staysHierarchical) {
    /** A design without modules. */
    public static SdcDesign of(FlatDesign flat, CellLibrary library) {
        Supplier<Map<String, NamedNet>> nets = () -> {
            Map<String, NamedNet> named = new LinkedHashMap<>();
            for (int net = 0; net < flat.netCount(); net++) {
                if (flat.netPinCount(net) > 0) {
                    named.putIfAbsent(flat.netName(net), new NamedNet(net, Role.INNER));
                }
            }
            return named;
        };
        return new SdcDesign(flat, library, Map.of(), nets, false);
    }
}
