package org.mosaig.io.wiring;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.mosaig.io.wiring.Definition.Kind;
import org.mosaig.library.CellLibrary;
import org.mosaig.library.LibraryCell;
import org.mosaig.logic.aig.Literal;
import org.mosaig.network.design.Keeping;
import org.mosaig.network.design.Parameter;
import org.mosaig.network.design.Range;
import org.mosaig.util.BadInputException;
import org.mosaig.util.text.TextSource;
import org.mosaig.util.text.Utf8;

/** Finds the model of each instance, and whether the whole can be flattened. Nothing is expanded to find that out. */
final class Hierarchy {
    private static final int DEEPEST = 1_000;

    /** Nets and gates together. A few kilobytes of nested models can ask for any number. */
    private static final long LARGEST = 250_000_000;

    /** An instance takes about the memory of this many nets. */
    private static final int INSTANCE_SIZE = 10;

    /** The cells that ABC adds to every Liberty library. */
    private static final Map<String, Integer> ABC_CONSTANTS =
            Map.of("_const0_", Literal.FALSE, "_const1_", Literal.TRUE);

    private record Variant(String name, List<Parameter> parameters) {}

    private final TextSource source;
    private final ReadOptions options;
    private final Map<String, Definition> definitions = new LinkedHashMap<>();
    private final Map<Variant, Model> models = new HashMap<>();
    private final Map<Model, List<Binding>> bindings = new HashMap<>();
    private final Map<Model, Long> sizes = new HashMap<>();
    private final Set<String> open = new HashSet<>();

    private boolean hasMarkedInstances;

    Hierarchy(List<Definition> all, ReadOptions options, TextSource source) {
        this.source = source;
        this.options = options;
        for (Definition definition : all) {
            Definition earlier = definitions.get(definition.name());
            if (earlier == null || (earlier.kind() == Kind.STUB && definition.kind() != Kind.STUB)) {
                definitions.put(definition.name(), definition);
            } else if (definition.kind() != Kind.STUB) {
                throw source.error(
                        definition.line(),
                        Utf8.quote(definition.name()) + " is defined twice, first on line " + earlier.line());
            }
        }
    }

    TopChoice chooseTop() {
        return TopChoice.of(definitions, options.top(), source);
    }

    /** The model of the top, with every instance below it bound. */
    Model link(Definition definition) {
        Model top = definition.models().apply(List.of());
        if (top.boxType() != null) {
            throw source.error(top.line(), Utf8.quote(top.name()) + " is a black box: it has ports, but no logic");
        }
        measure(top, 0);
        return top;
    }

    /** The instances of a model below the top, or of the top itself. */
    List<Binding> bindings(Model model) {
        return bindings.getOrDefault(model, List.of());
    }

    boolean keepsCells() {
        return options.keepsCells();
    }

    /** Whether the top has a pad or the like below it, or an instance that the file asks to keep. */
    boolean hasMarkedInstances() {
        return hasMarkedInstances;
    }

    /** The model's size once flattened. The recursion follows the nesting of models, which is limited. */
    private long measure(Model model, int depth) {
        open.add(model.name());
        List<Binding> bound = new ArrayList<>();
        long size = 0;
        for (int index = 0; model.boxType() == null && index < model.instances().size(); index++) {
            Instance instance = model.instances().get(index);
            if (open.contains(instance.model())) {
                throw source.error(
                        instance.line(), Utf8.quote(instance.model()) + " contains itself: a cycle of models");
            }
            if (depth == DEEPEST) {
                throw source.error(instance.line(), "the hierarchy is past the limit of " + DEEPEST + " levels");
            }
            Model child =
                    models.computeIfAbsent(new Variant(instance.model(), instance.parameters()), key -> find(instance));
            hasMarkedInstances |= instance.isMarked() || child.staysFrom() == Keeping.Extent.MARKED;
            Long known = sizes.get(child);
            Range array = instance.array();
            size += ((known != null ? known : measure(child, depth + 1)) + INSTANCE_SIZE)
                    * (array == null ? 1 : array.width());
            if (size + model.wiring().nodeCount() > LARGEST) {
                throw source.error(
                        instance.line(),
                        "flattened, the hierarchy is past the limit of " + LARGEST + " nets and gates");
            }
            bound.addAll(Binding.of(instance, index, child, source));
        }
        size += model.wiring().nodeCount();
        open.remove(model.name());
        bindings.put(model, bound);
        sizes.put(model, size);
        return size;
    }

    /** Logic from the file comes first, then logic from elsewhere, and only then a stub. */
    private Model find(Instance instance) {
        Definition own = definitions.get(instance.model());
        if (own == null || own.kind() != Kind.LOGIC) {
            Model yosysCell = YosysCells.model(instance, source);
            if (yosysCell != null) {
                return yosysCell;
            }
            CellLibrary library = options.library().get().orElse(null);
            LibraryCell cell = library == null ? null : library.definitions().get(instance.model());
            if (cell != null && (cell.isUnderstood() || own == null || own.kind() != Kind.STUB)) {
                return LibraryModels.of(cell, source);
            }
            Integer value = ABC_CONSTANTS.get(instance.model());
            if (own == null && value != null) {
                Model constant = Model.ofCell(instance.model(), source);
                constant.drive(constant.addPin("z", false), value);
                return constant;
            }
            Model filler = own == null && library != null ? LibraryModels.ofFiller(instance, source) : null;
            if (filler != null) {
                return filler;
            }
            if (own == null) {
                throw source.error(
                        instance.line(),
                        Utf8.quote(instance.model()) + " is not defined in the file"
                                + (library == null ? "" : " or in " + library.name()) + ".\n" + instance.advice());
            }
        }
        try {
            return own.models().apply(instance.parameters());
        } catch (BadInputException fault) {
            if (own.kind() == Kind.UNREADABLE) {
                throw fault;
            }
            throw new BadInputException(
                    fault.getMessage() + " (with the parameters of line " + instance.line() + ")", fault);
        }
    }
}
