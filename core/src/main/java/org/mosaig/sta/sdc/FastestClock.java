package org.mosaig.sta.sdc;

import java.util.List;
import org.mosaig.sta.tcl.Interpreter;
import org.mosaig.sta.tcl.TclError;
import org.mosaig.sta.tcl.TclHost;
import org.mosaig.sta.tcl.TclNumbers;
import org.mosaig.sta.tcl.TclValue;
import org.mosaig.util.BadInputException;
import org.mosaig.util.text.TextSource;

/** Runs a file of constraints without its design, for the one figure that needs no names: the shortest period. */
public final class FastestClock {
    private static final List<String> QUERIES =
            List.of("get_ports", "get_port", "get_pins", "get_pin", "get_nets", "get_net", "get_clocks", "get_clock");

    private double period = Double.POSITIVE_INFINITY;
    private double multiple = 1;

    private FastestClock() {}

    /** In the file's own unit. A clock that multiplies another is taken to multiply the fastest. */
    public static double period(TextSource source, TclHost host) {
        FastestClock clocks = new FastestClock();
        Interpreter tcl = new Interpreter(host, passedOver -> {});
        QUERIES.forEach(query -> tcl.define(query, 0, Interpreter.ANY, words -> TclValue.of(query)));
        tcl.define("create_clock", 0, Interpreter.ANY, words -> {
            clocks.period = Math.min(clocks.period, option(words, "-period", clocks.period));
            return TclValue.EMPTY;
        });
        tcl.define("create_generated_clock", 0, Interpreter.ANY, words -> {
            clocks.multiple = Math.max(clocks.multiple, option(words, "-multiply_by", 1));
            return TclValue.EMPTY;
        });
        tcl.run(source);
        if (Double.isInfinite(clocks.period)) {
            throw new BadInputException(
                    source.name() + ": found no create_clock with a -period; give --period instead");
        }
        return clocks.period / clocks.multiple;
    }

    /** The number after a switch, whose name may be cut short. */
    private static double option(List<TclValue> words, String name, double otherwise) {
        for (int i = 0; i + 1 < words.size(); i++) {
            String word = words.get(i).text();
            if (word.length() > 1 && name.startsWith(word)) {
                String value = words.get(i + 1).text().strip();
                if (!TclNumbers.isDecimal(value) || Double.parseDouble(value) <= 0) {
                    throw new TclError(name + " needs a number above 0");
                }
                return Double.parseDouble(value);
            }
        }
        return otherwise;
    }
}
