package org.mosaig.opt.custom;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mosaig.logic.aig.Aig;
import org.mosaig.opt.script.Script;
import org.mosaig.spi.Builder;
import org.mosaig.spi.CustomPass;
import org.mosaig.spi.Window;
import org.mosaig.util.BadInputException;
import org.mosaig.util.RunFailedException;

class CustomPassesTest {
    /** a & (a | b), which is a. */
    private static final Aig ABSORBED = new Aig(2, new int[] {3, 5, 2, 7}, new int[] {8});

    private final ClassLoader usual = Thread.currentThread().getContextClassLoader();

    @TempDir
    Path folder;

    @AfterEach
    void unplug() {
        Thread.currentThread().setContextClassLoader(usual);
    }

    @Test
    void aScriptRunsAPassOfTheContextClassLoader() throws IOException {
        plugIn(FirstInput.class.getName());

        assertThat(Script.parse("test.first -l").run(ABSORBED, 1)).isEqualTo(new Aig(2, new int[0], new int[] {2}));
        assertThatThrownBy(() -> Script.parse("test.frist")).hasMessageEndingWith(", test.first");
    }

    @Test
    void aPassThatAnExecutorLacksNamesTheOption() throws IOException {
        plugIn(FirstInput.class.getName());
        Script script = Script.parse("test.first");
        unplug();

        assertThatThrownBy(() -> script.run(ABSORBED, 1))
                .isInstanceOf(RunFailedException.class)
                .hasMessageContainingAll("test.first", "--jars");
    }

    @Test
    void twoPassesOfOneNameAreRefused() throws IOException {
        plugIn(FirstInput.class.getName(), Namesake.class.getName());

        assertThatThrownBy(() -> Script.parse("test.first"))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("FirstInput", "Namesake");
    }

    @Test
    void aMissingClassIsNamedAndLeavesOurPassesUsable() throws IOException {
        plugIn("no.such.Pass");

        assertThat(Script.parse("resyn2").steps()).hasSize(10);
        assertThatThrownBy(() -> Script.parse("test.first"))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("cannot be loaded", "no.such.Pass");
    }

    private void plugIn(String... classes) throws IOException {
        Path services = Files.createDirectories(folder.resolve("META-INF/services"));
        Files.write(services.resolve(CustomPass.class.getName()), List.of(classes));
        Thread.currentThread()
                .setContextClassLoader(
                        new URLClassLoader(new URL[] {folder.toUri().toURL()}, usual));
    }

    /** Right for {@link #ABSORBED} alone. */
    public static class FirstInput implements CustomPass {
        @Override
        public String name() {
            return "test.first";
        }

        @Override
        public int[] run(Window window, Builder builder) {
            return new int[] {Aig.input(0)};
        }
    }

    /** Another class under the same name. */
    public static final class Namesake extends FirstInput {}
}
