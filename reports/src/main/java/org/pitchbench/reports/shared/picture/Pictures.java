package org.pitchbench.reports.shared.picture;

import java.awt.Color;
import java.awt.Dimension;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.font.FontRenderContext;
import java.awt.image.BufferedImage;
import java.awt.image.RenderedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.apache.batik.svggen.ImageHandlerBase64Encoder;
import org.apache.batik.svggen.SVGGeneratorContext;
import org.apache.batik.svggen.SVGGraphics2D;
import org.apache.batik.svggen.SVGGraphics2DIOException;
import org.jspecify.annotations.Nullable;
import org.pitchbench.InputException;
import org.pitchbench.SettingsException;
import org.pitchbench.engine.shared.io.WholeFile;
import org.pitchbench.reports.internal.chart.Charts;
import org.pitchbench.reports.internal.chart.Panel;
import org.pitchbench.reports.internal.chart.PaperPanel;
import org.w3c.dom.Element;

/** Writes panels under a title, as PNG or SVG by the file's extension. */
public final class Pictures {
    /** A PNG has twice the layout's size, to stay sharp on dense screens. */
    public static final int PIXELS_PER_POINT = 2;

    private static final int WIDTH = 1100;
    private static final int MARGIN = 12;
    private static final int TITLE_HEIGHT = 40;

    private Pictures() {}

    public static boolean isPicture(Path file) {
        return hasExtension(file, ".png") || hasExtension(file, ".svg");
    }

    /** Refuses a name that is not a picture's, which is worth knowing before the analysis. */
    public static void requireFormat(Path file) {
        if (!isPicture(file)) {
            throw new SettingsException(file + " is not a picture's name", "End it with .png or .svg");
        }
    }

    /** Panels one above the other. */
    public static void write(Path file, String title, List<? extends Panel> panels) {
        writeRows(file, title, panels.stream().map(List::<Panel>of).toList());
    }

    static void writeRows(Path file, String title, List<List<Panel>> rows) {
        requireFormat(file);
        requireFonts(file);
        int height = TITLE_HEIGHT + rows.stream().mapToInt(Pictures::height).sum() + MARGIN;
        Consumer<Graphics2D> painter = canvas -> paint(canvas, title, rows, height);
        if (hasExtension(file, ".png")) {
            WholeFile.writeBytes(file, out -> png(raster(painter, height), out));
        } else {
            WholeFile.writeText(file, out -> svg(painter, new Dimension(WIDTH, height), null, out));
        }
    }

    /** One figure as SVG, at its own size, with a comment near the start of the file. */
    public static void writeAlone(Path file, PaperPanel panel, String comment) {
        requireFonts(file);
        Dimension size = new Dimension(panel.width(), panel.height());
        Consumer<Graphics2D> painter = canvas -> {
            blank(canvas, size.width, size.height);
            panel.paint(canvas, size.width, size.height);
        };
        WholeFile.writeText(file, out -> svg(painter, size, comment, out));
    }

    private static boolean hasExtension(Path file, String extension) {
        return file.toString().toLowerCase(Locale.ROOT).endsWith(extension);
    }

    private static void requireFonts(Path file) {
        // Without this, a DISPLAY that names no running server would stop the drawing.
        System.getProperties().putIfAbsent("java.awt.headless", "true");
        try {
            Charts.FONT.getStringBounds("Hz", new FontRenderContext(null, true, true));
        } catch (RuntimeException | LinkageError | InternalError e) {
            throw new InputException(
                    file,
                    "cannot be drawn, since Java finds no fonts",
                    "Install fontconfig and a font such as DejaVu",
                    e);
        }
    }

    private static int height(List<Panel> row) {
        return row.stream().mapToInt(Panel::height).max().orElse(0);
    }

    private static void blank(Graphics2D canvas, int width, int height) {
        canvas.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        canvas.setRenderingHint(RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
        canvas.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        canvas.setColor(Color.WHITE);
        canvas.fillRect(0, 0, width, height);
    }

    private static void paint(Graphics2D canvas, String title, List<List<Panel>> rows, int height) {
        blank(canvas, WIDTH, height);
        Font font = Charts.FONT.deriveFont(Font.BOLD, 16);
        float fitting =
                (WIDTH - 4f * MARGIN) / Math.max(1, canvas.getFontMetrics(font).stringWidth(title));
        canvas.setFont(font.deriveFont(font.getSize2D() * Math.min(1, fitting)));
        canvas.setColor(Charts.INK);
        canvas.drawString(title, 2 * MARGIN, TITLE_HEIGHT - MARGIN);
        int top = TITLE_HEIGHT;
        for (List<Panel> row : rows) {
            int width = (WIDTH - MARGIN) / row.size();
            for (int column = 0; column < row.size(); column++) {
                Graphics2D part = (Graphics2D) canvas.create();
                part.translate(MARGIN + column * width, top);
                row.get(column).paint(part, width - MARGIN, height(row));
                part.dispose();
            }
            top += height(row);
        }
    }

    private static BufferedImage raster(Consumer<Graphics2D> painter, int height) {
        BufferedImage image =
                new BufferedImage(WIDTH * PIXELS_PER_POINT, height * PIXELS_PER_POINT, BufferedImage.TYPE_INT_RGB);
        Graphics2D canvas = image.createGraphics();
        canvas.scale(PIXELS_PER_POINT, PIXELS_PER_POINT);
        painter.accept(canvas);
        canvas.dispose();
        return image;
    }

    private static void png(RenderedImage image, OutputStream out) throws IOException {
        try (ImageOutputStream stream = new MemoryCacheImageOutputStream(out)) {
            ImageIO.write(image, "png", stream);
        }
    }

    private static void svg(Consumer<Graphics2D> painter, Dimension size, @Nullable String comment, Writer out)
            throws IOException {
        SVGGeneratorContext context;
        try {
            context = SVGGeneratorContext.createDefault(DocumentBuilderFactory.newDefaultInstance()
                    .newDocumentBuilder()
                    .newDocument());
        } catch (ParserConfigurationException e) {
            throw new IllegalStateException(e);
        }
        context.setPrecision(2);
        context.setComment(comment);
        context.setImageHandler(new ImageHandlerBase64Encoder() {
            @Override
            public void encodeImage(RenderedImage image, OutputStream bytes) throws SVGGraphics2DIOException {
                try {
                    png(image, bytes);
                } catch (IOException e) {
                    throw new SVGGraphics2DIOException(e);
                }
            }
        });
        // Text becomes outlines, so the picture looks the same whatever fonts its reader has.
        SVGGraphics2D canvas = new SVGGraphics2D(context, true);
        canvas.setSVGCanvasSize(size);
        painter.accept(canvas);
        Element root = canvas.getRoot();
        root.setAttribute("viewBox", "0 0 " + size.width + " " + size.height);
        canvas.stream(root, out, false, false);
    }
}
