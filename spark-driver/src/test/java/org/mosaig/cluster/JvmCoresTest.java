package org.mosaig.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JvmCoresTest {
    @ParameterizedTest
    @CsvSource({
        "0, yarn, 'Backend --cores 6 --app-id 1', 4, 6",
        "2, yarn, 'Backend --cores 6 --app-id 1', 4, 2",
        "9, spark://host:7077, 'Backend --cores 1', 1, 1",
        "0, yarn, Backend, 4, 4",
        "0, local[3], Main, 1, 3",
        "0, 'local[3,4]', Main, 1, 3",
        "0, local, Main, 1, 1",
        "5, local[3], Main, 1, 5"
    })
    void anExecutorHasTheCoresThatSparkGaveIt(int asked, String master, String command, int configured, int threads) {
        assertThat(JvmCores.ofExecutor(asked, master, command, configured)).isEqualTo(threads);
    }
}
