package org.mosaig.parallel;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.mosaig.testing.Schedules;
import org.mosaig.util.text.TextSink;

class ForkedTextTest {
    @ParameterizedTest
    @ValueSource(ints = {9, 101, 102, 500})
    void itemsStandInTheirOrderBetweenTheOtherTextOnAllSchedules(int to) {
        String items = IntStream.range(5, to).mapToObj(index -> index + "\n").collect(joining());

        assertThat(Schedules.assertSameOnAll(() -> numbers(to))).isEqualTo("head\n" + items + "tail\n");
    }

    private static String numbers(int to) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        TextSink out = new TextSink(bytes);
        try {
            out.text("head\n");
            ForkedText.write(5, to, 3, out, (index, sink) -> sink.number(index).newline());
            out.text("tail\n").flush();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toString(StandardCharsets.UTF_8);
    }
}
