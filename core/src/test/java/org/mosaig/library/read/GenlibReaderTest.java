package org.mosaig.library.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mosaig.library.Cell;
import org.mosaig.library.Cell.Pin;
import org.mosaig.library.CellLibrary;
import org.mosaig.util.BadInputException;
import org.mosaig.util.text.TextSource;

class GenlibReaderTest {
    private static final String ANY = " PIN * UNKNOWN 1 999 1 0 1 0\n";

    private final List<String> warnings = new ArrayList<>();

    @ParameterizedTest
    @CsvSource(delimiter = ':', quoteCharacter = '"', textBlock = """
                    a*b+c : F8
                    a & b | c : F8
                    a && b || c : F8
                    a b + c : F8
                    (a)(b)+c : F8
                    !(a*b) : 77
                    ~a + b' : 77
                    (a b)' : 77
                    a'b : 44
                    a!b : 22
                    !!a'' : AA
                    a^b^c : 96
                    a+b^c : BE
                    a^b*c : 6A
                    CONST0 : 00
                    CONST1 : FF
                    a*1+0 : AA
                    in[0]*A.1 : 88
                    """)
    void everySpellingOfAFormula(String formula, String table) {
        Cell cell = read("GATE g 1 Y = " + formula + " ;" + ANY).cells().get(0);
        assertThat(cell.function()).containsExactly(Long.parseUnsignedLong(table.repeat(8), 16));
    }

    @Test
    void namedPinsGiveTheOrderAndTheSlowerEdgeGivesTheDelay() {
        Cell cell = read("""
                        # a comment; GATE hidden 1 Y=a;
                        GATE "(ab)'" 2.5e0 Y=
                           a * !b * c;  # and another
                          PIN b INV 2 999 1.5 9 0.5 9
                          PIN * NONINV 4 999 7 9 7 9
                          pin a noninv 3 999 .25 9 +2. 9
                        """).cells().get(0);
        assertThat(cell.name()).isEqualTo("(ab)'");
        assertThat(cell.area()).isEqualTo(2.5);
        assertThat(cell.pins()).containsExactly(new Pin("b", 2, 1.5), new Pin("a", 3, 2), new Pin("c", 4, 7));
        assertThat(cell.function()).containsExactly(0x4040404040404040L);
    }

    @Test
    void aFileFromWindowsIsTheSameLibrary() {
        byte[] bytes = "\uFEFF# cells\r\nGATE\tinv\u00A01 Y=!a;\r\nPIN * INV 1 9 2 0 2 0\r\n"
                .getBytes(StandardCharsets.UTF_16LE);
        CellLibrary library = GenlibReader.read(TextSource.open(new ByteArrayInputStream(bytes), "x"), warnings::add);
        assertThat(library.cells().get(0).pins()).containsExactly(new Pin("a", 1, 2));
    }

    @Test
    void whatCannotBeUsedIsSkippedWithOneWarning() {
        CellLibrary library = read("GATE xor 5 Y=a*!b+!a*b;" + ANY
                + "GATE xor 5 Y=!(a*b+!a*!b);" + ANY
                + "LATCH dff 8 Q=D;" + ANY + "SEQ Q ANY RISING_EDGE CONTROL CK 1 9 1 0 1 0 CONSTRAINT * 0.2 0.2\n"
                + "GATE and7 9 Y=a*b*c*d*e*f*g;" + ANY
                + "GATE half 7 S=a^b;" + ANY + "GATE half 7 C=a*b;" + ANY
                + "GATE inv 1 Y=!a;" + ANY + "GATE inv 2 Y=!a;" + ANY);
        assertThat(library.cells()).map(cell -> cell.name() + cell.area()).containsExactly("xor5.0", "inv1.0");
        assertThat(warnings)
                .containsExactly("x.genlib: skipped latches (dff); cells of more than 6 inputs (and7);"
                        + " cells with several outputs (half); later cells with the same name as (inv)");
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " -> ", quoteCharacter = '`', textBlock = """
                    GATE g 1,5 Y=a; -> should be a number such as 1.5
                    GATE "g .end" 1 Y=CONST0; -> no netlist can hold the name
                    GATE g NaN Y=a; -> should be a number
                    GATE g -1 Y=a; -> the area is negative
                    GATE g 1 Y a; -> expected an equation
                    GATE g 1 Y=a PIN * INV 1 1 1 1 1 1 -> does not end with ';'
                    GATE g 1 Y=(a; -> where ')' should be
                    GATE g 1 Y=a+; -> where a pin's name should be
                    GATE g 1 Y=a); -> where an operator
                    GATE g 1 Y=a*b; PIN a INV 1 1 1 1 1 1 -> which has no PIN entry
                    GATE g 1 Y=!Y; PIN * INV 1 1 1 1 1 1 -> both the output and an input
                    GATE g 1 Y=a; PIN a 1 1 1 1 1 1 -> phase is INV, NONINV or UNKNOWN
                    GATE g 1 Y=a; PIN a INV 1 1 1 -> the file ends where
                    library (cells) { -> expected GATE, PIN or LATCH
                    """)
    void aFaultNamesTheFileTheLineAndTheCause(String entry, String cause) {
        assertThatThrownBy(() -> read("GATE one 0 Y=CONST1;\n\n" + entry))
                .isInstanceOf(BadInputException.class)
                .hasMessageStartingWith("x.genlib: line 3: ")
                .hasMessageContaining(cause);
    }

    @Test
    void anEmptyLibraryAndEndlessNestingAreRefused() {
        assertThatThrownBy(() -> read("# nothing\n")).hasMessageContaining("has no GATE entry");
        assertThatThrownBy(() -> read("GATE g 1 Y=" + "(".repeat(100_000) + ";"))
                .hasMessageContaining("nested more than");
    }

    private CellLibrary read(String text) {
        return GenlibReader.read(TextSource.of(text, "x.genlib"), warnings::add);
    }
}
