package org.pitchbench.reports.internal.page;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.github.mustachejava.DefaultMustacheFactory;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.pitchbench.reports.shared.data.Check;
import org.pitchbench.reports.shared.data.FigureGroup;
import org.pitchbench.reports.shared.data.Origin;
import org.pitchbench.reports.shared.data.Run;
import org.pitchbench.reports.shared.data.Table;
import org.pitchbench.reports.shared.text.Headline;
import org.pitchbench.reports.shared.text.Tables;

/** Lays a run out as one HTML file, with its styles, scripts and data inside. */
public final class Page {
    private static final String UPLOT = "/META-INF/resources/webjars/uplot/1.6.30/";
    private static final String CLOSURES = "Glottal closures";
    private static final int MOST_OPEN_PLOTS = 8;

    private final Run run;
    private final Grids grids;
    private final Drawings drawings;
    private final List<View.Section> sections = new ArrayList<>();

    private Page(Run run) {
        List<String> variants = Tables.variants(run.accuracy());
        this.run = run;
        this.grids = new Grids(variants);
        this.drawings = new Drawings(variants);
    }

    public static String html(Run run) {
        return new Page(run).html();
    }

    private String html() {
        add("overview", "Overview", Overview.blocks(run, grids, drawings));
        add("errors", "Where errors lie", figureGroups(FigureGroup.Section.ERRORS));
        add("recordings", "Recordings", RecordingsSection.blocks(run.accuracy(), grids, drawings));
        add("closures", CLOSURES, figureGroups(FigureGroup.Section.CLOSURES));
        add("speed", "Speed", SpeedSection.blocks(run.speed(), grids, drawings));
        add("experiments", "Experiments", figureGroups(FigureGroup.Section.EXPERIMENTS));
        add("origin", "How the run was made", origin());

        Map<String, Object> view = Map.of(
                "started", run.origin().started().replace('T', ' ').replace("Z", " UTC"),
                "commit", run.origin().commit(),
                "verdict", Headline.accuracy(run.accuracy()),
                "gate", Headline.gate(run.checks()),
                "gateFailed", run.checks().stream().anyMatch(check -> check.status() == Check.Status.FAILED),
                "sections", new ObjectMapper().convertValue(sections, List.class),
                "data", drawings.json(),
                "css", resource(UPLOT + "dist/uPlot.min.css") + resource("page.css"),
                "library", "/*\n" + resource(UPLOT + "LICENSE") + "\n*/\n" + resource(UPLOT + "dist/uPlot.iife.min.js"),
                "script", resource("plot.js") + resource("recording.js") + resource("page.js"));
        StringWriter html = new StringWriter();
        new DefaultMustacheFactory()
                .compile(new StringReader(resource("page.html")), "page")
                .execute(html, view);
        return html.toString();
    }

    private void add(String id, String title, List<View.Block> blocks) {
        if (!blocks.isEmpty()) {
            sections.add(new View.Section(id, title, blocks));
        }
    }

    private List<View.Block> figureGroups(FigureGroup.Section section) {
        return run.figureGroups().stream()
                .filter(figureGroup -> figureGroup.section() == section)
                .map(figureGroup -> View.Block.of(
                                figureGroup.title().equals(CLOSURES) ? "" : figureGroup.title(), figureGroup.text())
                        .withGrids(
                                figureGroup.tables().stream().map(grids::plain).toList())
                        .withPlots(figureGroup.figures().stream()
                                .map(figure -> drawings.add(new Drawings.Plot(figure, List.of(), false)))
                                .toList()))
                .map(block -> block.plots().size() > MOST_OPEN_PLOTS ? block.asFolded() : block)
                .toList();
    }

    private List<View.Block> origin() {
        Origin origin = run.origin();
        List<List<String>> facts = new ArrayList<>(List.of(
                List.of("started", origin.started()),
                List.of("commit", origin.commit()),
                List.of("JDK", origin.jdk()),
                List.of("processor", origin.processor()),
                List.of("kernel", origin.kernel())));
        origin.seeds().forEach((name, seed) -> facts.add(List.of("seed: " + name, seed.toString())));
        origin.parameters().forEach((name, value) -> facts.add(List.of(name, value)));
        return List.of(View.Block.of("", "")
                .withCommand(origin.command())
                .with(grids.plain(new Table("", List.of("what", "value"), facts))));
    }

    private static String resource(String name) {
        try (InputStream in = Objects.requireNonNull(Page.class.getResourceAsStream(name), name)) {
            return new String(in.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
