package org.pitchbench.speed.shared;

import java.util.List;
import org.pitchbench.engine.spi.Analysis;
import org.pitchbench.engine.spi.Method;
import org.pitchbench.engine.spi.Parameter;
import org.pitchbench.engine.spi.Rows;
import org.pitchbench.engine.spi.Setup;

/** A method that hears nothing, with a large set-up, and that can make the smallest object in every frame. */
public class Leaky implements Method {
    /** A later version, which leaks unasked. */
    public static final class Always extends Leaky {}

    private static final Parameter LEAK = Parameter.toggle("leak", false, "allocate in every frame");

    @Override
    public String name() {
        return "leaky";
    }

    @Override
    public String summary() {
        return "for tests";
    }

    @Override
    public List<Parameter> parameters() {
        return List.of(LEAK);
    }

    @Override
    public Analysis start(Setup setup, Rows rows) {
        boolean leaks = setup.arguments().isOn(LEAK) || this instanceof Always;
        Object[] kept = new Object[100_000];
        return new Analysis() {
            private long samples;

            @Override
            public void push(float[] block, int offset, int count) {
                samples += count;
            }

            @Override
            public void finish() {
                for (int frame = 0; frame < setup.frameCount(samples); frame++) {
                    kept[frame] = leaks ? new Object() : null;
                    rows.add(0, false, 0);
                }
            }

            @Override
            public double delaySeconds() {
                return 0;
            }
        };
    }
}
