package org.mosaig.io;

import java.util.List;
import java.util.regex.Pattern;
import org.mosaig.util.BadInputException;
import org.mosaig.util.text.TextSource;
import org.mosaig.util.text.Utf8;

/** Tells a file's format by how it starts, and says what a file is that holds no circuit we read. */
final class Recognition {
    /** The syntaxes that are read. */
    enum Syntax {
        AIGER,
        BLIF,
        VERILOG,
        BENCH,
        PLA,
        TRUTH_TABLES
    }

    private Recognition() {}

    /** Consumes leading blank lines and # comments.  */
    static Syntax of(TextSource source) {
        skipComments(source);
        String head = source.head();
        if (head.isEmpty()) {
            throw new BadInputException(source.name() + ": the file is empty"
                    + (source.offset() > 0 ? ", but for spaces and comments" : ""));
        }
        boolean isAiger = head.startsWith("aig") || head.startsWith("aag");
        return isAiger && (head.length() == 3 || head.charAt(3) <= ' ') ? Syntax.AIGER : Patterns.match(head, source);
    }

    /** Whether the file is a Liberty or genlib library. It consumes leading blank lines and # comments. */
    static boolean isLibrary(TextSource source) {
        skipComments(source);
        return Patterns.starts(source.head(), Patterns.LIBRARY);
    }

    private static void skipComments(TextSource source) {
        for (int next = source.peekByte(); next >= 0; next = source.peekByte()) {
            if (next == ' ' || next == '\t' || next == '\f') {
                source.readByte();
            } else if (next == '#' || next == '\n' || next == '\r') {
                source.nextLine();
            } else {
                return;
            }
        }
    }

    /** A class of its own, so that reading AIGER compiles no regular expression. */
    private static final class Patterns {
        private record Stranger(String start, String description) {}

        private static final String RAW = "; download the raw file instead";
        private static final String UNPACK = "; unpack it first, as only gzip is read directly";
        private static final String BY_ABC = "; ABC converts it: read_eqn FILE; strash; write_aiger -s out.aig";

        private static final String BLIF = "\\.(model|inputs?|outputs?|names|clock|latch|search)\\b";
        private static final String VERILOG =
                "//|/\\*|\\(\\*|`[a-z]|(macro)?module\\b|(primitive|package|interface)\\s";
        private static final String LIBRARY =
                "(?s)(GATE|LATCH)\\s++[^=]|(?:\\s++|/\\*.*?\\*/|//[^\\r\\n]*+)*+library\\s*\\(";
        private static final String PLA = "(\\.(model|name)\\s.*\\s+)?\\.(i|o|p|type|ilb|ob|mv)\\s";
        private static final String TRUTH_TABLES = "[01]++[ \\t\\xC2\\xA0]*+(#|\\r|\\n|\\x1A|$)";
        private static final String BENCH = "(?i)(input|output)[ \\t]*\\(|[^\\s=<{]+[ \\t]*=[ \\t]*[a-z]+[ \\t]*\\(";

        private static final List<Stranger> STRANGERS = List.of(
                new Stranger("<", "an HTML or XML page, not a circuit" + RAW),
                new Stranger(
                        "version https://git-lfs", "a Git LFS pointer, not the file; fetch it with 'git lfs pull'"),
                new Stranger("(?i)[45]\\d\\d:? [a-z]|not found|HTTP/", "a web server's answer, not a circuit" + RAW),
                new Stranger("PK\\x03\\x04", "a zip archive or an office document" + UNPACK),
                new Stranger("BZh", "a bzip2 file" + UNPACK),
                new Stranger("\\xFD7zXZ", "an xz file" + UNPACK),
                new Stranger("\\x28\\xB5\\x2F\\xFD", "a zstd file" + UNPACK),
                new Stranger("7z\\xBC\\xAF|Rar!", "a 7z or RAR archive" + UNPACK),
                new Stranger("(?s).{257}ustar", "a tar archive" + UNPACK),
                new Stranger("\\x1F\\x8B", "gzip nested past the limit of two layers; unpack it first"),
                new Stranger(
                        "%PDF|\\{\\\\rtf|\\xD0\\xCF\\x11\\xE0", "a document, not a circuit; save it as plain text"),
                new Stranger("aig2 ", "ABC's compact variant of AIGER; write it again without -c"),
                new Stranger("INORDER\\b", "a file of equations" + BY_ABC),
                new Stranger("(strict\\s+)?(di)?graph\\b", "a Graphviz picture, which can be written but not read"),
                new Stranger("(?s)(c\\s.*)?p cnf", "a DIMACS formula, not a circuit"),
                new Stranger("\\{|\\[", "JSON; if Yosys wrote it, use write_aiger or write_blif instead"),
                new Stranger(
                        "(?i)--|library\\s|entity\\s|\\(edif|autoidx\\s|attribute\\s",
                        "VHDL, EDIF or RTLIL; have Yosys or another synthesis tool write it as BLIF or AIGER"));

        static Syntax match(String head, TextSource source) {
            if (starts(head, LIBRARY)) {
                throw new BadInputException(
                        source.name() + ": this is a cell library, not a circuit; give it with --library");
            }
            if (starts(head, PLA)) {
                return Syntax.PLA;
            }
            if (starts(head, TRUTH_TABLES)) {
                return Syntax.TRUTH_TABLES;
            }
            if (starts(head, BLIF)) {
                return Syntax.BLIF;
            }
            if (starts(head, VERILOG)) {
                return Syntax.VERILOG;
            }
            if (starts(head, BENCH)) {
                return Syntax.BENCH;
            }
            for (Stranger stranger : STRANGERS) {
                if (starts(head, stranger.start)) {
                    throw new BadInputException(source.name() + ": this is " + stranger.description);
                }
            }
            source.nextLine();
            throw source.error("not AIGER, BLIF, Verilog, BENCH, a PLA or a truth table: it starts with "
                    + Utf8.quote(source.text(source.lineStart(), source.lineEnd())));
        }

        private static boolean starts(String head, String regex) {
            return Pattern.compile(regex).matcher(head).lookingAt();
        }
    }
}
