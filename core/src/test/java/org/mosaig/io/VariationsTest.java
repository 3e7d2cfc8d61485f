package org.mosaig.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mosaig.io.Reading.assertRefused;
import static org.mosaig.io.Reading.bytes;
import static org.mosaig.io.Reading.clean;
import static org.mosaig.io.Reading.gzipped;

import java.io.ByteArrayInputStream;
import java.io.SequenceInputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.mosaig.network.design.Circuit;

/** Files as people save them, and what they save by mistake. */
class VariationsTest {
    private static final String MARK = Character.toString(0xFEFF);

    @ParameterizedTest
    @ValueSource(strings = {"\r\n", "\r", "\r\r\n"})
    void anyLineEndWillDo(String lineEnd) {
        assertReadsAsClean(file -> bytes(file.replace("\n", lineEnd)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
    void anyUnicodeWillDoWithOrWithoutItsMark(String name) {
        Charset charset = Charset.forName(name);
        assertReadsAsClean(file -> file.getBytes(charset));
        assertReadsAsClean(file -> gzipped((MARK + file).getBytes(charset)));
        String wide = "a" + Character.toString(0x1F600).repeat(10_000);
        Circuit circuit =
                Reading.of(("aag 1 1 0 0 0\n2\ni0 " + wide).getBytes(charset)).circuit();
        assertThat(circuit.ports().inputs()).containsExactly(wide);
    }

    @Test
    void spacingAndTheEndOfTheFileDoNotMatter() {
        assertReadsAsClean(file -> bytes(file.stripTrailing()));
        assertReadsAsClean(file -> bytes("\n\n" + file + "\n \n\32"));
        assertReadsAsClean(file -> bytes(file.replaceAll("(?m)^(?!made)(.+)$", " $1\t ")));
        assertReadsAsClean(file -> bytes(file.replaceAll(" (?=[^a-z])", " \t")));
    }

    @Test
    void verilogMayBePastedFromAWebPage() {
        String pasted = Samples.VERILOG.replace(' ', (char) 0xA0);
        assertThat(Reading.of(pasted.getBytes(StandardCharsets.UTF_8)).circuit())
                .isEqualTo(clean(Samples.VERILOG));
    }

    @Test
    void aLongHeadOfCommentsIsSkipped() {
        assertThat(clean("# licence\n".repeat(20_000) + Samples.BENCH)).isEqualTo(clean(Samples.BENCH));
    }

    @Test
    void gzipMayHaveSeveralMembersThatArriveApart() {
        var members = new SequenceInputStream(
                new ByteArrayInputStream(gzipped(bytes(Samples.BENCH.substring(0, 50)))),
                new ByteArrayInputStream(gzipped(bytes(Samples.BENCH.substring(50)))));
        assertThat(Circuits.read(members, "-", warning -> {})).isEqualTo(clean(Samples.BENCH));
    }

    @Test
    void damagedGzipIsRefused() {
        byte[] file = gzipped(bytes("aig 3 2 0 1 1\n6\n\2\2c\0"));
        for (int length : List.of(2, 12, file.length - 1)) {
            assertRefused(Arrays.copyOf(file, length), "truncated");
        }
        file[file.length - 6] ^= 1;
        assertRefused(file, "damaged");
    }

    @Test
    void binaryAigerInUtf16IsRefused() {
        assertRefused("aig 3 2 0 1 1\n6\n\2\2".getBytes(StandardCharsets.UTF_16), "UTF-16");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "''                                          | empty",
                "' # nothing else'                           | empty",
                "<!DOCTYPE html>                             | HTML",
                "'  <html lang=en>'                          | HTML",
                "version https://git-lfs.github.com/spec/v1  | Git LFS",
                "404: Not Found                              | web server",
                "BZh91AY                                     | bzip2",
                ".i 3                                        | PLA",
                "digraph circuit {                           | Graphviz",
                "p cnf 3 2                                   | DIMACS",
                "GATE inv 1 O=!a;                            | cell library",
                "library ieee;                               | VHDL",
                "Dear all                                    | a PLA or a truth table"
            })
    void whatIsNoCircuitIsCalledWhatItIs(String file, String cause) {
        assertRefused(file, cause);
    }

    private static void assertReadsAsClean(Function<String, byte[]> variation) {
        for (String sample : Samples.ALL) {
            assertThat(Reading.of(variation.apply(sample))).as(sample).isEqualTo(new Reading(clean(sample), List.of()));
        }
    }
}
