package org.pitchbench.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pitchbench.accuracy.Scoring;
import org.pitchbench.engine.shared.io.Decimals;
import org.pitchbench.engine.shared.process.Call;
import org.pitchbench.reference.Tracks;
import org.pitchbench.scores.Score;
import org.pitchbench.scores.Scores;

/** Seeded pairs on unlike grids, with guesses, leaps, late starts and early ends. */
class MirEvalOracleTest {
    private static final List<Score> SCORES = List.of(
            Score.VOICING_RECALL,
            Score.VOICING_FALSE_ALARM,
            Score.RAW_PITCH_ACCURACY,
            Score.RAW_CHROMA_ACCURACY,
            Score.OVERALL_ACCURACY);
    private static final double[] HOPS_SECONDS = {0.01, 0.005, 0.0058, 0.016, 0.01, 0.032};

    /** What {@link #SCRIPT} printed with mir_eval 0.8.2. */
    private static final String EXPECTED = """
        0.875000000 0.208333333 0.664285714 0.760714286 0.682500000
        0.886120996 0.375000000 0.701067616 0.793594306 0.645885287
        0.854092527 0.200000000 0.619217082 0.654804270 0.645885287
        0.842857143 0.091666667 0.682142857 0.703571429 0.710000000
        0.854092527 0.141666667 0.658362989 0.686832740 0.688279302
        0.868327402 0.283333333 0.640569395 0.679715302 0.643391521
        0.860714286 0.125000000 0.589285714 0.617857143 0.655000000
        0.825622776 0.108333333 0.644128114 0.679715302 0.678304239
        0.864768683 0.183333333 0.608540925 0.647686833 0.633416459
        0.832142857 0.125000000 0.600000000 0.628571429 0.650000000
        0.822064057 0.125000000 0.647686833 0.686832740 0.675810474
        0.839857651 0.091666667 0.548042705 0.580071174 0.615960100
        """;

    private static final String SCRIPT = """
        import sys, warnings, numpy, mir_eval
        warnings.simplefilter("ignore")
        for case in range(int(sys.argv[2])):
            ref, est = (numpy.loadtxt(f"{sys.argv[1]}/{side}{case}.txt").T for side in ("ref", "est"))
            print(*(f"{score:.9f}" for score in mir_eval.melody.evaluate(*ref, *est).values()))
        """;

    @TempDir
    Path folder;

    @BeforeEach
    void writeCases() throws IOException {
        for (int number = 0; number < EXPECTED.lines().count(); number++) {
            Random random = new Random(number);
            Files.writeString(folder.resolve("ref" + number + ".txt"), melody(random, number % 3 * 0.004, 0.01, 4, 0));
            Files.writeString(
                    folder.resolve("est" + number + ".txt"),
                    melody(
                            random,
                            number % 4 * 0.004,
                            HOPS_SECONDS[number % HOPS_SECONDS.length],
                            number % 2 == 0 ? 4 : 3.7,
                            0.15));
        }
    }

    private static String melody(
            Random random, double startSeconds, double hopSeconds, double lengthSeconds, double errorShare) {
        StringBuilder rows = new StringBuilder();
        for (int row = 0; row * hopSeconds < lengthSeconds; row++) {
            double seconds = startSeconds + row * hopSeconds;
            double octaves = StrictMath.sin(3 * seconds) / 2
                    + random.nextGaussian() * errorShare / 5
                    + (random.nextDouble() < errorShare ? 1 : 0);
            boolean voiced = seconds % 1 < 0.7 != random.nextDouble() < errorShare;
            double sign = voiced ? 1 : random.nextDouble() < 3 * errorShare ? -1 : 0;
            rows.append(Decimals.fixed(seconds, 6) + "\t" + Decimals.fixed(sign * 200 * StrictMath.pow(2, octaves), 4)
                    + "\n");
        }
        return rows.toString();
    }

    @Test
    void ourScoresAreTheLibrarys() {
        StringBuilder ours = new StringBuilder();
        for (int number = 0; number < EXPECTED.lines().count(); number++) {
            Scores scores = Scoring.score(
                    Tracks.read(folder.resolve("ref" + number + ".txt")),
                    Tracks.read(folder.resolve("est" + number + ".txt")));
            ours.append(SCORES.stream()
                    .map(score -> Decimals.fixed(scores.get(score), 9))
                    .collect(Collectors.joining(" ", "", "\n")));
        }
        assertThat(ours).hasToString(EXPECTED);
    }

    @Test
    void theLibraryStillGivesThem() {
        List<String> call = List.of(
                PythonWith.modules("mir_eval").toString(),
                "-c",
                SCRIPT,
                folder.toString(),
                Long.toString(EXPECTED.lines().count()));
        assertThat(Call.run(folder, call, Duration.ofMinutes(2)).out()).isEqualToNormalizingNewlines(EXPECTED);
    }
}
