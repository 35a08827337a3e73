import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import org.pitchbench.engine.Audio;
import org.pitchbench.engine.Estimator;
import org.pitchbench.engine.Settings;
import org.pitchbench.engine.internal.contour.Contour;
import org.pitchbench.engine.internal.notes.NoteFeatures;

/** Writes the engine's own features beside each recording. Several trackers take turns, so that any will serve. */
final class WriteFeatures {
    private static final String[] VARIANTS = {"salience", "salience", "fused", "salience", "salience", "boersma", "yin"};

    public static void main(String[] recordings) throws IOException {
        for (int i = 0; i < recordings.length; i++) {
            Audio audio = Audio.open(Path.of(recordings[i]));
            Settings settings = Settings.DEFAULT;
            if (!recordings[i].contains("sung-")) {
                settings = settings.withRange(30, 3000);
            }
            Contour contour = new Contour(Estimator.of(VARIANTS[i % VARIANTS.length]).track(audio, settings));
            int steps = (int) (audio.durationSeconds() / Contour.STEP_SECONDS);
            ByteBuffer bytes = ByteBuffer.allocate(steps * NoteFeatures.COUNT * Float.BYTES);
            NoteFeatures.replay(audio, contour, steps, bytes.asFloatBuffer()::put);
            Files.write(Path.of(recordings[i] + ".features"), bytes.array());
        }
    }
}
