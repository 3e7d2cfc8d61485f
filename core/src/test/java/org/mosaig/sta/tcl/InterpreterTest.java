package org.mosaig.sta.tcl;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.mosaig.testing.Oracles;
import org.mosaig.testing.Seeds;
import org.mosaig.util.BadInputException;
import org.mosaig.util.text.TextSource;

class InterpreterTest {
    private static final Map<String, String> FILES = Map.of(
            "inner.tcl",
            "set inner [info script]\nreturn 7\nerror never",
            "bad.tcl",
            "\nerror inside",
            "self.tcl",
            "source self.tcl");

    private final List<String> warnings = new ArrayList<>();

    @TempDir
    Path folder;

    @Test
    void scriptsGiveWhatTclshGives() throws IOException {
        assertThat(compareWithTclsh(scripts())).isZero();
    }

    @Test
    void randomExpressionsAndListsGiveWhatTclshGives() throws IOException {
        SplittableRandom random = new SplittableRandom(1);
        List<String> scripts = new ArrayList<>();
        for (int i = 0; i < 400; i++) {
            scripts.add("expr {" + expression(random, 3) + "}");
            String text = random.ints(random.nextInt(7), 0, 13)
                    .mapToObj(c -> String.format("\\u%04x", (int) "{}[]\"\\$;# \nab".charAt(c)))
                    .collect(Collectors.joining("", "\"", "\""));
            scripts.add(i % 2 == 0 ? "list " + text + " " + text : "join " + text + " |");
        }
        assertThat(compareWithTclsh(scripts)).isLessThan(scripts.size() / 2);
    }

    private static String expression(SplittableRandom random, int depth) {
        String[] operators = "+ - * / % < >= == != && || & | ^ + - * /".split(" ");
        if (depth == 0) {
            return random.nextInt(4) == 0 ? Double.toString(random.nextInt(100) / 8.0) : "" + random.nextInt(20);
        }
        String left = expression(random, depth - 1);
        String right = expression(random, random.nextInt(depth));
        return switch (random.nextInt(8)) {
            case 0 -> "(" + left + ")";
            case 1 -> "-" + left;
            case 2 -> "max(" + left + ", " + right + ")";
            case 3 -> "round(" + left + ") ? " + right + " : 3";
            default -> left + " " + operators[random.nextInt(operators.length)] + " " + right;
        };
    }

    /** Scripts and results travel in hexadecimal, so that no quoting of ours takes part. Returns how many fail in both. */
    private long compareWithTclsh(List<String> scripts) throws IOException {
        StringBuilder all = new StringBuilder("""
                proc one {hex} {
                  if {[catch {apply [list {} [encoding convertfrom utf-8 [binary decode hex $hex]]]} said]} {set said failed}
                  puts =[binary encode hex [encoding convertto utf-8 $said]]
                }
                """);
        scripts.forEach(script -> all.append("one ")
                .append(HexFormat.of().formatHex(script.getBytes(UTF_8)))
                .append('\n'));
        Path file = Files.writeString(folder.resolve("all.tcl"), all);
        List<String> theirs = Oracles.run("tclsh", file.toString()).lines().toList();
        assertThat(theirs).hasSameSizeAs(scripts);
        SoftAssertions.assertSoftly(softly -> {
            for (int i = 0; i < scripts.size(); i++) {
                Interpreter tcl = interpreter();
                tcl.setVariable("script", TclValue.of(scripts.get(i)));
                tcl.run(TextSource.of("if {[catch {apply [list {} $script]} said]} {set said failed}", "t.tcl"));
                softly.assertThat(tcl.variable("said").text())
                        .as(scripts.get(i))
                        .isEqualTo(
                                new String(HexFormat.of().parseHex(theirs.get(i).substring(1)), UTF_8));
            }
        });
        return theirs.stream()
                .filter(("=" + HexFormat.of().formatHex("failed".getBytes(UTF_8)))::equals)
                .count();
    }

    @Test
    void commentsAndCommandsGoOnAfterABackslash() {
        assertThat(result("set r [list a \\  \r\n  b]\n# no \\\nset r c")).isEqualTo("a b");
    }

    @Test
    void sourceAndTheEnvironmentComeFromTheHost() {
        assertThat(result("set r [list [source inner.tcl] $inner $::env(CYCLE) [file exists no.tcl]]"))
                .isEqualTo("7 inner.tcl 5 0");
        assertThatThrownBy(() -> result("source bad.tcl")).hasMessage("bad.tcl: line 2: inside");
        assertThatThrownBy(() -> result("set r $env(NONE)"))
                .hasMessageContaining("environment variable 'env(NONE)' is not set");
    }

    @Test
    void anErrorNamesTheLineInsideABody() {
        assertThatThrownBy(() -> result("proc p {} {\n  list a \\\n b\n  switch x {\n x {\n expr {1 / 0} } }\n}\np"))
                .hasMessage("t.tcl: line 6: division by zero");
    }

    @Test
    void whatReachesOutsideOrIsUnknownIsPassedOverWithAllThatNeedsIt() {
        Path file = folder.resolve("made");
        assertThat(result("set r 1\nset f [open " + file
                        + " w]\nset t x[strange]\nif {$t eq {}} {set r 2}\nappend r m[3]"))
                .isEqualTo("1m[3]");
        assertThat(file).doesNotExist();
        assertThat(warnings)
                .satisfiesExactly(
                        open -> assertThat(open).contains("line 2", "'open'", "reach nothing else"),
                        strange -> assertThat(strange).contains("line 3", "'strange'"),
                        user -> assertThat(user).contains("line 4", "'if'", "needs the result"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "while 1 {\n catch { foreach x {1 2} {\n set y $x } } }",
                "set s x; while 1 { append s $s }",
                "set s x; while 1 { set s [list $s $s] }",
                "proc p {} { p }; p",
                "proc p {} { expr {1 + max(2 * (3 - [lindex [list [p]] 0]))} }; p",
                "source self.tcl",
                "regexp {(.*){20}b} [string repeat a 60]",
                "regexp {(a|b)*c} [string repeat a 900000]",
                "string repeat abc 2000000000",
                "eval [string repeat {[list } 5000]"
            })
    void workWithoutEndStopsAtALimit(String script) {
        Interpreter tcl = interpreter();
        tcl.allow(-Interpreter.STEPS * 9 / 10);
        assertThatThrownBy(() -> tcl.run(TextSource.of("\n" + script, "t.tcl")))
                .isInstanceOf(BadInputException.class)
                .hasMessageMatching(
                        "(t.tcl: line 2|self.tcl: line 1): .*(limit of 1,0.* steps|nested more|longer than|too long).*");
    }

    @Test
    void buildingAndReadingALongListTakesLinearWork() {
        assertThat(result("""
                for {set i 0} {$i < 50000} {incr i} { lappend l name$i; append s name$i }
                for {set i 0} {$i < [llength $l]} {incr i} { set r [lindex $l $i] }
                """)).isEqualTo("name49999");
    }

    @Test
    void damagedScriptsRunOrAreRefusedByName() throws IOException {
        List<String> scripts = scripts();
        List<String> words = scripts.stream()
                .flatMap(script -> Stream.of(script.split("[ \\[\\]]+")))
                .toList();
        Seeds.forEach(2000, seed -> {
            SplittableRandom random = new SplittableRandom(seed);
            StringBuilder text = new StringBuilder(scripts.get(random.nextInt(scripts.size())));
            for (int i = random.nextInt(3); i >= 0; i--) {
                int at = random.nextInt(text.length());
                int space = text.indexOf(" ", at + 1) < 0 ? text.length() : text.indexOf(" ", at + 1);
                switch (random.nextInt(3)) {
                    case 0 -> text.setCharAt(at, "[]{}\"$\\-;*( \n0e".charAt(random.nextInt(15)));
                    case 1 ->
                        text.replace(
                                Math.max(0, text.lastIndexOf(" ", at)),
                                space,
                                " " + words.get(random.nextInt(words.size())));
                    default -> text.replace(Math.max(0, text.lastIndexOf(" ", at)), space, " ");
                }
            }
            Interpreter tcl = interpreter();
            tcl.allow(20_000 - Interpreter.STEPS);
            try {
                tcl.run(TextSource.of(text.toString(), "t.tcl"));
            } catch (BadInputException e) {
                assertThat(e).hasMessageStartingWith("t.tcl: line ");
            }
        });
    }

    private static List<String> scripts() throws IOException {
        try (InputStream in = InterpreterTest.class.getResourceAsStream("scripts.txt")) {
            return new String(in.readAllBytes(), UTF_8).lines().toList();
        }
    }

    private String result(String script) {
        Interpreter tcl = interpreter();
        tcl.run(TextSource.of(script, "t.tcl"));
        return tcl.variable("r").text();
    }

    private Interpreter interpreter() {
        TclHost host = new TclHost(Map.of("CYCLE", "5"), (script, name, reader) -> {
            if (FILES.containsKey(name)) {
                reader.accept(TextSource.of(FILES.get(name), name));
            }
            return FILES.containsKey(name);
        });
        return new Interpreter(host, warnings::add);
    }
}
