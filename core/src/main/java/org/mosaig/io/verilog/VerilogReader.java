package org.mosaig.io.verilog;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.mosaig.io.wiring.Definition;
import org.mosaig.io.wiring.Elaboration;
import org.mosaig.io.wiring.Model;
import org.mosaig.io.wiring.ReadOptions;
import org.mosaig.network.design.Circuit;
import org.mosaig.util.BadInputException;
import org.mosaig.util.text.TextSource;

/**
 * Reads structural Verilog: modules of assignments, gates, instances, flip-flops and latches.
 *
 * <p>A fault in a module is kept until the circuit turns out to need that module.
 */
public final class VerilogReader {
    private final Lexer lexer;
    private final BitBudget budget;
    private final Consumer<String> warnings;
    private boolean warnedOfUnknown;

    private VerilogReader(TextSource source, Consumer<String> warnings) {
        this.lexer = new Lexer(source);
        this.budget = new BitBudget(source);
        this.warnings = warnings;
    }

    public static Circuit read(TextSource source, ReadOptions options, Consumer<String> warnings) {
        VerilogReader reader = new VerilogReader(source, warnings);
        List<Definition> modules = new ArrayList<>();
        do {
            modules.add(reader.readDefinition());
        } while (reader.lexer.kind() != Lexer.Kind.END);
        return Elaboration.of(modules, options, true, source, warnings);
    }

    private Definition readDefinition() {
        Attributes attributes = lexer.attributes();
        int line = lexer.line();
        if (lexer.word().equals("primitive")) {
            BadInputException fault = lexer.unexpected("'module'");
            lexer.take();
            String name = lexer.take(Lexer.Kind.NAME, "the primitive's name");
            lexer.skipPast("endprimitive");
            return Definition.unreadable(name, line, false, true, Set.of(), fault);
        }
        if (!lexer.accept("macromodule")) {
            lexer.expect("module");
        }
        String name = lexer.take(Lexer.Kind.NAME, "the module's name");
        Definition definition = readModule(name, attributes);
        if (lexer.accept("endmodule") && lexer.accept(":")) {
            lexer.take(Lexer.Kind.NAME, "the module's name");
        }
        return definition;
    }

    private Definition readModule(String name, Attributes attributes) {
        int line = lexer.line();
        boolean isBlackBox = attributes.marksBlackBox();
        lexer.transcript().restart(line);
        ModuleReader reader = new ModuleReader(name, lexer, budget, List.of(), this::warnOfUnknown);
        Model plain;
        try {
            plain = reader.read(isBlackBox);
        } catch (BadInputException later) {
            BadInputException fault = reader.firstFault(later, isBlackBox);
            Set<String> uses = skipModule(fault);
            reader.instances().forEach(instance -> uses.add(instance.model()));
            return Definition.unreadable(name, line, attributes.marksTop(), reader.mayHavePorts(), uses, fault);
        }
        String text = lexer.transcript().isWhole() ? lexer.transcript().from(0) + " endmodule" : "";
        return Definition.of(plain, attributes.marksTop(), given -> {
            if (given.isEmpty()) {
                return plain;
            }
            if (text.isEmpty()) {
                throw lexer.source()
                        .error(
                                line,
                                "a module whose parameters are set is past the limit of " + Transcript.LONGEST
                                        + " characters");
            }
            // A black box of many ports is read again for each of its instances, so this is charged lightly.
            budget.spend(1 + text.length() / 16);
            return new ModuleReader(name, lexer.over(text, line), budget, given, this::warnOfUnknown).read(isBlackBox);
        });
    }

    /** Skips the rest of a module with a fault, and returns the names that look like the types of instances there. */
    private Set<String> skipModule(BadInputException fault) {
        Set<String> types = new HashSet<>();
        String[] names = {"", ""};
        try {
            while (!lexer.symbol().equals("endmodule") && !lexer.symbol().equals("module")) {
                String type = lexer.symbol().equals("#")
                        ? names[1]
                        : lexer.symbol().equals("(") && !names[1].isEmpty() ? names[0] : "";
                if (Identifiers.isPlain(type)) {
                    types.add(type);
                }
                names[0] = names[1];
                names[1] = lexer.kind() == Lexer.Kind.NAME ? lexer.word() : "";
                lexer.skip();
            }
        } catch (BadInputException unskippable) {
            fault.addSuppressed(unskippable);
            throw fault;
        }
        return types;
    }

    private void warnOfUnknown(int line) {
        if (!warnedOfUnknown) {
            warnedOfUnknown = true;
            warnings.accept(lexer.source().at(line, "x is read as 0, here and from here on"));
        }
    }
}
