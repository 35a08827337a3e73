package org.pitchbench.speed.shared;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import org.pitchbench.engine.shared.io.Inputs;
import org.pitchbench.engine.shared.io.WholeFile;
import org.pitchbench.scores.shared.Check;
import org.pitchbench.scores.shared.Check.Status;

/** Checks in the form that CI servers show: a suite for each gate, with an inconclusive check as an error. */
public final class JUnitXml {
    private JUnitXml() {}

    public static void write(Path file, List<Check> checks) {
        Map<String, List<Check>> gates = checks.stream().collect(groupingBy(Check::gate, LinkedHashMap::new, toList()));
        WholeFile.writeText(file, out -> {
            try {
                XMLStreamWriter xml = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(out);
                xml.writeStartDocument("UTF-8", "1.0");
                start(xml, "testsuites", "pitchbench", checks);
                for (Map.Entry<String, List<Check>> gate : gates.entrySet()) {
                    start(xml, "testsuite", gate.getKey(), gate.getValue());
                    // Servers keep one test of a name, so a check that passed could hide one that failed.
                    Map<String, Integer> uses = new HashMap<>();
                    for (Check check : gate.getValue()) {
                        int use = uses.merge(check.name(), 1, Integer::sum);
                        testCase(xml, check.name() + (use == 1 ? "" : ", check " + use), check);
                    }
                    xml.writeEndElement();
                }
                xml.writeEndDocument();
                xml.flush();
            } catch (XMLStreamException e) {
                throw new IOException(e);
            }
        });
    }

    private static void start(XMLStreamWriter xml, String element, String name, List<Check> checks)
            throws XMLStreamException {
        xml.writeCharacters("\n");
        xml.writeStartElement(element);
        xml.writeAttribute("name", name);
        xml.writeAttribute("tests", Integer.toString(checks.size()));
        xml.writeAttribute("failures", count(checks, Status.FAILED));
        xml.writeAttribute("errors", count(checks, Status.INCONCLUSIVE));
    }

    private static String count(List<Check> checks, Status status) {
        return Long.toString(
                checks.stream().filter(check -> check.status() == status).count());
    }

    private static void testCase(XMLStreamWriter xml, String name, Check check) throws XMLStreamException {
        xml.writeCharacters("\n");
        xml.writeStartElement("testcase");
        xml.writeAttribute("classname", "pitchbench." + check.gate());
        xml.writeAttribute("name", Inputs.printable(name));
        String detail = Inputs.printable(check.detail());
        if (check.status() == Status.PASSED) {
            xml.writeStartElement("system-out");
        } else {
            xml.writeStartElement(check.status() == Status.FAILED ? "failure" : "error");
            xml.writeAttribute("message", detail);
        }
        xml.writeCharacters(detail);
        xml.writeEndElement();
        xml.writeEndElement();
    }
}
