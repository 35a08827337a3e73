package org.pitchbench.reports.shared.data;

import java.util.Base64;
import java.util.List;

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
}
