package org.mosaig.opt.script;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mosaig.util.BadInputException;

class ScriptTest {
    @Test
    void aliasesAreSpeltOut() {
        assertThat(Script.parse(" b;rwz -l\n;; rs -K 6")).hasToString("balance; rewrite -z -l; resub -K 6");
        assertThat(Script.parse("resyn2").steps()).hasSize(10);
    }

    @Test
    void flagsAreReadAsAbcReadsThem() {
        Step step = Script.parse("resub -zlK10 -z").steps().get(0);
        assertThat(step.has('l')).isTrue();
        assertThat(step.has('z')).as("given twice, it is off again").isFalse();
        assertThat(step.number('K')).isEqualTo(10);
        assertThat(step.number('N')).isEqualTo(1);
    }

    @ParameterizedTest
    @CsvSource({
        "rewrit, rewrite",
        "rewrite -q, -q",
        "resub -K, -K needs a number",
        "resub -K 99, -K needs a number",
        "balance fast, 'fast'",
        "resyn2 -z, takes no flags"
    })
    void aMistakeIsNamed(String text, String said) {
        assertThatThrownBy(() -> Script.parse(text))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(said);
    }
}
