package org.mosaig.proof.cec;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mosaig.logic.aig.Literal;
import org.mosaig.network.design.Box;
import org.mosaig.network.design.BoxType;
import org.mosaig.network.design.Boxes;
import org.mosaig.network.design.Parameter;
import org.mosaig.network.design.Ports;
import org.mosaig.util.BadInputException;
import org.mosaig.util.text.Utf8;

/**
 * Pairs the black boxes of two circuits: by name if both have the same names, and otherwise in their order within each
 * type. Two boxes of one type and with equal parameters give equal outputs if their inputs are equal. Cells without
 * any function, such as fillers and diodes, are passed over.
 */
record BoxMatch(Ports first, String firstName, Ports second, String secondName) {
    /**
     * Pairs all boxes.
     *
     * @param inputs gets, for each box output of the second circuit's logic, its position in the first's
     * @param observations gets the boxes' inputs
     * @param differences gets the parameters that differ
     */
    void pair(boolean usesNames, int[] inputs, List<Observation> observations, List<String> differences) {
        List<Box> mine = first.boxes().list();
        List<Box> theirs = second.boxes().list();
        Set<String> physical = Stream.concat(mine.stream(), theirs.stream())
                .map(Box::type)
                .filter(BoxType::isPhysical)
                .map(BoxType::name)
                .collect(Collectors.toSet());
        Predicate<Box> counts = box ->
                !physical.contains(box.type().name()) || !box.type().outputs().isEmpty();
        Set<String> names = names(mine, counts);
        boolean byName = usesNames
                && names.size() == mine.stream().filter(counts).count()
                && !names.contains("")
                && names.equals(names(theirs, counts));
        Function<Box, List<String>> key = box -> List.of(box.type().name(), byName ? dotted(box.name()) : "");
        Map<List<String>, Deque<Integer>> waiting = new LinkedHashMap<>();
        for (int box = 0; box < theirs.size(); box++) {
            if (counts.test(theirs.get(box))) {
                waiting.computeIfAbsent(key.apply(theirs.get(box)), absent -> new ArrayDeque<>())
                        .add(box);
            }
        }
        for (int box = 0; box < mine.size(); box++) {
            if (!counts.test(mine.get(box))) {
                continue;
            }
            Deque<Integer> partners = waiting.get(key.apply(mine.get(box)));
            if (partners == null || partners.isEmpty()) {
                throw unpaired(first.boxes(), box, firstName, secondName);
            }
            int partner = partners.remove();
            compareParameters(box, partner, differences);
            pairOutputs(box, partner, inputs);
            pairInputs(box, partner, observations);
        }
        waiting.values().stream().flatMap(Deque::stream).findFirst().ifPresent(box -> {
            throw unpaired(second.boxes(), box, secondName, firstName);
        });
        pairSharedNets(inputs, differences);
    }

    /** A path as it is written without constraints, so that a result pairs with its source either way. */
    static String dotted(String path) {
        return path.replace('/', '.');
    }

    /** The logic reads a net with several drivers from the first of them, which may be another in each circuit. */
    private void pairSharedNets(int[] inputs, List<String> differences) {
        Map<Integer, Integer> myNets = new HashMap<>();
        Map<Integer, Integer> theirNets = new HashMap<>();
        for (int position = second.firstBoxOutput(); position < inputs.length; position++) {
            if (inputs[position] >= 0) {
                int mine = first.boxes().firstDriver(inputs[position] - first.firstBoxOutput());
                int theirs = second.boxes().firstDriver(position - second.firstBoxOutput());
                if (myNets.computeIfAbsent(theirs, net -> mine) != mine
                        || theirNets.computeIfAbsent(mine, net -> theirs) != theirs) {
                    differences.add(
                            "the net " + Utf8.quote(first.boxes().outputNames().get(mine))
                                    + " has different drivers in " + firstName + " and " + secondName);
                }
                inputs[position] = first.firstBoxOutput() + mine;
            }
        }
    }

    /** A default that only one file declares is no difference, since the other's instance takes it too. */
    private void compareParameters(int box, int partner, List<String> differences) {
        Box mine = first.boxes().list().get(box);
        Box theirs = second.boxes().list().get(partner);
        Map<String, String> myValues = values(mine, theirs.type());
        Map<String, String> theirValues = values(theirs, mine.type());
        Stream.concat(mine.parameters().stream(), theirs.parameters().stream())
                .map(Parameter::name)
                .filter(name -> !Objects.equals(myValues.get(name), theirValues.get(name)))
                .findFirst()
                .ifPresent(name -> differences.add("the black box "
                        + Utf8.quote(first.boxes().name(box)) + " has different values of the parameter "
                        + Utf8.quote(name) + " in " + firstName + " and " + secondName));
    }

    private static Map<String, String> values(Box box, BoxType otherType) {
        Map<String, String> values = new HashMap<>();
        Stream.of(otherType.defaults(), box.type().defaults(), box.parameters())
                .flatMap(List::stream)
                .forEach(parameter -> values.put(parameter.name(), parameter.value()));
        return values;
    }

    private void pairOutputs(int box, int partner, int[] inputs) {
        Box theirs = second.boxes().list().get(partner);
        Map<String, Integer> mine = positions(
                first.boxes().list().get(box).type().outputs(),
                first.firstBoxOutput() + first.boxes().firstOutput(box));
        positions(
                        theirs.type().outputs(),
                        second.firstBoxOutput() + second.boxes().firstOutput(partner))
                .forEach((pin, position) -> {
                    if (!mine.containsKey(pin) && !theirs.openPins().contains(pin)) {
                        throw PortMatch.incomparable(
                                "the black box " + Utf8.quote(first.boxes().name(box)) + " has no output "
                                        + Utf8.quote(pin) + " in " + firstName);
                    }
                    inputs[position] = mine.getOrDefault(pin, -1);
                });
    }

    /** A pin that only one circuit's type has is open in the other, and so 0. */
    private void pairInputs(int box, int partner, List<Observation> observations) {
        Map<String, Integer> mine = positions(
                first.boxes().list().get(box).type().inputs(),
                first.firstBoxInput() + first.boxes().firstInput(box));
        Map<String, Integer> theirs = positions(
                second.boxes().list().get(partner).type().inputs(),
                second.firstBoxInput() + second.boxes().firstInput(partner));
        Stream.concat(mine.keySet().stream(), theirs.keySet().stream())
                .distinct()
                .forEach(pin -> observations.add(
                        new Observation(first.boxes().name(box) + "." + pin, at(mine.get(pin)), at(theirs.get(pin)))));
    }

    private static ToIntFunction<Signals> at(@Nullable Integer position) {
        return signals -> position == null ? Literal.FALSE : signals.output(position);
    }

    private static Map<String, Integer> positions(List<String> pins, int firstPosition) {
        Map<String, Integer> positions = new LinkedHashMap<>();
        for (int pin = 0; pin < pins.size(); pin++) {
            positions.put(pins.get(pin), firstPosition + pin);
        }
        return positions;
    }

    private static Set<String> names(List<Box> boxes, Predicate<Box> counts) {
        return boxes.stream().filter(counts).map(box -> dotted(box.name())).collect(Collectors.toSet());
    }

    private static BadInputException unpaired(Boxes boxes, int box, String owner, String other) {
        return PortMatch.incomparable("the black box " + Utf8.quote(boxes.name(box)) + " of type "
                + Utf8.quote(boxes.list().get(box).type().name()) + " in " + owner + " has no partner in " + other);
    }
}
