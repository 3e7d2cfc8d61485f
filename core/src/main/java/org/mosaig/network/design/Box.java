package org.mosaig.network.design;

import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * An instance of a black box, such as a memory. Its outputs are inputs of the logic, and its inputs are outputs.
 *
 * @param name empty if the file gave none
 * @param outputNets for each output pin, the name of the net that it drives, or empty
 * @param openPins the pins that nothing is connected to; the logic gives 0 to such an input
 * @param sharedNets the output pins that drive the net of an earlier one, as three-state drivers do, each with that
 *     pin's place in {@link Boxes#outputNames()}. The logic reads the net from the earlier pin.
 * @param isKept whether the user wants it as it is, so that not even its drive strength may change
 */
public record Box(
        String name,
        BoxType type,
        List<Parameter> parameters,
        List<String> outputNets,
        Set<String> openPins,
        Map<String, Integer> sharedNets,
        boolean isKept) {
    public Box(
            String name,
            BoxType type,
            List<Parameter> parameters,
            List<String> outputNets,
            Set<String> openPins,
            Map<String, Integer> sharedNets) {
        this(name, type, parameters, outputNets, openPins, sharedNets, false);
    }
}
