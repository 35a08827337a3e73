package org.pitchbench.reference.internal.track;

import java.io.StringReader;
import java.util.List;
import java.util.Objects;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.pitchbench.engine.Track;
import org.pitchbench.engine.shared.io.Decimals;
import org.pitchbench.engine.shared.io.Inputs;
import org.pitchbench.reference.shared.ReadOptions;
import org.pitchbench.reference.shared.TextFile;

/** A layer that Tony or Sonic Visualiser exported as XML: voiced points, each at a sample of the recording. */
final class SvlFiles {
    private final TextFile file;
    private final XMLStreamReader xml;
    private final Numbers numbers;
    private final CheckedRows rows;
    private double sampleRateHz = Double.NaN;

    private SvlFiles(TextFile file, XMLStreamReader xml) {
        this.file = file;
        this.xml = xml;
        this.numbers = new Numbers(file);
        this.rows = new CheckedRows(file, "line", List.of());
    }

    static boolean recognises(TextFile file) {
        return file.start().startsWith("<")
                && (file.start().contains("<sv>") || file.start().contains("sonic-visualiser"));
    }

    static Track read(TextFile file, ReadOptions options) {
        // The JDK's parser prints to standard error when it meets a damaged DTD, so it is shown none.
        String text = file.text().stripLeading().replace("<!DOCTYPE sonic-visualiser>", "");
        if (text.contains("<!DOCTYPE")) {
            throw file.refusal("has a document type that is not Sonic Visualiser's", "Export the layer again");
        }
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        try {
            return Gaps.fill(
                    file,
                    new SvlFiles(file, factory.createXMLStreamReader(new StringReader(text))).points(),
                    options.durationSeconds());
        } catch (XMLStreamException e) {
            throw file.refusal(
                    e.getLocation() == null ? 1 : e.getLocation().getLineNumber(),
                    "is not valid XML",
                    "Export the layer again");
        }
    }

    private Track points() throws XMLStreamException {
        while (xml.hasNext()) {
            if (xml.next() == XMLStreamConstants.START_ELEMENT) {
                switch (xml.getLocalName()) {
                    case "model" -> model();
                    case "point" -> point();
                    default -> {}
                }
            }
        }
        if (Double.isNaN(sampleRateHz)) {
            throw file.refusal("has no layer of times and values", "Export the pitch track");
        }
        return rows.build();
    }

    private void model() {
        if (!attribute("type").equals("sparse")) {
            return;
        }
        if (!attribute("dimensions").equals("2") || !Double.isNaN(sampleRateHz)) {
            throw file.refusal(
                    line(), "has a layer of notes or instants, or a second layer", "Export the pitch track alone");
        }
        if (!attribute("units").matches("(?i)(hz)?")) {
            throw file.refusal(line(), "its values are in " + Inputs.quote(attribute("units")), "Export a layer in Hz");
        }
        sampleRateHz = numbers.required(line(), attribute("sampleRate"), "sample rate");
    }

    private void point() {
        if (!(sampleRateHz > 0)) {
            throw file.refusal(line(), "a point comes before any sample rate above 0", "Export the layer again");
        }
        double seconds = numbers.required(line(), attribute("frame"), "frame") / sampleRateHz;
        rows.add(line(), Decimals.round(seconds, 9), numbers.required(line(), attribute("value"), "F0"), Double.NaN);
    }

    private String attribute(String name) {
        return Objects.requireNonNullElse(xml.getAttributeValue(null, name), "");
    }

    private long line() {
        return xml.getLocation().getLineNumber();
    }
}
