package org.pitchbench.engine.spi;

/** Watches a method's stages. A method asks {@link #wants} first, so an unused probe costs nothing. */
public interface Probe {
    /** Wants no frame. */
    Probe NONE = new Probe() {
        @Override
        public boolean wants(long frame) {
            return false;
        }

        @Override
        public void show(long frame, Stage stage) {}
    };

    /** Whether this frame's stages should be shown. */
    boolean wants(long frame);

    /** Takes one stage of a wanted frame. Stages come in the order of the method's steps. */
    void show(long frame, Stage stage);
}
