package org.commshed.vector;

import java.io.BufferedReader;
import java.io.FilterReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.commshed.geo.Projection;
import org.commshed.model.InvalidInputException;
import org.commshed.quantity.Decimals;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

/** Reads the placemarks of KML. It expands no entity, and follows no link. */
final class KmlReader {
    private static final int LONGEST_TEXT = 32 << 20;
    private static final int DEEPEST = 200;
    private static final int LONGEST_NAME = 1000;
    private static final int MOST_NAMES = 100_000;

    /** The platform's code for a name that is too long. */
    private static final String NAME_TOO_LONG = "JAXP00010005";

    private static final Pattern SPACES = Pattern.compile("\\s+");

    private final FeatureCollector into;
    private final Deque<String> open = new ArrayDeque<>();
    private final StringBuilder text = new StringBuilder();
    private final Map<String, String> attributes = new HashMap<>();
    private final List<Geometry> shapes = new ArrayList<>();
    private final List<Coordinate[]> rings = new ArrayList<>();
    private final List<Coordinate> track = new ArrayList<>();
    private String dataName = "";

    /** The parser keeps every name that it has met. */
    private final Set<String> names = new HashSet<>();

    /** What the parser has taken in since it last handed anything over. It holds a tag or a comment whole. */
    private long unparsed;

    /** What the open placemark holds beside its points, counted in points. */
    private long held;

    private KmlReader(FeatureCollector into) {
        this.into = into;
    }

    private interface Source {
        XMLStreamReader open(XMLInputFactory factory) throws XMLStreamException;
    }

    static void read(InputStream bytes, String format, FeatureCollector into) throws IOException {
        KmlReader reader = new KmlReader(into);
        reader.read(factory -> factory.createXMLStreamReader(new CountedBytes(bytes, reader::countUnparsed)), format);
    }

    static void read(BufferedReader text, String format, FeatureCollector into) throws IOException {
        // XML allows nothing before its declaration, but editors leave blank lines there.
        do {
            text.mark(1);
        } while (Character.isWhitespace(text.read()));
        text.reset();
        KmlReader reader = new KmlReader(into);
        reader.read(factory -> factory.createXMLStreamReader(reader.counted(text)), format);
    }

    private Reader counted(Reader source) {
        return new FilterReader(source) {
            @Override
            public int read(char[] characters, int offset, int length) throws IOException {
                int count = in.read(characters, offset, length);
                countUnparsed(count);
                return count;
            }
        };
    }

    private void countUnparsed(int count) {
        unparsed += count;
        if (unparsed > LONGEST_TEXT) {
            throw new InvalidInputException(
                    "a tag, a comment or a text is longer than the limit of " + (LONGEST_TEXT >> 20) + " MiB");
        }
    }

    private void read(Source source, String format) throws IOException {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        // Files often use a prefix that they never declare.
        factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
        // The platform's own limits differ between releases, and count each "&lt;" in a description as an entity.
        Stream.of("maxGeneralEntitySizeLimit", "totalEntitySizeLimit", "maxElementDepth")
                .forEach(limit -> factory.setProperty("jdk.xml." + limit, 0));
        factory.setProperty("jdk.xml.maxXMLNameLimit", LONGEST_NAME);
        try {
            XMLStreamReader xml = source.open(factory);
            while (xml.hasNext()) {
                take(xml);
            }
        } catch (XMLStreamException e) {
            String line =
                    e.getLocation() == null ? "" : "line " + e.getLocation().getLineNumber() + ": ";
            String cause = String.valueOf(e.getMessage()).contains(NAME_TOO_LONG)
                    ? "a name is longer than the limit of " + LONGEST_NAME + " characters"
                    : "the KML is damaged or cut short, or uses an entity, which is not allowed";
            throw new IOException(line + cause, e);
        }
        into.place(format, Projection.GEOGRAPHIC);
    }

    private void take(XMLStreamReader xml) throws XMLStreamException {
        try {
            int event = xml.next();
            unparsed = 0;
            if (event == XMLStreamConstants.START_ELEMENT) {
                countName(xml.getLocalName());
                for (int i = 0; i < xml.getAttributeCount(); i++) {
                    countName(xml.getAttributeLocalName(i));
                }
                start(xml.getLocalName().substring(xml.getLocalName().indexOf(':') + 1), xml);
            } else if (event == XMLStreamConstants.END_ELEMENT) {
                end(open.pop(), text.toString().strip());
                text.setLength(0);
            } else if (event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA) {
                text.append(xml.getTextCharacters(), xml.getTextStart(), xml.getTextLength());
            }
            if (text.length() > LONGEST_TEXT || open.size() > DEEPEST) {
                throw new InvalidInputException("an element is past the limit of " + (LONGEST_TEXT >> 20)
                        + " MiB of text or " + DEEPEST + " levels");
            }
        } catch (InvalidInputException e) {
            throw new InvalidInputException("line " + xml.getLocation().getLineNumber() + ": " + e.getMessage(), e);
        }
    }

    private void countName(String name) {
        if (names.add(name) && names.size() > MOST_NAMES) {
            throw new InvalidInputException(
                    "it has more than the limit of " + MOST_NAMES + " different names of elements and attributes");
        }
    }

    private void hold(long points) {
        held += points;
        into.requireRoomFor(held);
    }

    private void start(String element, XMLStreamReader xml) {
        open.push(element);
        text.setLength(0);
        switch (element) {
            case "Placemark" -> {
                attributes.clear();
                shapes.clear();
                held = 0;
            }
            case "coordinates", "Track", "Polygon" -> hold(FeatureCollector.POINTS_PER_PART);
            case "Data", "SimpleData" -> dataName = Objects.requireNonNullElse(xml.getAttributeValue(null, "name"), "");
            case "NetworkLink" -> into.warn("The file has links; any that lead outside it were not followed");
            case "GroundOverlay" -> into.warn("Pictures in the file (ground overlays) are not shown");
            default -> {}
        }
    }

    private void end(String element, String content) {
        String parent = Objects.requireNonNullElse(open.peek(), "");
        switch (element) {
            case "Placemark" -> into.add(FeatureCollector.together(shapes), attributes);
            case "name", "description" -> {
                if (parent.equals("Placemark")) {
                    attributes.put(element, content);
                }
            }
            case "value", "SimpleData" -> {
                hold(FeatureCollector.pointsFor(dataName, content));
                attributes.putIfAbsent(dataName, content);
            }
            case "coordinates" -> addPoints(parent, content);
            case "coord" -> {
                into.reserve(1);
                track.add(point(SPACES.matcher(content).replaceAll(",")));
            }
            case "Track" -> {
                shapes.add(FeatureCollector.line(track.toArray(Coordinate[]::new)));
                track.clear();
            }
            case "Polygon" -> {
                shapes.add(into.polygon(rings));
                rings.clear();
            }
            default -> {}
        }
    }

    private void addPoints(String parent, String content) {
        String tuples =
                SPACES.matcher(content).replaceAll(" ").replace(", ", ",").replace(" ,", ",");
        into.reserve(1 + tuples.chars().filter(character -> character == ' ').count());
        Coordinate[] points = SPACES.splitAsStream(tuples)
                .filter(tuple -> !tuple.isEmpty())
                .map(KmlReader::point)
                .toArray(Coordinate[]::new);
        if (open.contains("Polygon")) {
            rings.add(open.contains("outerBoundaryIs") ? 0 : rings.size(), points);
        } else if (parent.equals("Point") && points.length > 0) {
            shapes.add(FeatureCollector.SHAPES.createPoint(points[0]));
        } else {
            shapes.add(FeatureCollector.line(points));
        }
    }

    private static Coordinate point(String tuple) {
        String[] parts = tuple.split(",", 5);
        Coordinate point = new Coordinate(
                Decimals.parse(parts[0], '.'), parts.length < 2 ? Double.NaN : Decimals.parse(parts[1], '.'));
        if (parts.length > 3 || !(Math.abs(point.x) <= 360 && Math.abs(point.y) <= 90)) {
            throw new InvalidInputException(
                    "'" + tuple.substring(0, Math.min(60, tuple.length())) + "' is not longitude,latitude");
        }
        return point;
    }
}
