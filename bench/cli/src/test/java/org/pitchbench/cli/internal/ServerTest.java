package org.pitchbench.cli.internal;

import static java.nio.ByteOrder.LITTLE_ENDIAN;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.DoubleBuffer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.pitchbench.accuracy.shared.TrackerRegistry;
import org.pitchbench.accuracy.shared.tracker.Wire;
import org.pitchbench.engine.Audio;
import org.pitchbench.engine.Estimator;
import org.pitchbench.engine.Settings;
import org.pitchbench.engine.Track;
import org.pitchbench.engine.testing.Phrases;

class ServerTest {
    private static void request(ByteArrayOutputStream out, int id, double threshold) throws IOException {
        float[] samples = Phrases.samples(0);
        ObjectNode header = Wire.header()
                .put("id", id)
                .put("samples", samples.length)
                .put("rate", Phrases.RATE_HZ)
                .put("hop", 0.007);
        header.putObject("parameters").put("threshold", threshold);
        Wire.writeHeader(out, header);
        Wire.writeSamples(out, samples);
    }

    @Test
    void aRequestsParametersJoinTheVariantsAndARefusalCostsOnlyThatRequest() throws IOException {
        ByteArrayOutputStream requests = new ByteArrayOutputStream();
        request(requests, 1, -5);
        request(requests, 2, 0.31);
        ByteArrayOutputStream printed = new ByteArrayOutputStream();

        new Server(
                        TrackerRegistry.standard(),
                        "yin:frame=70",
                        new ByteArrayInputStream(requests.toByteArray()),
                        printed)
                .run();

        InputStream replies = new ByteArrayInputStream(printed.toByteArray());
        assertThat(Wire.readHeader(replies).get("parameters").findValuesAsText("name"))
                .contains("frame", "threshold");
        assertThat(Wire.readHeader(replies).get("refusal").asText()).contains("threshold cannot be");
        JsonNode reply = Wire.readHeader(replies);
        int width = reply.get("columns").size();
        DoubleBuffer cells =
                ByteBuffer.wrap(replies.readAllBytes()).order(LITTLE_ENDIAN).asDoubleBuffer();
        Track expected = Estimator.of("yin:frame=70,threshold=0.31")
                .track(Audio.of(Phrases.samples(0), Phrases.RATE_HZ), Settings.DEFAULT.withHopMs(7));
        assertThat(reply.get("id").asInt()).isEqualTo(2);
        assertThat(IntStream.range(0, reply.get("rows").asInt())
                        .mapToDouble(row -> cells.get(row * width + 1))
                        .toArray())
                .containsExactly(expected.f0sHz());
    }
}
