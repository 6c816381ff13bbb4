package scripts;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPath;
import javax.xml.xpath.XPathFactory;
import org.w3c.dom.Document;

/**
 * Writes the third-party notices: each library with the licences that its POM declares, then the licence and notice
 * files that the jars carry. It fails if a library, or a part of a merged jar, has no licence.
 *
 * <p>Usage: {@code java Notices.java CLASS_PATH_FILE TEXTS PARTS OUT}, where the class path is of jars in a Maven
 * repository, TEXTS is a folder of the licences and notices that no jar carries, and PARTS has a table for each merged
 * jar. A table is named for the jar's version, so that an upgrade stops the build until it has been looked through.
 */
final class Notices {
    private static final Pattern LEGAL_FILE = Pattern.compile(
            "(?i)(.*/)?[^/.]*(licen[sc]e|notice|copying|_lic\\.)[^/]*(?<!\\.class|\\.java|\\.properties)|about\\.html");
    private static final XPath XPATH = XPathFactory.newInstance().newXPath();
    private static final String PREFACE = """
            Third-party notices for Commshed

            Commshed is under the Apache License 2.0 (see LICENSE). It comes with the libraries below, each an unmodified
            jar in the lib folder, which you may replace with your own build. Their sources are published under the same
            Maven coordinates, or at their home pages. The Java runtime's notices are in its own legal folder.

            """;

    public static void main(String[] arguments) throws Exception {
        StringBuilder out = new StringBuilder(PREFACE);
        Map<String, List<String>> placesByText = new LinkedHashMap<>();
        List<Path> jars = Stream.of(Files.readString(Path.of(arguments[0])).strip().split(File.pathSeparator))
                .map(Path::of)
                .filter(jar -> !jar.getParent().endsWith("target/launcher"))
                .sorted()
                .toList();
        try (Stream<Path> files = Files.list(Path.of(arguments[1]))) {
            for (Path file : files.sorted().toList()) {
                placesByText.put(Files.readString(file).strip(), new ArrayList<>(List.of(file.getFileName().toString())));
            }
        }
        for (Path jar : jars) {
            out.append(describe(jar)).append(bundledIn(jar, Path.of(arguments[2]))).append('\n');
            collectTexts(jar, placesByText);
        }
        placesByText.forEach((text, places) -> out.append("=".repeat(100) + "\n")
                .append(String.join("\n", places))
                .append("\n\n" + text + "\n\n"));
        Files.writeString(Path.of(arguments[3]), out);
    }

    private static String describe(Path jar) throws Exception {
        Path versionFolder = jar.getParent();
        String version = versionFolder.getFileName().toString();
        String artifact = versionFolder.getParent().getFileName().toString();
        Document pom = read(versionFolder, artifact, version);
        String group = text(pom, "groupId").isEmpty() ? text(pom, "parent/groupId") : text(pom, "groupId");
        Path repository = versionFolder.getParent().getParent();
        for (int i = group.split("\\.").length; i > 0; i--) {
            repository = repository.getParent();
        }
        StringBuilder entry = new StringBuilder(jar.getFileName() + "\n");
        entry.append("  " + group + ":" + artifact + ":" + version + "\n");
        if (text(pom, "url").matches("http[^$]*")) {
            entry.append("  " + text(pom, "url") + "\n");
        }
        while (text(pom, "licenses/license/name").isEmpty()) {
            String parent = text(pom, "parent/artifactId");
            if (parent.isEmpty()) {
                throw new IOException(jar.getFileName() + " declares no licence");
            }
            String parentVersion = text(pom, "parent/version");
            Path groupFolder = repository.resolve(text(pom, "parent/groupId").replace('.', '/'));
            pom = read(groupFolder.resolve(parent).resolve(parentVersion), parent, parentVersion);
        }
        for (int i = 1; !text(pom, "licenses/license[" + i + "]").isEmpty(); i++) {
            String licence = "licenses/license[" + i + "]/";
            entry.append("  Licence: " + text(pom, licence + "name") + "  " + text(pom, licence + "url") + "\n");
        }
        return entry.toString();
    }

    /** A row of a merged jar's table. Its key is the start of some Maven coordinates, or a path in the jar. */
    private record Part(String key, String what, String licence, String evidence) {
        static Part parse(String line) {
            String[] cells = line.split(" \\| ");
            if (cells.length != 4) {
                throw new IllegalArgumentException("A part needs four cells: " + line);
            }
            return new Part(cells[0], cells[1], cells[2], cells[3]);
        }

        String describe(String name) {
            return "  Holds: " + name + "\n    " + what + "\n    Licence: " + licence + "\n    Evidence: " + evidence + "\n";
        }
    }

    /** The other libraries that a jar has been merged from, each with its licence. */
    private static String bundledIn(Path jar, Path tables) throws IOException {
        Path table = tables.resolve(jar.getFileName().toString().replaceFirst("jar$", "txt"));
        try (ZipFile zip = new ZipFile(jar.toFile())) {
            List<String> named = coordinatesIn(zip);
            if (named.size() < 2 && !Files.exists(table)) {
                return "";
            }
            if (!Files.exists(table)) {
                throw new IOException(jar.getFileName() + " holds other libraries. Give their licences in " + table);
            }
            List<Part> parts = Files.readAllLines(table).stream()
                    .filter(line -> !line.isBlank() && !line.startsWith("#"))
                    .map(Part::parse)
                    .toList();
            StringBuilder out = new StringBuilder();
            for (String coordinates : named) {
                out.append(parts.stream()
                        .filter(part -> coordinates.startsWith(part.key()))
                        .findFirst()
                        .orElseThrow(() -> new IOException(table + " has no licence for " + coordinates))
                        .describe(coordinates));
            }
            for (Part part : parts) {
                if (named.stream().noneMatch(coordinates -> coordinates.startsWith(part.key()))) {
                    if (zip.stream().noneMatch(entry -> entry.getName().startsWith(part.key()))) {
                        throw new IOException(table + " lists " + part.key() + ", which the jar does not hold");
                    }
                    out.append(part.describe(part.key()));
                }
            }
            return out.toString();
        }
    }

    /** The group:artifact:version of each library that names itself in a jar. */
    private static List<String> coordinatesIn(ZipFile zip) throws IOException {
        List<String> found = new ArrayList<>();
        for (ZipEntry entry : zip.stream().toList()) {
            String[] name = entry.getName().split("/");
            if (name.length == 5 && name[1].equals("maven") && name[4].equals("pom.properties")) {
                Properties pom = new Properties();
                pom.load(zip.getInputStream(entry));
                found.add(name[2] + ":" + name[3] + ":" + pom.getProperty("version"));
            }
        }
        return found.stream().sorted().toList();
    }

    private static void collectTexts(Path jar, Map<String, List<String>> placesByText) throws IOException {
        try (ZipFile zip = new ZipFile(jar.toFile())) {
            for (ZipEntry entry : zip.stream().toList()) {
                if (LEGAL_FILE.matcher(entry.getName()).matches()) {
                    String text = new String(zip.getInputStream(entry).readAllBytes(), StandardCharsets.UTF_8);
                    placesByText
                            .computeIfAbsent(text.replace("\r", "").strip(), key -> new ArrayList<>())
                            .add(jar.getFileName() + ": " + entry.getName());
                }
            }
        }
    }

    private static Document read(Path folder, String artifact, String version) throws Exception {
        File pom = folder.resolve(artifact + "-" + version + ".pom").toFile();
        return DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(pom);
    }

    private static String text(Document pom, String path) throws Exception {
        return XPATH.evaluate("normalize-space(/project/" + path + ")", pom);
    }
}
