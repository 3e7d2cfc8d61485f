package org.mosaig.library.read;

import static org.mosaig.library.read.LibertyTokens.END;
import static org.mosaig.library.read.LibertyTokens.WORD;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import org.mosaig.library.LibraryCell;
import org.mosaig.library.Units;
import org.mosaig.library.WireLoads;
import org.mosaig.util.BadInputException;
import org.mosaig.util.text.TextSource;
import org.mosaig.util.text.Utf8;

/**
 * Reads the groups and attributes of a Liberty file. Groups that we have no use for, such as the current waveforms that
 * make up most of a large library, are passed over by their braces. One cell at a time is held as text.
 */
final class LibertyReader {
    /** Libraries nest five deep. The limit keeps the recursion shallow. */
    private static final int DEEPEST_NESTING = 32;

    private static final Set<String> KEPT = Set.of(String.join(
                    " ",
                    "library lu_table_template power_lut_template type cell pin bus bundle pg_pin leakage_power",
                    "ff ff_bank latch latch_bank statetable timing internal_power power rise_power fall_power",
                    "cell_rise cell_fall rise_transition fall_transition rise_constraint fall_constraint",
                    "wire_load wire_load_selection operating_conditions")
            .split(" "));

    /**
     * What one file holds.
     *
     * @param flaws for each cell that is left out, why
     */
    record Contents(List<LibraryCell> cells, Units units, WireLoads wireLoads, List<BadInputException> flaws) {}

    private final LibraryLoader.Includes includes;
    private final List<BadInputException> flaws = new ArrayList<>();
    private LibertyTokens tokens;
    private int includeDepth;
    private final List<LibraryCell> cells = new ArrayList<>();
    private @Nullable LibertyHeader header;

    private LibertyReader(TextSource source, LibraryLoader.Includes includes) {
        this.includes = includes;
        tokens = new LibertyTokens(source);
    }

    static Contents read(TextSource source, LibraryLoader.Includes includes) {
        return new LibertyReader(source, includes).libraries();
    }

    /** Files that were joined end to end hold several libraries. */
    private Contents libraries() {
        Units first = null;
        WireLoads wireLoads = WireLoads.NONE;
        do {
            int line = tokens.line();
            if (tokens.kind() != WORD || !tokens.text().equals("library")) {
                throw tokens.unexpected("'library (NAME) {'");
            }
            tokens.advance();
            expect('(');
            LibertyGroup library = new LibertyGroup("library", arguments(), line);
            expect('{');
            header = null;
            body(library, 1);
            WireLoads own = LibertyWires.of(library, header(library));
            wireLoads = first == null ? own : wireLoads.plus(own);
            first = first == null ? header(library).units() : first;
            tokens.take(';');
        } while (tokens.kind() != END);
        return new Contents(cells, first, wireLoads, flaws);
    }

    private LibertyHeader header(LibertyGroup library) {
        if (header == null) {
            header = new LibertyHeader(library, () -> tokens);
        }
        return header;
    }

    private void body(LibertyGroup group, int depth) {
        if (depth > DEEPEST_NESTING) {
            throw tokens.error(group.line(), "groups are nested more than " + DEEPEST_NESTING + " deep");
        }
        while (!tokens.take('}')) {
            if (tokens.kind() == WORD) {
                statement(group, depth);
            } else if (!tokens.take(';')) {
                throw tokens.unexpected("an attribute, a group or the '}' of line " + group.line());
            }
        }
    }

    private void statement(LibertyGroup parent, int depth) {
        String name = tokens.text();
        int line = tokens.line();
        tokens.advance();
        List<String> values;
        if (tokens.take(':')) {
            values = List.of(value(name));
        } else if (tokens.take('(')) {
            values = arguments();
            if (tokens.take('{')) {
                group(parent, new LibertyGroup(name, values, line), depth);
                return;
            }
        } else {
            throw tokens.unexpected("':' or '(' after " + Utf8.quote(name));
        }
        if (name.equals("include_file")) {
            include(String.join("", values), line, parent, depth);
        } else if (LibertyWires.REPEATED.contains(name) && !values.isEmpty()) {
            parent.groups().add(new LibertyGroup(name, values, line));
        } else if (!values.isEmpty()) {
            parent.attributes().put(name, new LibertyGroup.Attribute(name, values, line));
        }
    }

    /** The file's statements count as the group's own. */
    private void include(String file, int line, LibertyGroup parent, int depth) {
        LibertyTokens outer = tokens;
        if (++includeDepth > DEEPEST_NESTING) {
            throw outer.error(
                    line, "include_file is nested more than " + DEEPEST_NESTING + " deep; a file may include itself");
        }
        boolean isFound = includes.read(outer.source().name(), file, source -> {
            tokens = new LibertyTokens(source);
            while (tokens.kind() != END) {
                if (tokens.kind() == WORD) {
                    statement(parent, depth);
                } else if (!tokens.take(';')) {
                    throw tokens.unexpected("an attribute or a group");
                }
            }
        });
        if (!isFound) {
            throw outer.error(line, "include_file names " + Utf8.quote(file) + ", which is missing or empty");
        }
        tokens = outer;
        includeDepth--;
    }

    private void group(LibertyGroup parent, LibertyGroup group, int depth) {
        if (!KEPT.contains(group.type())) {
            skipBody(group);
        } else if (!group.type().equals("cell")) {
            body(group, depth + 1);
            parent.groups().add(group);
        } else if (depth > 1) {
            throw tokens.error(group.line(), "another cell starts before this one ends; a '}' is missing");
        } else {
            LibertyHeader library = header(parent);
            tokens.enterCell(group.name());
            body(group, depth + 1);
            try {
                cells.add(LibertyCells.convert(group, library));
            } catch (BadInputException flaw) {
                flaws.add(flaw);
            }
            tokens.enterCell("");
        }
    }

    private void skipBody(LibertyGroup group) {
        for (long open = 1; open > 0; tokens.advance()) {
            switch (tokens.kind()) {
                case '{' -> open++;
                case '}' -> open--;
                case END -> throw tokens.unexpected("the '}' of line " + group.line());
                default -> {}
            }
        }
    }

    /** A value may be an expression without quotes, and may end with its line instead of a semicolon. */
    private String value(String name) {
        if (tokens.kind() != WORD && tokens.kind() != '(') {
            throw tokens.unexpected("the value of " + Utf8.quote(name));
        }
        StringJoiner value = new StringJoiner(" ");
        do {
            value.add(tokens.text());
            tokens.advance();
        } while (!tokens.startsLine() && (tokens.kind() == WORD || tokens.kind() == '(' || tokens.kind() == ')'));
        return value.toString().strip();
    }

    private List<String> arguments() {
        List<String> values = new ArrayList<>();
        while (!tokens.take(')')) {
            if (tokens.kind() == WORD) {
                values.add(tokens.text().strip());
            } else if (tokens.kind() != ',' && tokens.kind() != ':') {
                throw tokens.unexpected("')'");
            }
            tokens.advance();
        }
        return values;
    }

    private void expect(char symbol) {
        if (!tokens.take(symbol)) {
            throw tokens.unexpected("'" + symbol + "'");
        }
    }
}
