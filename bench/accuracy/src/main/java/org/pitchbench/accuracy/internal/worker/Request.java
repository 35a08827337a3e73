package org.pitchbench.accuracy.internal.worker;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.OutputStream;
import java.time.Duration;
import java.util.Map;
import org.pitchbench.accuracy.shared.tracker.Wire;
import org.pitchbench.engine.Settings;
import org.pitchbench.engine.spi.Parameter;

/** One recording for a worker. It is decoded beforehand, so that damage to it is never taken for the worker's. */
@SuppressWarnings("ArrayRecordComponent") // It is never compared.
public record Request(float[] samples, int rateHz, Settings settings, Map<Parameter, String> values, Duration limit) {

    double seconds() {
        return samples.length / (double) rateHz;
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
