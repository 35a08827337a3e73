package org.pitchbench.speed.shared;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPath;
import javax.xml.xpath.XPathFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pitchbench.scores.shared.Check;
import org.pitchbench.scores.shared.Check.Status;
import org.w3c.dom.Document;

class JUnitXmlTest {
    @Test
    void countsEachGateAndKeepsUsersTextAsText(@TempDir Path folder) throws Exception {
        Path file = folder.resolve("gate.xml");
        JUnitXml.write(
                file,
                List.of(
                        new Check("accuracy", "<é> & \"x\"\0", Status.FAILED, "fell ]]>"),
                        new Check("accuracy", "yin", Status.PASSED, ""),
                        new Check("accuracy", "yin", Status.PASSED, ""),
                        new Check("speed", "warp", Status.INCONCLUSIVE, "noisy")));

        Document xml = DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(file.toFile());
        XPath path = XPathFactory.newInstance().newXPath();
        assertThat(path.evaluate("/testsuites/@tests", xml)).isEqualTo("4");
        assertThat(path.evaluate("//testcase[3]/@name", xml)).isEqualTo("yin, check 2");
        assertThat(path.evaluate("//testsuite[@name='accuracy']/@failures", xml))
                .isEqualTo("1");
        assertThat(path.evaluate("//testcase[failure]/@name", xml)).isEqualTo("<é> & \"x\"?");
        assertThat(path.evaluate("//testsuite[@name='speed']//error/@message", xml))
                .isEqualTo("noisy");
    }
}
