package org.mosaig.io;

import java.util.Locale;
import java.util.Optional;
import org.mosaig.util.BadInputException;
import org.mosaig.util.text.Utf8;

/** The formats of circuits. All can be written, and all but DOT read. */
public enum Format {
    AIGER("aig", "aiger", "AIGER"),
    ASCII_AIGER("aag", "ascii", "ASCII AIGER"),
    BLIF("blif", "eblif", "BLIF"),
    VERILOG("v", "verilog", "Verilog"),
    BENCH("bench", "iscas", "BENCH"),
    DOT("dot", "gv", "DOT");

    /** The names of the formats, for help texts and errors. */
    public static final String NAMES = "aig, aag, blif, v, bench or dot";

    private static final String GZIP = ".gz";

    private final String extension;
    private final String alias;
    private final String title;

    Format(String extension, String alias, String title) {
        this.extension = extension;
        this.alias = alias;
        this.title = title;
    }

    /** The format of a name such as {@code blif}, {@code verilog} or {@code aig.gz}, in any letter case. */
    public static Format named(String name) {
        Optional<Format> format = ofFileName(".".concat(name));
        if (format.isEmpty()) {
            throw new BadInputException("unknown format " + Utf8.quote(name) + ": use " + NAMES);
        }
        return format.get();
    }

    /** The format that a file's extension stands for, with or without {@code .gz} after it. */
    public static Optional<Format> ofFileName(String fileName) {
        String name = fileName.substring(0, fileName.length() - (isGzipped(fileName) ? GZIP.length() : 0));
        int dot = name.lastIndexOf('.');
        String ending = dot < 0 ? "" : name.substring(dot + 1).toLowerCase(Locale.ROOT);
        for (Format format : values()) {
            if (ending.equals(format.extension) || ending.equals(format.alias)) {
                return Optional.of(format);
            }
        }
        return Optional.empty();
    }

    /** Whether the name of a file or a format asks for gzip. */
    public static boolean isGzipped(String name) {
        return name.toLowerCase(Locale.ROOT).endsWith(GZIP);
    }

    /** The usual extension, without its dot. */
    public String extension() {
        return extension;
    }

    /** What messages call the format. */
    public String title() {
        return title;
    }
}
