package org.commshed.antenna;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.xml.XMLConstants;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.commshed.quantity.Measure;
import org.commshed.storage.FileProblem;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/** Planet's .pafx files: a zip of XML, with one entry that describes the antenna and one for each of its patterns. */
final class PafxFormat {
    private static final int LARGEST_ENTRY_BYTES = 8 << 20;
    private static final int MOST_PATTERNS = 5000;

    private PafxFormat() {}

    static Optional<? extends ZipEntry> index(ZipFile zip) {
        return zip.stream()
                .filter(entry -> entry.getName().toLowerCase(Locale.ROOT).endsWith(".paf"))
                .findFirst();
    }

    static List<ImportedPattern> read(Path file, ZipFile zip) throws IOException {
        Element model = parse(zip, index(zip).orElseThrow());
        List<Element> patterns = children(model, "Pattern");
        if (patterns.size() > MOST_PATTERNS) {
            throw new FileProblem(file, "it has more than the limit of " + MOST_PATTERNS + " patterns");
        }
        List<ImportedPattern> found = new ArrayList<>();
        for (Element pattern : patterns) {
            if (text(pattern, "PolarizationType").equalsIgnoreCase("Cross")) {
                continue;
            }
            Reading reading = new Reading(file, "Planet PAFX");
            reading.name = text(pattern, "Name");
            reading.maker = text(model, "Manufacturer");
            reading.frequencyMhz = number(pattern, "MeasurementFrequencyMHz");
            reading.gainDbi = number(pattern, "BoresightGain")
                    + (text(pattern, "BoresightGainUnit").equalsIgnoreCase("dBi") ? 0 : Measure.DIPOLE_GAIN_DBI);
            reading.statedHorizontalDeg = number(pattern, "HorizontalBeamwidthDegrees");
            reading.statedVerticalDeg = number(pattern, "VerticalBeamwidthDegrees");
            ZipEntry entry = zip.getEntry(text(pattern, "AntennaPatternsEntryName"));
            if (entry == null) {
                throw new FileProblem(file, "the cuts of '" + reading.name + "' are missing");
            }
            Element cuts = parse(zip, entry);
            found.add(reading.finish(cut(cuts, "HorizontalPattern"), cut(cuts, "VerticalPattern")));
        }
        return found;
    }

    private static Cut cut(Element cuts, String tag) {
        Samples samples = new Samples();
        children(cuts, tag).stream().findFirst().ifPresent(cut -> {
            double[] gains = Samples.numbers(text(cut, "Gains"), 1);
            double start = number(cut, "StartAngle");
            double step = number(cut, "Step");
            for (int i = 0; i < gains.length; i++) {
                samples.add(start + i * step, gains[i]);
            }
        });
        return samples.requireFullTurn("a " + tag).asGainsBelow(Math.max(0, samples.greatest()));
    }

    private static Element parse(ZipFile zip, ZipEntry entry) throws IOException {
        try (InputStream in = zip.getInputStream(entry)) {
            byte[] bytes = in.readNBytes(LARGEST_ENTRY_BYTES + 1);
            if (bytes.length > LARGEST_ENTRY_BYTES) {
                throw new IOException(
                        entry.getName() + " is larger than the limit of " + (LARGEST_ENTRY_BYTES >> 20) + " MiB");
            }
            DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultInstance();
            factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
            factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
            factory.setAttribute("jdk.xml.maxElementDepth", "50");
            DocumentBuilder builder = factory.newDocumentBuilder();
            builder.setErrorHandler(new DefaultHandler());
            return builder.parse(new ByteArrayInputStream(bytes)).getDocumentElement();
        } catch (SAXException | ParserConfigurationException e) {
            throw new IOException(entry.getName() + " is damaged: " + e.getMessage(), e);
        }
    }

    private static List<Element> children(Element parent, String tag) {
        NodeList nodes = parent.getElementsByTagName(tag);
        return IntStream.range(0, nodes.getLength())
                .mapToObj(i -> (Element) nodes.item(i))
                .toList();
    }

    private static String text(Element parent, String tag) {
        Node first = parent.getElementsByTagName(tag).item(0);
        return first == null ? "" : first.getTextContent().strip();
    }

    private static double number(Element parent, String tag) {
        return Reading.firstNumber(text(parent, tag));
    }
}
