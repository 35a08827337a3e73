package org.pitchbench.speed.internal.gate;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.pitchbench.InputException;
import org.pitchbench.engine.shared.process.Subprocess;
import org.pitchbench.speed.internal.jmh.Case;
import org.pitchbench.speed.internal.support.Jvm;

/** The gate's end of a {@link TimingFork}. */
public final class RunningFork implements AutoCloseable {
    private static final Duration ANSWER_LIMIT = Duration.ofMinutes(5);

    private final Subprocess process;
    private final BufferedReader answers;
    private final PrintWriter requests;

    private final List<Case> cases;
    private final List<String> readiness = new ArrayList<>();

    public RunningFork(Jvm jvm, List<Case> cases) {
        this.cases = cases;
        // -Xbatch makes a fork wait for each compilation, so that none is still going when timing starts.
        List<String> command = jvm.with("-Xbatch")
                .command(
                        TimingFork.class.getName(),
                        cases.stream().map(Case::encoded).toList());
        try {
            process = Subprocess.start(new ProcessBuilder(command).redirectErrorStream(true), ANSWER_LIMIT);
        } catch (IOException e) {
            throw failure(String.valueOf(e.getMessage()));
        }
        answers = new BufferedReader(new InputStreamReader(process.output(), UTF_8));
        requests = new PrintWriter(new OutputStreamWriter(process.input(), UTF_8), true);
    }

    /** Waits until it has warmed up every case, so that its warm-up slows no other fork's slices. */
    public boolean canRun(Case each) {
        while (readiness.size() < cases.size()) {
            readiness.add(answer());
        }
        return readiness.get(cases.indexOf(each)).equals(TimingFork.READY);
    }

    public double nanosInASlice(Case each) {
        requests.println(each.encoded());
        return Double.parseDouble(answer());
    }

    private String answer() {
        process.allow(ANSWER_LIMIT);
        String complaint = "it ended in silence";
        try {
            for (String line = answers.readLine(); line != null; line = answers.readLine()) {
                if (line.startsWith(TimingFork.ANSWER)) {
                    return line.substring(TimingFork.ANSWER.length());
                }
                complaint = line.startsWith("\t") ? complaint : line;
            }
        } catch (IOException e) {
            complaint = String.valueOf(e.getMessage());
        }
        throw failure(complaint);
    }

    private static InputException failure(String cause) {
        return new InputException("a JVM of the speed gate", "failed (" + cause + ")", "Check the free memory");
    }

    @Override
    public void close() {
        process.close();
    }
}
