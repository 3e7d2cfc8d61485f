package org.mosaig.io.wiring;

import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.mosaig.network.design.Parameter;
import org.mosaig.util.BadInputException;

/**
 * A model or module as the file defines it.
 *
 * @param isMarkedTop whether it has the attribute {@code top}
 * @param hasPorts false for a test bench
 * @param uses the names of the models that it instantiates
 * @param models gives its model for an instance's parameters, or throws the fault that makes it unreadable
 */
public record Definition(
        String name,
        int line,
        Kind kind,
        boolean isMarkedTop,
        boolean hasPorts,
        Set<String> uses,
        Function<List<Parameter>, Model> models) {

    /** How much of it is known. */
    public enum Kind {
        LOGIC,
        STUB,
        /** Its text has a fault, which matters only if the circuit needs it. */
        UNREADABLE
    }

    /** A model that parameters do not change. */
    public static Definition of(Model model) {
        return of(model, false, parameters -> model);
    }

    /** {@code plain} is the model with the defaults of its parameters. */
    public static Definition of(Model plain, boolean isMarkedTop, Function<List<Parameter>, Model> models) {
        Set<String> uses = plain.instances().stream().map(Instance::model).collect(Collectors.toSet());
        Kind kind = plain.boxType() == null ? Kind.LOGIC : Kind.STUB;
        return new Definition(
                plain.name(), plain.line(), kind, isMarkedTop, !plain.ports().isEmpty(), uses, models);
    }

    public static Definition unreadable(
            String name, int line, boolean isMarkedTop, boolean hasPorts, Set<String> uses, BadInputException fault) {
        return new Definition(name, line, Kind.UNREADABLE, isMarkedTop, hasPorts, uses, parameters -> {
            throw fault;
        });
    }
}
