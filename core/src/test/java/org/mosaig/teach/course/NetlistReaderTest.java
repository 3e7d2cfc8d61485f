package org.mosaig.teach.course;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.mosaig.util.BadInputException;
import org.mosaig.util.text.TextSource;

class NetlistReaderTest {
    private static final String AND = "aag 3 2 0 1 1/2/4/6/6 2 4/";

    /** Takes a file with a slash for each line end. */
    static CourseNetlist read(String text) {
        return NetlistReader.read(TextSource.of(text.replace('/', '\n'), "test.aag"));
    }

    private static void assertRefused(String text, String message) {
        assertThatThrownBy(() -> read(text))
                .isInstanceOf(BadInputException.class)
                .hasMessage("[ERROR] Line " + message + "!!");
    }

    @Test
    void namesTheFaultsOfAHeader() {
        assertRefused("", "1: Missing \"aag\"");
        assertRefused(" aag 0 0 0 0 0/", "1, Col 1: Extra space character is detected");
        assertRefused("aagg 3 2 0 1 1/", "1: Illegal identifier \"aagg\"");
        assertRefused("aag3 2 0 1 1/", "1, Col 4: Missing space character");
        assertRefused("aag/", "1, Col 4: Missing number of variables");
        assertRefused("aag /", "1, Col 5: Missing number of variables");
        assertRefused("aag  3 2 0 1 1/", "1, Col 5: Extra space character is detected");
        assertRefused("aag \t3 2 0 1 1/", "1, Col 5: Illegal white space char(9) is detected");
        assertRefused("aag 3 2 0 1/", "1, Col 12: Missing number of AIGs");
        assertRefused("aag 3 2x 0 1 1/", "1: Illegal number of PIs(2x)");
        assertRefused("aag 3 2 0 1 1 /", "1, Col 14: A new line is expected here");
        assertRefused("aag 3 2 0 1 2/", "1: Number of variables is too small (3)");
        assertRefused("aag 4 2 1 1 1/", "1: Illegal latches");
        assertRefused("aag 2000000000 0 0 0 0/", "1: Number of variables is too big (2000000000)");
        assertRefused("aag 99999999999 0 0 0 0/", "1: Illegal number of variables(99999999999)");
    }

    @Test
    void namesTheFaultsOfADefinition() {
        assertRefused("aag 3 2 0 1 1/", "2: Missing PI definition");
        assertRefused("aag 3 2 0 1 1/2//", "3, Col 1: Missing PI literal ID");
        assertRefused("aag 3 2 0 1 1/2/1/", "3, Col 1: Cannot redefine constant (1)");
        assertRefused("aag 3 2 0 1 1/2/5/", "3, Col 1: PI 5(2) cannot be inverted");
        assertRefused("aag 3 2 0 1 1/2/2/", "3: Literal \"2\" is redefined, previously defined as PI in line 2");
        assertRefused("aag 3 2 0 1 1/2/4/-6/", "4: Illegal PO literal ID(-6)");
        assertRefused("aag 3 2 0 1 1/2/4/6/", "5: Missing AIG definition");
        assertRefused("aag 3 2 0 1 1/2/4/6/6/", "5, Col 2: Missing space character");
        assertRefused("aag 3 2 0 1 1/2/4/6/7 2 4/", "5, Col 1: AIG gate 7(3) cannot be inverted");
        assertRefused("aag 3 2 0 1 1/2/4/6/6 16 4/", "5, Col 3: Literal \"16\" exceeds maximum valid ID");
        assertRefused("aag 3 1 0 1 2/2/6/6 2 4/4 2 6/", "5: Gate(2) is on a cycle");
    }

    @Test
    void namesTheFaultsOfASymbol() {
        assertRefused(AND + "a0 x/", "6, Col 1: Illegal symbol type (a)");
        assertRefused(AND + "ia x/", "6: Illegal symbol index(a)");
        assertRefused(AND + "i0/", "6: Missing \"symbolic name\"");
        assertRefused(AND + "i0 x\033/", "6, Col 5: Symbolic name contains un-printable char(27)");
        assertRefused(AND + "i2 x/", "6: PI index is too big (2)");
        assertRefused(AND + "o0 x/o0 y/", "7: Symbolic name for \"o0\" is redefined");
        assertRefused(AND + "c /", "6, Col 2: A new line is expected here");
    }

    @Test
    void keepsNumbersLinesNamesAndLooseEnds() {
        CourseNetlist netlist = read("aag 9 2 0 1 2\r/8\r/2\r/15\r/14 8 11\r/6 8 8\r/i1 carry in\r/o0 out");

        assertThat(netlist.inputs()).containsExactly(4, 1);
        assertThat(netlist.depthFirst()).containsExactly(4, 7, 10);
        assertThat(netlist.type(5)).isEqualTo(GateType.UNDEF);
        assertThat(netlist.floating()).containsExactly(7);
        assertThat(netlist.unused()).containsExactly(1, 3);
        assertThat(netlist.line(3)).isEqualTo(6);
        assertThat(netlist.name(1)).isEqualTo("carry in");
        assertThat(netlist.name(10)).isEqualTo("out");
    }
}
