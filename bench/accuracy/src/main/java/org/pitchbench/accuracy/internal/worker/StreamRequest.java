package org.pitchbench.accuracy.internal.worker;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.net.ProtocolException;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.function.LongSupplier;
import org.pitchbench.accuracy.shared.tracker.Feed;
import org.pitchbench.accuracy.shared.tracker.TrackerInput;
import org.pitchbench.accuracy.shared.tracker.Wire;
import org.pitchbench.engine.spi.Parameter;

/**
 * One recording for a worker, block by block. It gets no block before it has answered the last, so it cannot look ahead.
 *
 * @param shiftSeconds is added to its times
 */
public record StreamRequest(
        TrackerInput input, Map<Parameter, String> values, int blockSamples, double shiftSeconds, Duration limit) {
    private static final float[] NO_SAMPLES = {};

    /** Ends the recording early with the worker's own answer. */
    private static final class Ended extends RuntimeException {
        private static final long serialVersionUID = 1;
        private final transient Reply reply;

        Ended(Reply reply) {
            this.reply = reply;
        }
    }

    Reply converse(InputStream in, OutputStream out, LongSupplier ids) throws IOException {
        try {
            return new Conversation(in, out, ids).run();
        } catch (Ended e) {
            return e.reply;
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }

    private final class Conversation {
        private final InputStream in;
        private final OutputStream out;
        private final LongSupplier ids;
        private final Feed feed = new Feed(input.audio(), blockSamples);
        private final RowReader rows = new RowReader(
                input.audio().durationSeconds(),
                (seconds, f0Hz, confidence, guessHz) -> feed.row(seconds + shiftSeconds, f0Hz, confidence, guessHz));

        Conversation(InputStream in, OutputStream out, LongSupplier ids) {
            this.in = in;
            this.out = out;
            this.ids = ids;
        }

        Reply run() {
            ObjectNode settings = Request.header(input.audio().sampleRateHz(), input.settings(), values);
            double declaredSeconds =
                    step("start", settings, NO_SAMPLES).path("delay").asDouble(Double.NaN) - shiftSeconds;
            Feed.Streamed streamed =
                    feed.run(this::push, () -> step("finish", Wire.header(), NO_SAMPLES), declaredSeconds);
            return streamed.track().rows().size() == 0 ? new Reply.Failed("gave no rows") : new Reply.Live(streamed);
        }

        /** A worker that does not say how long it took is timed by the clock. */
        private double push(float[] block) {
            long start = System.nanoTime();
            JsonNode answer = step("push", Wire.header(), block);
            return answer.path("seconds").asDouble((System.nanoTime() - start) / 1e9);
        }

        private JsonNode step(String step, ObjectNode header, float[] samples) {
            try {
                long id = ids.getAsLong();
                Wire.writeHeader(
                        out,
                        header.put("id", id).put("stream", 1).put("step", step).put("samples", samples.length));
                Wire.writeSamples(out, samples);
                out.flush();
                JsonNode answer = Wire.readHeader(in);
                Optional<Reply> instead = Reply.insteadOfRows(answer, id);
                if (instead.isPresent()) {
                    throw new Ended(instead.get());
                }
                rows.read(answer, in);
                if (rows.fault().isPresent()) {
                    // Its stream is still open, so this copy of the worker must go.
                    throw new ProtocolException(
                            "gave no usable track (" + rows.fault().get() + ")");
                }
                return answer;
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }
}
