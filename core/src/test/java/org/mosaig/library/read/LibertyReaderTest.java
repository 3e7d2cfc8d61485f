package org.mosaig.library.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mosaig.library.Cell;
import org.mosaig.library.CellLibrary;
import org.mosaig.library.LibraryCell;
import org.mosaig.library.LookupTable;
import org.mosaig.library.TimedLibrary;
import org.mosaig.logic.truth.Word;
import org.mosaig.util.BadInputException;
import org.mosaig.util.text.TextSource;

class LibertyReaderTest {
    private static final String LIBRARY = """
            /* picoseconds and femtofarads, with the load as the first index */
            library (small) {
              time_unit : "1ps"; capacitive_load_unit (1, ff); leakage_power_unit : 1pW
              default_max_transition : 500;
              unknown (x) { nested () { text : "}"; } }
              lu_table_template (t) {
                variable_1 : total_output_net_capacitance; variable_2 : input_net_transition;
                index_1 ("1, 3"); index_2 ("10, 20, 40");
              }
              cell (odd) {
                area : 2.5; cell_leakage_power : 3e3;
                pin (A, B, C) { direction : input; capacitance : 2; fall_capacitance : 1; }
                pin (Y) { direction : output; function : "A B^C'";
                  timing () { related_pin : "A B C";
                    cell_rise (t) { values ("1, 2, 4", \\
                                            "11, 12, 14"); } } }
              }
              cell (flop) {
                ff (IQ, IQN) { clocked_on : "!CK"; next_state : D; clear : "R'"; }
                pin (CK, D, R) { direction : input; }
                pin (QN) { direction : output; function : IQN; }
              }
              cell (keeper) { latch (IQ, IQN) { } pin (Q) { direction : output; function : IQ; } }
              cell (tie) { pin (H) { direction : output; function : 1; } pin (L) { direction : output; function : 0; } }
            }
            """;

    private final List<String> warnings = new ArrayList<>();

    private CellLibrary read(String text, String... dontUse) {
        return new LibraryLoader(warnings::add)
                .add(TextSource.of(text, "x.lib"))
                .library(List.of(dontUse));
    }

    @Test
    void convertsUnitsAndPutsTheSlewFirst() {
        LibraryCell odd = read(LIBRARY).definitions().get("odd");
        assertThat(odd.leakage()).isCloseTo(3, within(1e-9));
        assertThat(odd.inputs().get(1).capacitances()).containsExactly(0.002f, 0.001f);
        assertThat(odd.outputs().get(0).maxTransition()).isEqualTo(0.5f);
        LookupTable delay = odd.outputs().get(0).arcs().get(0).delay();
        assertThat(delay.at(0.030f, 0.002f)).isCloseTo(0.008f, within(1e-6f));
        assertThat(delay.at(0.010f, 0.005f)).as("beyond the table").isCloseTo(0.021f, within(1e-6f));
    }

    @Test
    void anArcWithoutAConditionCountsBesideThoseWithOne() {
        String conditional = "timing () { related_pin : A; when : B; cell_rise (scalar) { values (3); } }";
        LibraryCell odd = read(LIBRARY.replace("timing ()", conditional + " timing ()"))
                .definitions()
                .get("odd");
        assertThat(odd.outputs().get(0).arcs())
                .filteredOn(arc -> arc.pin() == 0)
                .extracting(arc -> Math.round(1000 * arc.delay().at(0.010f, 0.002f)))
                .containsExactly(6, 3);
    }

    @Test
    void xorBindsTighterThanAndAndTheFunctionGivesTheSense() {
        Cell odd = read(LIBRARY).cells().get(0);
        assertThat(odd.function()).containsExactly(Word.variable(0) & (Word.variable(1) ^ ~Word.variable(2)));
        assertThat(odd.definition().outputs().get(0).arcs())
                .extracting(LibraryCell.Arc::pin)
                .containsExactly(0, 1, 1, 2, 2);
    }

    @Test
    void knowsFlipFlopsAndTakesLatchesForBlackBoxes() {
        CellLibrary library = read(LIBRARY);
        LibraryCell flop = library.definitions().get("flop");
        assertThat(Cell.truthTable(flop.register().clock())).isEqualTo(~Word.variable(0));
        assertThat(Cell.truthTable(flop.register().clear())).isEqualTo(~Word.variable(2));
        assertThat(Cell.truthTable(flop.outputs().get(0).function())).isEqualTo(~Word.variable(3));
        assertThat(library.definitions().get("keeper").isUnderstood()).isFalse();
        assertThat(library.cells()).extracting(Cell::output).containsExactly("Y", "H", "L");
    }

    @Test
    void bannedCellsStayKnownButUnused() {
        CellLibrary library = read(LIBRARY, "small/o?d*", "absent*");
        assertThat(library.cells()).extracting(Cell::name).containsOnly("tie");
        assertThat(library.definitions()).containsKey("odd");
        assertThat(warnings).singleElement().asString().contains("absent*");
    }

    @Test
    void joinsFilesOfOneFormatOnly() {
        LibraryLoader loader = new LibraryLoader(warnings::add)
                .add(TextSource.of(LIBRARY, "a.lib"))
                .add(TextSource.of(LIBRARY.replace("(odd)", "(even)"), "b.lib"));
        assertThat(loader.library(List.of()).definitions()).containsKeys("odd", "even");
        assertThat(warnings).singleElement().asString().contains("b.lib", "flop, keeper, tie");
        assertThatThrownBy(() -> loader.add(TextSource.of("GATE one 0 Y=CONST1;", "c.genlib")))
                .hasMessageContaining("cannot be mixed");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            2.5         | big       | line 11: cell 'odd': area should be a number
            A B^C       | A D^C     | line 13: cell 'odd': function reads 'D'
            A B^C       | (A B^C    | line 13: cell 'odd': the formula has its end
            12, 14      | 12        | line 15: cell 'odd': cell_rise has 5 values
            rise (t)    | rise (u)  | line 15: cell 'odd': the library has no lu_table_template named 'u'
            10, 20      | 20, 10    | line 8: cell 'odd': the numbers of index_2 do not rise
            """)
    void aFlawedCellIsLeftOutAndNamed(String good, String bad, String message) {
        assertThat(read(LIBRARY.replace(good, bad)).definitions()).containsOnlyKeys("flop", "keeper", "tie");
        assertThat(warnings).singleElement().asString().startsWith("x.lib: " + message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            `); } } }`  | `); } }`  | line 18: cell 'odd': another cell starts
            1ps         | 1kg       | line 3: '1kg' is no time_unit
            """)
    void anErrorNamesTheFileTheLineAndTheCell(String good, String bad, String message) {
        assertThatThrownBy(() -> read(LIBRARY.replace(good, bad)))
                .isInstanceOf(BadInputException.class)
                .hasMessageStartingWith("x.lib: " + message);
    }

    @Test
    void damagedFilesLoadOrAreRefusedByName() {
        Random random = new Random(1);
        String symbols = "(){}:;,\"\\/*\n -.e09A'!";
        int refused = 0;
        for (int trial = 0; trial < 2000; trial++) {
            StringBuilder text = new StringBuilder(LIBRARY);
            int at = random.nextInt(text.length());
            switch (trial % 4) {
                case 0 -> text.setLength(at);
                case 1 -> text.delete(at, at + 1 + random.nextInt(20));
                case 2 -> text.insert(at, symbols.charAt(random.nextInt(symbols.length())));
                default -> text.setCharAt(at, symbols.charAt(random.nextInt(symbols.length())));
            }
            try {
                new TimedLibrary(read(text.toString()));
            } catch (BadInputException e) {
                assertThat(e).hasMessageStartingWith("x.lib: ");
                refused++;
            }
        }
        assertThat(refused).isBetween(300, 1900);
    }
}
