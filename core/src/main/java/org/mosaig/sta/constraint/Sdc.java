package org.mosaig.sta.constraint;

import java.util.List;

/**
 * The constraints of a whole design. Times are in ns, capacitances in pF and resistances in kΩ.
 *
 * <p>Every object of the design has become the number of a pin, and a port is a pin too. So a table from pins to pins
 * is all that it takes to carry the constraints to another netlist of the same design.
 *
 * @param exceptions in the order of the file
 */
public record Sdc(
        Clocking clocking,
        List<PortDelay> inputDelays,
        List<PortDelay> outputDelays,
        List<PathException> exceptions,
        Disabled disabled,
        Derates derates,
        Environment environment,
        DesignRules rules) {
    public static final Sdc NONE = new Sdc(
            Clocking.NONE,
            List.of(),
            List.of(),
            List.of(),
            Disabled.NONE,
            Derates.NONE,
            Environment.NONE,
            DesignRules.NONE);

    public List<SdcClock> clocks() {
        return clocking.clocks();
    }

    /** With the model of {@code --wire-load} in place of the file's. */
    public Sdc withWireLoad(String name) {
        return new Sdc(
                clocking,
                inputDelays,
                outputDelays,
                exceptions,
                disabled,
                derates,
                environment.withWireLoad(name),
                rules);
    }
}
