package org.mosaig.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.mosaig.util.text.TextSource;

class TablesTest {
    private static final String HEADER = "circuit\tscript\tsize\tdepth\tseconds\n";

    @Test
    void meansAreGeometricAndLossesAreNamed() {
        Results results = new Results(List.of("ours"), List.of("theirs"));
        put(results, "a", new Measurement(100, 10, 1, 50, Check.PROVED), Measurement.recorded(800, 10, 3));
        put(results, "b", new Measurement(400, 40, 4, 50, Check.SIMULATED), Measurement.recorded(200, 10, Double.NaN));

        assertThat(results.table().markdown())
                .contains("| a | 1,000 | 50 | 100 | 10 | 1.00 | 800 | 10 | 3.00 | proved |")
                .contains("| geometric mean | 1,000.0 | 50.0 | 200.0 | 20.0 | 2.00 | 400.0 | 10.0 |  |  |");
        assertThat(results.summary().markdown())
                .contains("| ours | theirs | 2 | 0.500 | 2.000 | 3.00 on 1 | b | b | none |");
        assertThat(results.rows().csv()).contains("\nb,ours,400,40,4,50,simulated\nb,theirs,200,10,,,recorded\n");
        assertThat(results.hasFaultOfOurs()).isFalse();
    }

    @Test
    void aWrongResultIsShownAndEntersNoMean() {
        Results results = new Results(List.of("ours"), List.of("theirs"));
        put(results, "a", Measurement.without(Check.DIFFERENT), Measurement.recorded(800, 10, 3));

        assertThat(results.table().markdown()).contains("ours DIFFERENT");
        assertThat(results.summary().markdown()).contains("| ours | theirs | 0 |  |  |  |");
        assertThat(results.hasFaultOfOurs()).isTrue();
    }

    @Test
    void aHostileNameStaysText() {
        Sheet sheet = new Sheet(List.of("name"));
        sheet.add(List.of("=a|<b>,\"c\"\n_mem_ctrl"));

        assertThat(sheet.csv()).isEqualTo("name\n\"'=a|<b>,\"\"c\"\"\\x0a_mem_ctrl\"\n");
        assertThat(sheet.markdown()).endsWith("| =a\\|\\<b\\>,\"c\"\\\\x0a_mem_ctrl |\n");
    }

    @Test
    void baselinesGoByTheirHeadings() {
        String text = "Script\tcircuit\tdepth\tsize\tseconds\r\n\r\ndc2\t\"hyp\"\t24\t200.5\t3\r\ndc2\tsin\t9\t50\r\n";
        Baselines baselines = new Baselines(TextSource.of(text, "b.tsv"), 2);

        assertThat(baselines.of("hyp", "dc2")).isEqualTo(Measurement.recorded(200.5, 24, 6));
        assertThat(baselines.of("sin", "dc2")).isEqualTo(Measurement.recorded(50, 9, Double.NaN));
        assertThat(baselines.of("bar", "dc2").size()).isNaN();
    }

    @Test
    void aBadBaselineNamesItsLine() {
        assertRefused("circuit,script,size,depth,seconds\n", "b.tsv: line 1", "with tabs");
        assertRefused(HEADER + "hyp\tdc2\t1,234\t5\n", "b.tsv: line 2", "'1,234' is not a number");
        assertRefused(HEADER + "hyp\tdc2\t1\t5\nhyp\tdc2\t2\t5\n", "b.tsv: line 3", "a second row");
    }

    private static void assertRefused(String text, String... parts) {
        assertThatThrownBy(() -> new Baselines(TextSource.of(text, "b.tsv"), 1)).hasMessageContainingAll(parts);
    }

    private static void put(Results results, String circuit, Measurement ours, Measurement theirs) {
        results.put(circuit, Results.INPUT, Measurement.recorded(1000, 50, Double.NaN));
        results.put(circuit, "ours", ours);
        results.put(circuit, "theirs", theirs);
    }
}
