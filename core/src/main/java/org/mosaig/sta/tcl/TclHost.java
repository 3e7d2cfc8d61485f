package org.mosaig.sta.tcl;

import java.util.Map;
import java.util.function.Consumer;
import org.mosaig.util.text.TextSource;

/**
 * All that a script sees of the world.
 *
 * @param environment the first contents of {@code ::env}
 */
public record TclHost(Map<String, String> environment, Files files) {
    public static final TclHost NONE = new TclHost(Map.of(), (script, name, reader) -> false);

    /** Finds the files of {@code source}. */
    @FunctionalInterface
    public interface Files {
        /** Hands the file that a script names to the reader, or returns false if there is none. */
        boolean read(String script, String name, Consumer<TextSource> reader);
    }
}
