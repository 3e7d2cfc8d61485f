package org.mosaig.opt.script;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringTokenizer;
import org.mosaig.opt.custom.CustomPasses;
import org.mosaig.util.BadInputException;

/** Reads commands as ABC does: a switch toggles, switches may be joined, and a number may touch its flag. */
final class ScriptParser {
    private ScriptParser() {}

    static List<Step> parse(String text) {
        List<Step> steps = new ArrayList<>();
        for (String command : split(text, ";\r\n")) {
            Deque<String> words = split(command, " \t");
            String name = words.poll();
            if (name != null) {
                parseCommand(name, words, steps);
            }
        }
        return steps;
    }

    private static void parseCommand(String name, Deque<String> arguments, List<Step> steps) {
        String rest = arguments.isEmpty() ? "" : " " + String.join(" ", arguments);
        String expansion = Aliases.all().get(name);
        if (expansion == null) {
            PassKind kind = Passes.named(name).orElseThrow(() -> unknown(name));
            steps.add(new Step(name, values(kind, arguments), name + rest));
        } else if (expansion.contains(";") && !rest.isEmpty()) {
            throw new BadInputException(name + " is a script, and takes no flags:" + rest);
        } else {
            steps.addAll(parse(expansion + rest));
        }
    }

    private static Map<Character, Integer> values(PassKind kind, Deque<String> arguments) {
        Map<Character, Integer> values = new HashMap<>();
        for (Flag flag : kind.flags()) {
            values.put(flag.letter(), flag.usual());
        }
        while (!arguments.isEmpty()) {
            String word = arguments.remove();
            if (word.length() < 2 || word.charAt(0) != '-') {
                throw misuse(kind, "does not take '" + word + "'");
            }
            for (int i = 1; i < word.length(); i++) {
                char letter = word.charAt(i);
                Flag flag = kind.flag(letter).orElseThrow(() -> misuse(kind, "has no flag -" + letter));
                if (flag.takesNumber()) {
                    boolean touches = i + 1 < word.length() || arguments.isEmpty();
                    values.put(letter, number(kind, flag, touches ? word.substring(i + 1) : arguments.remove()));
                    break;
                }
                values.put(letter, 1 - values.getOrDefault(letter, 0));
            }
        }
        return Map.copyOf(values);
    }

    private static int number(PassKind kind, Flag flag, String word) {
        int number = word.matches("\\d{1,9}") ? Integer.parseInt(word) : -1;
        if (number < flag.least() || number > flag.most()) {
            throw misuse(kind, "-" + flag.letter() + " needs a number from " + flag.least() + " to " + flag.most());
        }
        return number;
    }

    private static BadInputException misuse(PassKind kind, String fault) {
        return new BadInputException(kind.name() + " " + fault + "; usage: " + kind.usage());
    }

    private static BadInputException unknown(String name) {
        List<String> names =
                new ArrayList<>(Passes.all().stream().map(PassKind::name).toList());
        names.addAll(CustomPasses.names());
        return new BadInputException("no pass is called '" + name + "'; the passes are " + String.join(", ", names));
    }

    private static Deque<String> split(String text, String separators) {
        Deque<String> parts = new ArrayDeque<>();
        for (StringTokenizer tokens = new StringTokenizer(text, separators); tokens.hasMoreTokens(); ) {
            parts.add(tokens.nextToken());
        }
        return parts;
    }
}
