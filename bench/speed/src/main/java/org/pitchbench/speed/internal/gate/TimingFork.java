package org.pitchbench.speed.internal.gate;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.pitchbench.speed.internal.jmh.Case;
import org.pitchbench.speed.internal.jmh.Jmh;
import org.pitchbench.speed.internal.jmh.Operation;

/**
 * One fork of the speed gate. It warms up each case in its arguments, and answers for each with {@value #READY} or a
 * failure. Then it answers each case named on its input with the nanoseconds for an operation, in one short slice.
 */
public final class TimingFork {
    public static final String ANSWER = "answer ";
    public static final String READY = "ready";

    private static final long SLICE_NANOS = 1_000_000;

    private TimingFork() {}

    public static void main(String[] arguments) throws IOException, ReflectiveOperationException {
        Map<String, Operation> operations = new HashMap<>();
        for (String encoded : arguments) {
            try {
                operations.put(encoded, new Operation(Case.decode(encoded)).warmUp());
                System.out.println(ANSWER + READY);
            } catch (ReflectiveOperationException | LinkageError e) {
                System.out.println(ANSWER + Jmh.cause(e).toString().replaceAll("\\s", " "));
            }
        }
        BufferedReader in = new BufferedReader(new InputStreamReader(System.in, UTF_8));
        for (String encoded = in.readLine(); encoded != null; encoded = in.readLine()) {
            System.out.println(ANSWER + slice(Objects.requireNonNull(operations.get(encoded))));
        }
    }

    private static double slice(Operation operation) throws ReflectiveOperationException {
        long start = System.nanoTime();
        long calls = 0;
        long nanos = 0;
        // The clock is read ever less often, so that reading it does not count against a short operation.
        while (nanos < SLICE_NANOS) {
            for (long next = calls + calls / 4 + 1; calls < next; calls++) {
                operation.run();
            }
            nanos = System.nanoTime() - start;
        }
        return nanos / (double) calls;
    }
}
