package org.pitchbench.reports.internal.page;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Base64;
import java.util.List;
import org.pitchbench.reports.shared.data.RecordingDetail;
import org.pitchbench.scores.shared.FrameError;

/**
 * A recording as the page's scripts read it, in about half the room of its stored form. Numbers are little-endian, in
 * Base64.
 *
 * @param sound a byte for each sample, by the µ-law
 * @param times seconds since {@code startSeconds}, as 32-bit floats
 * @param reference pitches as in {@link Contour}
 */
record PackedRecording(
        String corpus,
        String condition,
        String recording,
        double startSeconds,
        double recordingSeconds,
        int rateHz,
        String sound,
        String times,
        String reference,
        List<Contour> contours) {
    private static final int MU = 255;
    private static final int STEPS_IN_AN_OCTAVE = 4800;
    private static final double LOWEST_HZ = 10;

    /**
     * @param pitches 16 bits each: quarters of a cent above 10 Hz, or 0 for unvoiced
     * @param errors a letter for each frame, from {@code a} for the first {@link FrameError}
     */
    record Contour(String variant, String pitches, String errors) {}

    static PackedRecording of(RecordingDetail detail) {
        RecordingDetail.Sound sound = detail.sound();
        ByteBuffer times = buffer(Float.BYTES * detail.timesSeconds().size());
        detail.timesSeconds().forEach(seconds -> times.putFloat((float) (seconds - sound.startSeconds())));
        return new PackedRecording(
                detail.corpus(),
                detail.condition(),
                detail.recording(),
                sound.startSeconds(),
                sound.recordingSeconds(),
                sound.rateHz(),
                muLaw(sound.pcm16()),
                base64(times),
                pitches(detail.referenceHz()),
                detail.contours().stream()
                        .map(each -> new Contour(each.variant(), pitches(each.f0Hz()), letters(each.errors())))
                        .toList());
    }

    private static String muLaw(String pcm16) {
        ByteBuffer samples = ByteBuffer.wrap(Base64.getDecoder().decode(pcm16)).order(ByteOrder.LITTLE_ENDIAN);
        ByteBuffer codes = buffer(samples.remaining() / Short.BYTES);
        while (samples.hasRemaining()) {
            double sample = samples.getShort() / 32768.0;
            double size = Math.log1p(MU * Math.abs(sample)) / Math.log1p(MU);
            codes.put((byte) Math.round(Math.copySign(Byte.MAX_VALUE * size, sample)));
        }
        return base64(codes);
    }

    private static String pitches(List<Double> f0Hz) {
        ByteBuffer codes = buffer(Character.BYTES * f0Hz.size());
        for (double hz : f0Hz) {
            long steps = Math.round(STEPS_IN_AN_OCTAVE * Math.log(hz / LOWEST_HZ) / Math.log(2));
            codes.putChar((char) (hz > 0 ? Math.max(1, Math.min(Character.MAX_VALUE, steps)) : 0));
        }
        return base64(codes);
    }

    private static String letters(List<FrameError> errors) {
        List<FrameError> kinds = List.of(FrameError.values());
        StringBuilder letters = new StringBuilder();
        errors.forEach(error -> letters.append((char) ('a' + kinds.indexOf(error))));
        return letters.toString();
    }

    private static ByteBuffer buffer(int bytes) {
        return ByteBuffer.allocate(bytes).order(ByteOrder.LITTLE_ENDIAN);
    }

    private static String base64(ByteBuffer bytes) {
        byte[] all = new byte[bytes.capacity()];
        bytes.get(0, all);
        return Base64.getEncoder().encodeToString(all);
    }
}
