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
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.pitchbench.reports.internal.text.Headline;
import org.pitchbench.reports.shared.data.FigureGroup;
import org.pitchbench.reports.shared.data.OldAgainstNew;
import org.pitchbench.reports.shared.data.Origin;
import org.pitchbench.reports.shared.data.Run;
import org.pitchbench.reports.shared.data.Table;
import org.pitchbench.reports.shared.data.VariantDiagnosis;
import org.pitchbench.scores.shared.ScoreText;

/** Lays a run out as one HTML file, with its styles, scripts and data inside. */
public final class Page {
    private static final String UPLOT = "/META-INF/resources/webjars/uplot/1.6.30/";

    private static final int MOST_OPEN_PLOTS = 8;
    private static final List<String> SCRIPTS = List.of(
            "common", "axes", "frame", "series", "figure", "sound", "recording", "table", "choice", "losses", "page");

    private final Run run;
    private final Grids grids;
    private final Drawings drawings;
    private final List<View.Section> sections = new ArrayList<>();

    private Page(Run run) {
        List<String> variants = run.accuracy().variants();
        this.run = run;
        this.grids = new Grids(variants);
        this.drawings = new Drawings(variants);
    }

    public static String html(Run run) {
        return new Page(run).html();
    }

    private String html() {
        OldAgainstNew diff = run.oldAgainstNew();
        RecordingsSection recordings = new RecordingsSection(run.accuracy(), diff.recordings(), drawings);
        add("diff", "Old against new", DiffSection.blocks(diff, grids, recordings.changed()));
        add("overview", "Overview", Overview.blocks(run, grids, drawings));
        add("fix", "What to fix", LossSection.blocks(run, grids, drawings));
        add("errors", FigureGroup.Section.ERRORS.title(), errors());
        add("recordings", "Recordings", recordings.blocks(grids));
        for (FigureGroup.Section section : FigureGroup.Section.values()) {
            if (section.holdsScores()) {
                add(ScoreText.words(section), section.title(), figureGroups(section));
            }
        }
        add("speed", "Speed", SpeedSection.blocks(run.speed(), grids, drawings));
        add("experiments", FigureGroup.Section.EXPERIMENTS.title(), figureGroups(FigureGroup.Section.EXPERIMENTS));
        add("origin", "How the run was made", origin());

        List<String> headlines = Headline.all(run);
        Map<String, Object> view = new HashMap<>(Map.of(
                "started", run.origin().started().replace('T', ' ').replace("Z", " UTC"),
                "commit", run.origin().commit(),
                "verdict", headlines.stream().findFirst().orElse(""),
                "gate", Headline.gate(run.checks()),
                "gateFailed", run.checks().stream().anyMatch(check -> !check.passed()),
                "sections", new ObjectMapper().convertValue(sections, List.class),
                "data", drawings.json(),
                "css", resource(UPLOT + "dist/uPlot.min.css") + resource("page.css"),
                "library", "/*\n" + resource(UPLOT + "LICENSE") + "\n*/\n" + resource(UPLOT + "dist/uPlot.iife.min.js"),
                "script", SCRIPTS.stream().map(name -> resource(name + ".js")).collect(Collectors.joining())));
        view.put("diagnosed", run.diagnoses().stream().anyMatch(VariantDiagnosis::own));
        view.put("findings", headlines.stream().skip(1).toList());
        StringWriter html = new StringWriter();
        new DefaultMustacheFactory()
                .compile(new StringReader(resource("page.html")), "page")
                .execute(html, view);
        return html.toString();
    }

    private void add(String id, String title, List<View.Block> blocks) {
        if (!blocks.isEmpty()) {
            sections.add(new View.Section(
                    id,
                    title,
                    blocks.stream()
                            .map(block -> block.withGrids(
                                    block.grids().stream().map(drawings::paged).toList()))
                            .toList()));
        }
    }

    /** What the filter acts on comes last, below the filter. */
    private List<View.Block> errors() {
        Predicate<FigureGroup> inSection = group -> group.section() == FigureGroup.Section.ERRORS;
        Predicate<FigureGroup> sliced = group ->
                group.figures().stream().anyMatch(figure -> !figure.slices().isEmpty());
        List<View.Block> blocks = new ArrayList<>(figureGroups(inSection.and(sliced.negate())));
        List<View.Block> filtered = figureGroups(inSection.and(sliced));
        if (!filtered.isEmpty()) {
            blocks.add(View.Block.of(
                            "",
                            "The figures below show the mean over the chosen test sets, which count equally, as in the ranking.")
                    .withWidget("filter"));
            blocks.addAll(filtered);
        }
        return blocks;
    }

    private List<View.Block> figureGroups(FigureGroup.Section section) {
        return figureGroups(group -> group.section() == section);
    }

    private List<View.Block> figureGroups(Predicate<FigureGroup> wanted) {
        return run.figureGroups().stream()
                .filter(wanted)
                .map(figureGroup -> View.Block.of(
                                figureGroup.title().equals(figureGroup.section().title()) ? "" : figureGroup.title(),
                                figureGroup.text())
                        .withGrids(
                                figureGroup.tables().stream().map(grids::plain).toList())
                        .withPlots(figureGroup.figures().stream()
                                .map(figure -> drawings.add(figure))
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
        origin.digests().forEach((name, digest) -> facts.add(List.of("digest of " + name, digest)));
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
