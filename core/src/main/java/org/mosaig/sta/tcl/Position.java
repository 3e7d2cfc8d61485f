package org.mosaig.sta.tcl;

/** A line of a file. */
public record Position(String file, int line) {
    /** The text after the file and the line, as errors and warnings have it. */
    public String at(String text) {
        return file + ": line " + line + ": " + text;
    }
}
