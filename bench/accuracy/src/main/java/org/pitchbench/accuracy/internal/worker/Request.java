package org.pitchbench.accuracy.internal.worker;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.OutputStream;
import java.time.Duration;
import java.util.Map;
import org.pitchbench.accuracy.shared.tracker.Wire;
import org.pitchbench.engine.Audio;
import org.pitchbench.engine.Settings;
import org.pitchbench.engine.spi.Parameter;

/** One recording for a worker. It is decoded beforehand, so that damage to it is never taken for the worker's. */
public final class Request {
    private final float[] samples;
    private final int rateHz;
    private final Settings settings;
    private final Map<Parameter, String> values;
    private final Duration limit;

    public Request(Audio audio, Settings settings, Map<Parameter, String> values, Duration limit) {
        this.samples = audio.samples();
        this.rateHz = audio.sampleRateHz();
        this.settings = settings;
        this.values = values;
        this.limit = limit;
    }

    double seconds() {
        return samples.length / (double) rateHz;
    }

    Duration limit() {
        return limit;
    }

    static ObjectNode header(int rateHz, Settings settings, Map<Parameter, String> values) {
        ObjectNode header = Wire.header()
                .put("rate", rateHz)
                .put("fmin", settings.minHz())
                .put("fmax", settings.maxHz())
                .put("hop", settings.hopMs() / 1000);
        ObjectNode parameters = header.putObject("parameters");
        values.forEach((parameter, value) -> Wire.put(parameters, parameter.name(), parameter, value));
        return header;
    }

    void write(OutputStream out, long id) throws IOException {
        Wire.writeHeader(out, header(rateHz, settings, values).put("id", id).put("samples", samples.length));
        Wire.writeSamples(out, samples);
        out.flush();
    }
}
