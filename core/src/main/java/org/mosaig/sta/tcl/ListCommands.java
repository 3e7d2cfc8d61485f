package org.mosaig.sta.tcl;

import static org.mosaig.sta.tcl.Interpreter.ANY;
import static org.mosaig.sta.tcl.TclNumbers.index;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The commands on lists. */
final class ListCommands {
    private static final Pattern DIGITS = Pattern.compile("0*(\\d+)");

    private static final Set<String> SEARCHES = Set.of(
            "-exact",
            "-glob",
            "-regexp",
            "-all",
            "-inline",
            "-not",
            "-nocase",
            "-sorted",
            "-ascii",
            "-integer",
            "-real");

    private static final Set<String> ORDERS =
            Set.of("-ascii", "-dictionary", "-integer", "-real", "-increasing", "-decreasing", "-unique", "-nocase");

    private final Interpreter tcl;

    ListCommands(Interpreter tcl) {
        this.tcl = tcl;
    }

    void define() {
        tcl.define("list", 0, ANY, TclValue::list);
        tcl.define("concat", 0, ANY, ListCommands::concat);
        tcl.defineLight(
                "llength", 1, 1, words -> TclValue.of(elements(words.get(0)).size()));
        tcl.defineLight("lindex", 1, ANY, words -> element(words.get(0), words.subList(1, words.size())));
        tcl.define("lrange", 3, 3, words -> {
            List<TclValue> list = words.get(0).elements();
            int first = Math.max(0, index(words.get(1), list.size() - 1));
            return TclValue.list(list.subList(first, end(words.get(2), first, list.size())));
        });
        tcl.define("linsert", 2, ANY, words -> {
            List<TclValue> list = words.get(0).elements();
            int first = Math.min(list.size(), Math.max(0, index(words.get(1), list.size())));
            return replaced(list, first, first, words.subList(2, words.size()));
        });
        tcl.define("lreplace", 3, ANY, words -> {
            List<TclValue> list = words.get(0).elements();
            int first = Math.max(0, index(words.get(1), list.size() - 1));
            return replaced(list, first, end(words.get(2), first, list.size()), words.subList(3, words.size()));
        });
        tcl.define("lset", 3, 3, this::set);
        tcl.define("lreverse", 1, 1, words -> {
            List<TclValue> list = new ArrayList<>(words.get(0).elements());
            Collections.reverse(list);
            return TclValue.list(list);
        });
        tcl.define("lrepeat", 1, ANY, this::repeat);
        tcl.define("lsearch", 2, ANY, this::search);
        tcl.define("lsort", 1, ANY, this::sort);
        tcl.define("join", 1, 2, words -> {
            String between = words.size() == 1 ? " " : words.get(1).text();
            tcl.reserve((long) between.length() * words.get(0).elements().size());
            return TclValue.of(
                    words.get(0).elements().stream().map(TclValue::text).collect(Collectors.joining(between)));
        });
        tcl.define(
                "split",
                1,
                2,
                words -> split(
                        words.get(0).text(),
                        words.size() == 1 ? " \t\n\r" : words.get(1).text()));
    }

    /** A list that has been read before costs nothing. */
    private List<TclValue> elements(TclValue list) {
        tcl.spend(list.isList() || list.endsItsBuffer(true) ? 0 : list.size() / 2);
        return list.elements();
    }

    /** The place after the last of a range, which is empty if it ends before it starts. */
    static int end(TclValue last, int first, int size) {
        return Math.max(first, Math.min(size, index(last, size - 1) + 1));
    }

    static TclValue concat(List<TclValue> words) {
        if (words.stream().allMatch(TclValue::isList)) {
            return TclValue.list(
                    words.stream().flatMap(word -> word.elements().stream()).toList());
        }
        return TclValue.of(words.stream()
                .map(word -> word.text().strip().endsWith("\\")
                        ? word.text().stripLeading()
                        : word.text().strip())
                .filter(text -> !text.isEmpty())
                .collect(Collectors.joining(" ")));
    }

    private TclValue element(TclValue list, List<TclValue> indices) {
        TclValue value = list;
        for (TclValue place : indices.size() == 1 ? indices.get(0).elements() : indices) {
            List<TclValue> elements = elements(value);
            int at = index(tcl.read(place), elements.size() - 1);
            value = at >= 0 && at < elements.size() ? elements.get(at) : TclValue.EMPTY;
        }
        return value;
    }

    private static TclValue replaced(List<TclValue> list, int first, int end, List<TclValue> others) {
        return TclValue.list(list.subList(0, first)).plusElements(others).plusElements(list.subList(end, list.size()));
    }

    private TclValue set(List<TclValue> words) {
        List<TclValue> list = tcl.variables().get(words.get(0).text()).elements();
        int at = index(words.get(1), list.size() - 1);
        if (at < 0) {
            throw new TclError("the index of lset is outside the list");
        }
        return tcl.variables()
                .set(words.get(0).text(), replaced(list, at, Math.min(at + 1, list.size()), words.subList(2, 3)));
    }

    private TclValue repeat(List<TclValue> words) {
        List<TclValue> list = new ArrayList<>();
        for (long left = TclNumbers.whole(words.get(0)); left > 0; left--) {
            tcl.spend(words.size());
            list.addAll(words.subList(1, words.size()));
        }
        return TclValue.list(list);
    }

    private TclValue search(List<TclValue> words) {
        Switches options = Switches.of("lsearch", words, 2, SEARCHES, Set.of("-start", "-index"));
        List<TclValue> list = options.rest().get(0).elements();
        TclValue wanted = options.rest().get(1);
        Predicate<String> test =
                TclPatterns.test(tcl, wanted.text(), options, options.has("-sorted") ? "-exact" : "-glob");
        List<TclValue> found = new ArrayList<>();
        int start = Math.max(0, index(options.value("-start", 0), list.size() - 1));
        for (int at = start; at < list.size() && (found.isEmpty() || options.has("-all")); at++) {
            TclValue key = key(list.get(at), options);
            boolean isMet = isNumeric(options) ? TclMath.compare(key, wanted) == 0 : test.test(key.text());
            if (isMet != options.has("-not")) {
                found.add(options.has("-inline") ? list.get(at) : TclValue.of(at));
            }
        }
        if (options.has("-all") || (found.isEmpty() && options.has("-inline"))) {
            return TclValue.list(found);
        }
        return found.isEmpty() ? TclValue.of(-1) : found.get(0);
    }

    private static boolean isNumeric(Switches options) {
        return options.has("-integer") || options.has("-real");
    }

    private TclValue key(TclValue element, Switches options) {
        return options.has("-index") ? element(element, List.of(options.value("-index", 0))) : element;
    }

    private TclValue sort(List<TclValue> words) {
        Switches options = Switches.of("lsort", words, 1, ORDERS, Set.of("-index"));
        Comparator<TclValue> keys;
        if (isNumeric(options)) {
            keys = Comparator.comparingDouble(key -> TclNumbers.number(key).doubleValue());
        } else if (options.has("-dictionary")) {
            keys = Comparator.comparing((TclValue key) -> byNumbers(key.text()), String.CASE_INSENSITIVE_ORDER)
                    .thenComparing(TclValue::text);
        } else {
            keys = Comparator.comparing(
                    TclValue::text, options.has("-nocase") ? String.CASE_INSENSITIVE_ORDER : String::compareTo);
        }
        Comparator<TclValue> rising = Comparator.comparing(element -> tcl.read(key(element, options)), keys);
        List<TclValue> sorted = new ArrayList<>();
        options.rest().get(0).elements().stream()
                .sorted(options.has("-decreasing") ? rising.reversed() : rising)
                .forEach(element -> {
                    if (options.has("-unique")
                            && !sorted.isEmpty()
                            && rising.compare(sorted.get(sorted.size() - 1), element) == 0) {
                        sorted.remove(sorted.size() - 1);
                    }
                    sorted.add(element);
                });
        return TclValue.list(sorted);
    }

    /** The text with the length of each number before it, so that 9 comes before 10. */
    private static String byNumbers(String text) {
        Matcher numbers = DIGITS.matcher(text);
        return numbers.replaceAll(number -> "0" + Math.min(number.group(1).length(), 9) + number.group(1));
    }

    private TclValue split(String text, String separators) {
        List<TclValue> parts = new ArrayList<>();
        tcl.reserve((long) text.length() * (1 + separators.length() / 16));
        int start = 0;
        for (int at = 0; at < text.length(); at++) {
            if (separators.isEmpty() || separators.indexOf(text.charAt(at)) >= 0) {
                tcl.spend(4);
                parts.add(TclValue.of(text.substring(start, separators.isEmpty() ? at + 1 : at)));
                start = at + 1;
            }
        }
        if (!text.isEmpty() && !separators.isEmpty()) {
            parts.add(TclValue.of(text.substring(start)));
        }
        return TclValue.list(parts);
    }
}
