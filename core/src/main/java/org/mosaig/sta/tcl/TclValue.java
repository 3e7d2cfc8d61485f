package org.mosaig.sta.tcl;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A string, which remembers what it was last read as: a number, a list, a script or an expression.
 *
 * <p>It never changes. A longer value may share its buffer, so appending in a loop takes linear time.
 */
public final class TclValue {
    public static final TclValue EMPTY = of("");

    /** The result of a command that was passed over, and of all that is made of it. */
    public static final TclValue UNKNOWN = new TclValue();

    static final int LONGEST = 1 << 28;

    /** A list that is nested more deeply gets its text at once, which keeps the recursion for it shallow. */
    private static final int DEEPEST_WITHOUT_TEXT = 32;

    private @Nullable String text;
    private @Nullable StringBuilder characters;
    private @Nullable List<TclValue> elements;
    private int count;
    private long size;
    private int depth;
    private @Nullable Position position;
    private @Nullable Number number;
    private @Nullable String written;
    private @Nullable Object compiled;

    private TclValue() {}

    public static TclValue of(String text) {
        TclValue value = new TclValue();
        value.text = text;
        value.size = text.length();
        return value;
    }

    public static TclValue of(long number) {
        TclValue value = of(Long.toString(number));
        value.number = number;
        return value;
    }

    public static TclValue of(boolean truth) {
        return of(truth ? 1L : 0L);
    }

    public static TclValue of(double number) {
        TclValue value = of(TclNumbers.text(number));
        value.number = number;
        return value;
    }

    /** A word as a file has it, so that the commands in it know their lines. */
    static TclValue literal(String text, Position position) {
        TclValue value = of(text);
        value.position = position;
        return value;
    }

    /** Tells a new literal its text with the continued lines still in it. */
    TclValue writtenAs(String lines) {
        written = lines;
        return this;
    }

    /** Its text for a parser that counts lines. */
    String written() {
        return written != null ? written : text();
    }

    public static TclValue list(List<TclValue> elements) {
        return EMPTY.plusElements(elements);
    }

    static TclValue ofTexts(List<String> texts) {
        return list(texts.stream().map(TclValue::of).toList());
    }

    /** Does not return for {@link #UNKNOWN}: the command that asks is passed over. */
    public String text() {
        if (text == null) {
            if (characters == null && elements == null) {
                throw new Jump(Jump.Kind.UNKNOWN_VALUE);
            }
            text = characters != null ? characters.substring(0, (int) size) : ListSyntax.format(elements());
        }
        return text;
    }

    public List<TclValue> elements() {
        if (elements == null) {
            if (size == 0 && text().isEmpty()) {
                return List.of();
            }
            elements = ListSyntax.parse(text(), position);
            count = elements.size();
        }
        List<TclValue> shared = elements;
        return new AbstractList<>() {
            @Override
            public TclValue get(int index) {
                return shared.get(Objects.checkIndex(index, count));
            }

            @Override
            public int size() {
                return count;
            }
        };
    }

    /** Null if it is none. */
    @Nullable
    Number number() {
        if (number == null && !text().isEmpty()) {
            number = TclNumbers.parse(text());
        }
        return number;
    }

    /** Whether it was made as a list, and so is known to be one. */
    public boolean isList() {
        return depth > 0;
    }

    public boolean isUnknown() {
        return text == null && characters == null && elements == null;
    }

    /** At least the length of its text, but for backslashes. */
    long size() {
        return size;
    }

    @Nullable
    Position position() {
        return position;
    }

    TclValue plusElements(List<TclValue> more) {
        List<TclValue> own = elements();
        TclValue longer = new TclValue();
        longer.size = size;
        longer.depth = Math.max(1, depth);
        for (TclValue element : more) {
            if (element.isUnknown()) {
                return UNKNOWN;
            }
            longer.size += element.size + "{} ".length();
            longer.depth = Math.max(longer.depth, element.text == null ? element.depth + 1 : 1);
        }
        checkLength(longer.size);
        longer.elements = elements != null && elements.size() == count ? elements : new ArrayList<>(own);
        longer.elements.addAll(more);
        longer.count = longer.elements.size();
        if (longer.depth > DEEPEST_WITHOUT_TEXT) {
            longer.text = ListSyntax.format(longer.elements());
        }
        return longer;
    }

    /** Whether {@link #plusElements} and {@link #plusText} need not copy it. */
    boolean endsItsBuffer(boolean asList) {
        return asList
                ? elements != null && elements.size() == count
                : characters != null && characters.length() == size;
    }

    TclValue plusText(String more) {
        checkLength(size + more.length());
        TclValue longer = new TclValue();
        longer.characters = characters != null && endsItsBuffer(false) ? characters : new StringBuilder(text());
        longer.size = longer.characters.append(more).length();
        return longer;
    }

    /** What a compiler makes of it, worked out once. */
    <T> T compiled(Class<T> kind, Function<TclValue, T> compiler) {
        if (kind.isInstance(compiled)) {
            return kind.cast(compiled);
        }
        T result = compiler.apply(this);
        // The constants are shared between threads, and are empty.
        compiled = size > 0 ? result : null;
        return result;
    }

    static void checkLength(long length) {
        if (length > LONGEST) {
            throw new TclError("a value is longer than " + (LONGEST >> 20) + " MiB");
        }
    }
}
