package org.commshed.pdf;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.apache.fontbox.ttf.CmapLookup;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.font.PDType0Font;

/** Liberation Sans, which comes with PDFBox and has Latin, Greek and Cyrillic letters. It is embedded in the document. */
final class Typeface {
    private static final String RESOURCE = "/org/apache/pdfbox/resources/ttf/LiberationSans-Regular.ttf";

    private final PDType0Font font;
    private final CmapLookup glyphs;

    Typeface(PDDocument document) throws IOException {
        try (InputStream in = Objects.requireNonNull(PDDocument.class.getResourceAsStream(RESOURCE))) {
            TrueTypeFont file = new TTFParser().parse(new RandomAccessReadBuffer(in));
            // Without ligatures, the text can be searched and copied as it was written.
            file.setEnableGsub(false);
            document.registerTrueTypeFontForClosing(file);
            glyphs = file.getUnicodeCmapLookup();
            font = PDType0Font.load(document, file, true);
        }
    }

    PDType0Font font() {
        return font;
    }

    /** The text with a question mark for each character that the font lacks. */
    String printable(String text) {
        return Normalizer.normalize(text, Normalizer.Form.NFC)
                .codePoints()
                .map(c -> Character.isWhitespace(c) ? ' ' : glyphs.getGlyphId(c) == 0 ? '?' : c)
                .collect(StringBuilder::new, StringBuilder::appendCodePoint, StringBuilder::append)
                .toString();
    }

    float widthOf(String text, float size) {
        try {
            return font.getStringWidth(printable(text)) * size / 1000;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Breaks text into lines at spaces, or inside a word that is longer than a line. There is always one. */
    List<String> wrap(String text, float size, float width) {
        List<String> lines = new ArrayList<>();
        String rest = printable(text).strip();
        while (rest.length() > 1 && widthOf(rest, size) > width) {
            int end = 1;
            for (float used = widthOf(rest.substring(0, 1), size); end < rest.length() - 1; end++) {
                used += widthOf(rest.substring(end, end + 1), size);
                if (used > width) {
                    break;
                }
            }
            int space = rest.lastIndexOf(' ', end);
            int cut = space > 0 ? space : end;
            lines.add(rest.substring(0, cut));
            rest = rest.substring(cut).strip();
        }
        lines.add(rest);
        return lines;
    }
}
