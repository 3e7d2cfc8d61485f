package org.mosaig.io.wiring;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.mosaig.util.BadInputException;
import org.mosaig.util.text.Phrases;
import org.mosaig.util.text.TextSource;
import org.mosaig.util.text.Utf8;

/**
 * Which of a file's models is the circuit.
 *
 * @param others the models that might as well have been meant; none unless the choice is a guess
 */
record TopChoice(Definition top, List<Definition> others) {
    /** The model that the user names, or else the one marked as the top, or else the first that no other uses. A test bench, which has no ports, does not count beside other logic. */
    static TopChoice of(Map<String, Definition> definitions, String wanted, TextSource source) {
        List<Definition> all = List.copyOf(definitions.values());
        boolean hasNames = all.size() > 1 || !all.get(0).name().isEmpty();
        if (!wanted.isEmpty() && hasNames) {
            Definition named = definitions.get(wanted);
            if (named == null) {
                throw new BadInputException(source.name() + ": --top asks for " + Utf8.quote(wanted)
                        + ", but the file defines only "
                        + Phrases.some(all.size(), i -> Utf8.quote(all.get(i).name())));
            }
            return new TopChoice(named, List.of());
        }
        List<Definition> candidates =
                all.stream().filter(Definition::isMarkedTop).toList();
        if (candidates.isEmpty()) {
            Set<String> used = new HashSet<>();
            boolean hasDesign = all.stream()
                    .anyMatch(definition -> definition.hasPorts() && definition.kind() != Definition.Kind.STUB);
            List<Definition> designs = all.stream()
                    .filter(definition ->
                            definition.hasPorts() || definition.uses().isEmpty() || !hasDesign)
                    .toList();
            designs.forEach(definition -> used.addAll(definition.uses()));
            candidates = designs.stream()
                    .filter(definition ->
                            !used.contains(definition.name()) && definition.kind() != Definition.Kind.STUB)
                    .toList();
        }
        Definition top = candidates.stream()
                .filter(definition -> !isUnreadableCell(definition))
                .findFirst()
                .orElse(candidates.isEmpty() ? all.get(0) : candidates.get(0));
        return new TopChoice(
                top,
                candidates.stream()
                        .filter(other -> !other.name().equals(top.name()))
                        .toList());
    }

    /** A behavioural model of a cell that the design happens not to use must not stand in the way. */
    private static boolean isUnreadableCell(Definition definition) {
        return definition.kind() == Definition.Kind.UNREADABLE
                && definition.uses().isEmpty();
    }

    void warnIfGuessed(TextSource source, Consumer<String> warnings) {
        if (!others.isEmpty()) {
            Definition other = others.get(0);
            warnings.accept(source.at(
                    other.line(),
                    "nothing uses " + Utf8.quote(other.name())
                            + ", so it is left out; the circuit is " + Utf8.quote(top.name())
                            + (top.line() <= other.line() ? ", which comes first" : ", the first that can be read")
                            + "; --top chooses another"));
        }
    }
}
