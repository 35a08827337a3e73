package org.pitchbench.reports.shared.data;

import java.util.Base64;
import java.util.List;
import org.pitchbench.scores.shared.FrameError;

/** A stretch of one recording, frame by frame, with its sound. */
public record RecordingDetail(
        String corpus,
        String condition,
        String recording,
        List<Double> timesSeconds,
        List<Double> referenceHz,
        List<ScoredContour> contours,
        Sound sound) {
    public RecordingDetail {
        timesSeconds = List.copyOf(timesSeconds);
        referenceHz = List.copyOf(referenceHz);
        contours = List.copyOf(contours);
        int frames = timesSeconds.size();
        if (referenceHz.size() != frames
                || contours.stream().anyMatch(c -> c.f0Hz().size() != frames)) {
            throw new IllegalArgumentException("the contours of " + recording + " differ in length");
        }
    }

    RecordingDetail withoutSound() {
        return new RecordingDetail(
                corpus,
                condition,
                recording,
                timesSeconds,
                referenceHz,
                contours,
                new Sound(sound.startSeconds(), sound.recordingSeconds(), sound.rateHz(), ""));
    }

    /**
     * Mono samples at full scale.
     *
     * @param recordingSeconds the length of the whole recording
     * @param pcm16 little-endian 16-bit samples, in Base64
     */
    public record Sound(double startSeconds, double recordingSeconds, int rateHz, String pcm16) {
        public Sound {
            if (rateHz <= 0 || Base64.getDecoder().decode(pcm16).length % Short.BYTES != 0) {
                throw new IllegalArgumentException("the sound is not 16-bit samples at a rate above 0");
            }
        }
    }

    /** A variant's estimate at each of the reference's times, 0 where unvoiced, and how each frame was judged. */
    public record ScoredContour(String variant, List<Double> f0Hz, List<FrameError> errors) {
        public ScoredContour {
            f0Hz = List.copyOf(f0Hz);
            errors = List.copyOf(errors);
            if (f0Hz.size() != errors.size()) {
                throw new IllegalArgumentException(
                        variant + " has " + errors.size() + " errors for " + f0Hz.size() + " frames");
            }
        }
    }
}
