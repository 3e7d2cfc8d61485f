package org.mosaig.io.verilog;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.mosaig.network.design.Parameter;
import org.mosaig.network.design.Range;
import org.mosaig.util.text.Utf8;

/** Reads the parameters that a module declares, and puts an instance's values in place of their defaults. */
final class ParameterReader {
    private static final Set<String> INTEGERS = Set.of("integer", "int");
    private static final Set<String> OTHER_TYPES = Set.of("real", "realtime", "time", "string", "logic", "bit", "reg");

    private final Lexer lexer;
    private final Expressions expressions;
    private final Scope scope;
    private final Function<String, Expressions> readerOf;
    private final List<Parameter> given;
    private final List<Parameter> defaults = new ArrayList<>();

    /** {@code readerOf} gives a reader for the text of one of the {@code given} values. */
    ParameterReader(
            Lexer lexer,
            Expressions expressions,
            Scope scope,
            List<Parameter> given,
            Function<String, Expressions> readerOf) {
        this.lexer = lexer;
        this.expressions = expressions;
        this.scope = scope;
        this.given = given;
        this.readerOf = readerOf;
    }

    boolean isAtDeclaration() {
        return lexer.symbol().equals("parameter") || lexer.symbol().equals("localparam");
    }

    /** The parameters that an instance may set, in their order. */
    List<Parameter> defaults() {
        return List.copyOf(defaults);
    }

    /** Reads what follows the # in a module's header. */
    void readHeader() {
        lexer.expect("(");
        while (isAtDeclaration() || lexer.kind() == Lexer.Kind.NAME) {
            if (!readDeclaration()) {
                break;
            }
        }
        lexer.close(")");
    }

    /** Reads one declaration, and tells whether it ended with a comma. */
    boolean readDeclaration() {
        boolean isLocal = isAtDeclaration() && lexer.take().equals("localparam");
        boolean isInteger = INTEGERS.contains(lexer.word());
        if ((isInteger || OTHER_TYPES.contains(lexer.word())) && !lexer.isFollowedBy("=")) {
            lexer.take();
        }
        boolean signed = !lexer.accept("unsigned") && (lexer.accept("signed") || isInteger);
        Range range = isInteger
                ? new Range(Integer.SIZE - 1, 0)
                : lexer.symbol().equals("[") ? expressions.readRange() : null;
        do {
            String name = lexer.take(Lexer.Kind.NAME, "a parameter's name");
            lexer.expect("=");
            Constant value = readValue(expressions, range, signed);
            if (!isLocal) {
                Parameter override = override(name);
                defaults.add(value.asParameter(name));
                value = override == null ? value : readValue(readerOf.apply(override.verilog()), range, signed);
            }
            scope.define(name, range, value);
            if (!lexer.accept(",")) {
                return false;
            }
        } while (lexer.kind() == Lexer.Kind.NAME);
        return true;
    }

    /** Refuses a value that no parameter took. */
    void requireAllUsed() {
        Set<String> names = defaults.stream().map(Parameter::name).collect(Collectors.toSet());
        for (int i = 0; i < given.size(); i++) {
            String name = given.get(i).name();
            if (name.isEmpty() ? i >= defaults.size() : !names.contains(name)) {
                throw lexer.error("the module that ends here has no parameter "
                        + (name.isEmpty() ? "number " + (i + 1) : Utf8.quote(name)));
            }
        }
    }

    private @Nullable Parameter override(String name) {
        int position = defaults.size();
        Parameter byPosition =
                position < given.size() && given.get(position).name().isEmpty() ? given.get(position) : null;
        return given.stream()
                .filter(parameter -> parameter.name().equals(name))
                .findFirst()
                .orElse(byPosition);
    }

    private static Constant readValue(Expressions reader, @Nullable Range range, boolean signed) {
        if (range != null) {
            return reader.readConstant("a parameter's value", (int) Math.min(range.width(), Integer.MAX_VALUE), signed);
        }
        Constant value = reader.readConstant("a parameter's value");
        return signed && !value.signed() ? Constant.of(value.literals(), true, value.onUnknown()) : value;
    }
}
