package org.mosaig.teach.explain;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.mosaig.logic.aig.Aig;
import org.mosaig.logic.aig.AigBuilder;
import org.mosaig.logic.aig.Literal;
import org.mosaig.network.design.Circuit;

/**
 * A function to explain.
 *
 * @param aig its gates, with one output and an input for each variable
 * @param names what each variable is called in an expression: a letter with optional digits
 * @param ports the name that each variable has in its source
 * @param writtenLiterals how many literals the expression had, if it was one
 */
public record Subject(Aig aig, List<String> names, List<String> ports, OptionalInt writtenLiterals) {
    /** The function of an expression; a syntax error is a {@link org.mosaig.util.BadInputException}. */
    public static Subject parse(String expression) {
        return new ExpressionParser(expression).parse();
    }

    /** One output of a circuit, over the inputs in its cone. If their names are no variables, input n is xn. */
    public static Subject of(Circuit circuit, int output) {
        Aig cone = AigBuilder.strash(circuit.logic().withOutputs(circuit.logic().output(output)));
        int[] references = cone.referenceCounts();
        int[] read = IntStream.range(0, cone.inputCount())
                .filter(input -> references[Literal.node(Aig.input(input))] > 0)
                .toArray();
        int[] inputs = new int[cone.inputCount()];
        List<String> ports = new ArrayList<>();
        for (int input : read) {
            inputs[input] = Aig.input(ports.size());
            ports.add(circuit.ports().inputName(input));
        }
        AigBuilder builder = new AigBuilder(read.length, cone.gateCount());
        builder.addOutput(builder.copy(cone, inputs)[0]);
        boolean usable = ports.stream()
                        .distinct()
                        .filter(ExpressionParser.VARIABLE.asMatchPredicate())
                        .count()
                == ports.size();
        List<String> names = usable
                ? ports
                : IntStream.of(read).mapToObj(input -> "x" + input).toList();
        return new Subject(builder.build(), names, ports, OptionalInt.empty());
    }
}
