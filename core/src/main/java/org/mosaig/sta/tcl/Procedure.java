package org.mosaig.sta.tcl;

import java.util.List;
import org.mosaig.util.text.Utf8;

/** A command that a script has defined. Each parameter is a name, or a name and its default. */
record Procedure(String name, String namespace, List<TclValue> parameters, TclValue body) {
    TclValue call(Interpreter tcl, List<TclValue> arguments) {
        tcl.spend(parameters.size());
        return tcl.variables().inNewFrame(namespace, true, () -> {
            bind(tcl.variables(), arguments);
            try {
                return tcl.evaluate(body);
            } catch (Jump jump) {
                return jump.returned();
            }
        });
    }

    private void bind(Variables variables, List<TclValue> arguments) {
        boolean takesRest = !parameters.isEmpty()
                && parameters.get(parameters.size() - 1).text().equals("args");
        int single = parameters.size() - (takesRest ? 1 : 0);
        for (int at = 0; at < single; at++) {
            List<TclValue> parameter = parameters.get(at).elements();
            if (parameter.size() < (at < arguments.size() ? 1 : 2)) {
                throw new TclError(Utf8.quote(name) + " has too few arguments");
            }
            variables.set(parameter.get(0).text(), at < arguments.size() ? arguments.get(at) : parameter.get(1));
        }
        if (takesRest) {
            variables.set(
                    "args", TclValue.list(arguments.subList(Math.min(single, arguments.size()), arguments.size())));
        } else if (arguments.size() > single) {
            throw new TclError(Utf8.quote(name) + " has too many arguments");
        }
    }
}
