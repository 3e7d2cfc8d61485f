package org.mosaig.sta.tcl;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A word of a command, or a part of one, as the parser leaves it. */
sealed interface TclWord {
    TclValue value(Interpreter tcl);

    record Text(TclValue text) implements TclWord {
        @Override
        public TclValue value(Interpreter tcl) {
            return text;
        }
    }

    record Variable(String name, @Nullable TclWord index) implements TclWord {
        @Override
        public TclValue value(Interpreter tcl) {
            return tcl.variables()
                    .get(index == null ? name : name + "(" + index.value(tcl).text() + ")");
        }
    }

    record Joined(List<TclWord> parts) implements TclWord {
        @Override
        public TclValue value(Interpreter tcl) {
            StringBuilder text = new StringBuilder();
            boolean isUnknown = false;
            for (TclWord part : parts) {
                TclValue value = part.value(tcl);
                isUnknown |= value.isUnknown();
                tcl.reserve(value.size());
                text.append(isUnknown ? "" : value.text());
            }
            return isUnknown ? TclValue.UNKNOWN : TclValue.of(text.toString());
        }
    }

    /** After {@code {*}}: each element becomes a word. */
    record Expanded(TclWord list) implements TclWord {
        @Override
        public TclValue value(Interpreter tcl) {
            return list.value(tcl);
        }
    }

    /** Commands, whether in brackets or alone. A fault of syntax counts once those before it have run. */
    record Script(List<Call> calls, @Nullable TclError fault) implements TclWord {
        @Override
        public TclValue value(Interpreter tcl) {
            return tcl.run(this);
        }
    }

    record Call(List<TclWord> words, Position position) {}
}
