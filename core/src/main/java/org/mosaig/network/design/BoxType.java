package org.mosaig.network.design;

import java.util.List;
import java.util.Set;

/**
 * What is known of a module without logic, with the widths that one instance's parameters give it.
 *
 * @param inputs the names of its input pins; a bit of a vector is a pin such as {@code address[3]}
 * @param header its ports as Verilog declared them; empty if another format did
 * @param defaults the values of its parameters where an instance gives none
 * @param stub its declaration in Verilog, from {@code module} to {@code endmodule}; empty if another format had it
 * @param inLibrary whether a cell library declares it, so that a netlist need not
 * @param controls the inputs that the library knows as clocks or asynchronous controls
 */
public record BoxType(
        String name,
        List<String> inputs,
        List<String> outputs,
        List<PortDeclaration> header,
        List<Parameter> defaults,
        String stub,
        boolean inLibrary,
        Set<String> controls) {
    /** The type of another library cell with the same pins. */
    public BoxType named(String cell) {
        return new BoxType(cell, inputs, outputs, header, defaults, "", true, controls);
    }

    /** Whether it is a cell without any function, such as a filler, a decap or an antenna diode. */
    public boolean isPhysical() {
        return outputs.isEmpty() && (inLibrary || inputs.isEmpty());
    }
}
