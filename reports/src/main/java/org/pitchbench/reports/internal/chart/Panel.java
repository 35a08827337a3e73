package org.pitchbench.reports.internal.chart;

import java.awt.Graphics2D;

/** One pair of axes in a picture. */
public sealed interface Panel permits LinePanel, HeatPanel, PaperPanel {
    /** The height that suits it, in pixels. */
    int height();

    void paint(Graphics2D canvas, int width, int height);
}
