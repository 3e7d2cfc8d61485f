package org.mosaig.teach.course;

import org.mosaig.util.BadInputException;

/** Reads along one line of a netlist file. The course allows exactly one space between two fields, and none around. */
final class LineScanner {
    private final String text;
    private final int line;
    private int position;

    LineScanner(String text, int line) {
        this.text = text;
        this.line = line;
    }

    int line() {
        return line;
    }

    int position() {
        return position;
    }

    boolean atEnd() {
        return position == text.length();
    }

    /** The next character; NUL at the end of the line. */
    char peek() {
        return atEnd() ? '\0' : text.charAt(position);
    }

    void skip(int count) {
        position += count;
    }

    /** The text up to the next white space, which stays unread. */
    String peekWord() {
        int end = position;
        while (end < text.length() && !Character.isWhitespace(text.charAt(end))) {
            end++;
        }
        return text.substring(position, end);
    }

    void expectNoSpace() {
        if (peek() == ' ') {
            throw errorHere("Extra space character is detected");
        }
        if (Character.isWhitespace(peek())) {
            throw errorHere("Illegal white space char(" + (int) peek() + ") is detected");
        }
    }

    void expectSpace() {
        if (peek() != ' ') {
            throw errorHere("Missing space character");
        }
        position++;
    }

    void expectEnd() {
        if (!atEnd()) {
            throw errorHere("A new line is expected here");
        }
    }

    /** Reads a field of digits. */
    int number(String what) {
        expectNoSpace();
        if (atEnd()) {
            throw errorHere("Missing " + what);
        }
        String word = peekWord();
        long value = 0;
        for (int i = 0; i < word.length(); i++) {
            char digit = word.charAt(i);
            value = 10 * value + (digit - '0');
            if (digit < '0' || digit > '9' || value > Integer.MAX_VALUE) {
                throw error("Illegal " + what + "(" + word + ")");
            }
        }
        position += word.length();
        return (int) value;
    }

    /** Reads the rest of the line, which may hold spaces. */
    String name() {
        if (!atEnd()) {
            expectSpace();
        }
        if (atEnd()) {
            throw error("Missing \"symbolic name\"");
        }
        int start = position;
        for (; !atEnd(); position++) {
            if (Character.isISOControl(peek())) {
                throw errorHere("Symbolic name contains un-printable char(" + (int) peek() + ")");
            }
        }
        return text.substring(start);
    }

    BadInputException error(String cause) {
        return error(line, cause);
    }

    static BadInputException error(int line, String cause) {
        return new BadInputException("[ERROR] Line " + line + ": " + cause + "!!");
    }

    BadInputException errorHere(String cause) {
        return errorAt(position, cause);
    }

    BadInputException errorAt(int place, String cause) {
        return new BadInputException("[ERROR] Line " + line + ", Col " + (place + 1) + ": " + cause + "!!");
    }
}
