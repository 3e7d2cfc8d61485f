package org.mosaig.cli;

import java.io.PrintStream;
import java.util.Iterator;

/** Shows lines from a pipe as a terminal would: a prompt before the wait for each, and then the line. */
record Echo(Iterator<String> lines, String prompt, PrintStream out) implements Iterator<String> {
    @Override
    public boolean hasNext() {
        out.print(prompt);
        out.flush();
        boolean hasNext = lines.hasNext();
        if (!hasNext) {
            out.println();
        }
        return hasNext;
    }

    @Override
    public String next() {
        String line = lines.next();
        out.println(line);
        out.flush();
        return line;
    }
}
