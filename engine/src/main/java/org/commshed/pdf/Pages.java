package org.commshed.pdf;

import java.awt.Color;
import java.awt.image.BufferedImage;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.graphics.image.JPEGFactory;
import org.apache.pdfbox.pdmodel.graphics.image.LosslessFactory;
import org.apache.pdfbox.pdmodel.graphics.state.RenderingMode;
import org.commshed.storage.AtomicFiles;

/** A4 pages, filled from the top down with headings, text, tables and pictures. A new page begins when one is full. */
public final class Pages {
    private static final float MARGIN = 42;
    private static final float BOTTOM = 48;
    private static final float GUTTER = 18;
    private static final float BODY = 9.5f;
    private static final float SMALL = 8;
    private static final float LEADING = 1.36f;
    private static final float CELL_GAP = 8;
    private static final Color INK = new Color(0x1f2328);
    private static final Color FAINT = new Color(0x57606a);
    private static final Color ACCENT = new Color(0x0b5394);
    private static final Color RULE = new Color(0xd8dee4);
    private static final Pattern NUMBER = Pattern.compile("[-−+]?[\\d.]+( ?[^\\s\\d]{1,4})?|");

    private final PDDocument document;
    private final Typeface typeface;
    private PDPageContentStream page;
    private float left = MARGIN;
    private float width = PDRectangle.A4.getWidth() - 2 * MARGIN;
    private float y;

    private Pages(PDDocument document) throws IOException {
        this.document = document;
        typeface = new Typeface(document);
        page = begin();
    }

    /** Writes a document, whole or not at all, with its title and a page number at the foot of each page. */
    public static void write(Path file, String title, Consumer<Pages> content) {
        AtomicFiles.write(file, draft -> {
            try (PDDocument document = new PDDocument();
                    OutputStream out = new BufferedOutputStream(Files.newOutputStream(draft))) {
                document.getDocumentInformation().setTitle(title);
                document.getDocumentInformation().setCreator("Commshed");
                Pages pages = new Pages(document);
                try {
                    content.accept(pages);
                } finally {
                    pages.page.close();
                }
                pages.addFooters(title);
                document.save(out);
            } catch (UncheckedIOException e) {
                throw Objects.requireNonNull(e.getCause());
            }
        });
    }

    /** Begins a new page, unless this one is still empty. */
    public void newPage() {
        if (y < PDRectangle.A4.getHeight() - MARGIN) {
            draw(() -> {
                page.close();
                page = begin();
            });
        }
    }

    /** Begins a new page unless some points of height are left on this one. */
    public void keepRoom(float height) {
        if (y - height < BOTTOM) {
            newPage();
        }
    }

    public void heading(String text) {
        keepRoom(110);
        paragraph(text, 17, ACCENT, true);
    }

    public void subheading(String text) {
        keepRoom(70);
        y -= 6;
        paragraph(text, 11.5f, ACCENT, true);
    }

    public void text(String text) {
        paragraph(text, BODY, INK, false);
    }

    public void strong(String text) {
        paragraph(text, 10.5f, INK, true);
    }

    /** Small, grey text. */
    public void note(String text) {
        paragraph(text, SMALL, FAINT, false);
    }

    /** A picture as wide as the text, or as high as a page allows. */
    public void picture(BufferedImage image) {
        place(image, false);
    }

    /** Like {@link #picture}, for a shaded map: as JPEG, so that a report stays small enough to mail. */
    public void map(BufferedImage image) {
        place(image, true);
    }

    private void place(BufferedImage image, boolean lossy) {
        float scale = Math.min(
                width / image.getWidth(), (PDRectangle.A4.getHeight() - MARGIN - BOTTOM - 90) / image.getHeight());
        float height = image.getHeight() * scale;
        keepRoom(height);
        y -= height;
        draw(() -> page.drawImage(
                lossy
                        ? JPEGFactory.createFromImage(document, image, 0.92f)
                        : LosslessFactory.createFromImage(document, image),
                left + (width - image.getWidth() * scale) / 2,
                y,
                image.getWidth() * scale,
                height));
        y -= 8;
    }

    /** Two columns, which must both fit on the page. */
    public void sideBySide(Consumer<Pages> first, Consumer<Pages> second) {
        float top = y;
        float whole = width;
        width = (whole - GUTTER) / 2;
        first.accept(this);
        float firstEnd = y;
        y = top;
        left += width + GUTTER;
        second.accept(this);
        y = Math.min(y, firstEnd);
        left -= width + GUTTER;
        width = whole;
    }

    /** A table whose first row is its heading, which is repeated on each page. Numbers are aligned right, and long text wraps. */
    public void table(List<List<String>> rows) {
        int columns = rows.get(0).size();
        float[] widths = new float[columns];
        boolean[] numeric = new boolean[columns];
        for (int column = 0; column < columns; column++) {
            int index = column;
            widths[column] = CELL_GAP
                    + (float) rows.stream()
                            .mapToDouble(row -> typeface.widthOf(row.get(index), SMALL))
                            .max()
                            .orElse(0);
            numeric[column] = rows.stream()
                    .skip(1)
                    .allMatch(row -> NUMBER.matcher(row.get(index)).matches());
        }
        fit(widths);
        keepRoom(Math.min(rows.size(), 4) * (SMALL * LEADING + 2));
        for (int i = 0; i < rows.size(); i++) {
            int pagesBefore = document.getNumberOfPages();
            keepRoom(heightOf(rows.get(i), widths));
            if (i > 0 && document.getNumberOfPages() > pagesBefore) {
                row(rows.get(0), widths, numeric, true);
            }
            row(rows.get(i), widths, numeric, i == 0);
        }
        y -= 9;
    }

    /** Narrows the widest columns until all fit, or shares out the room that is left. */
    private void fit(float[] widths) {
        DoubleSupplier total = () ->
                IntStream.range(0, widths.length).mapToDouble(i -> widths[i]).sum();
        while (total.getAsDouble() > width) {
            widths[
                    IntStream.range(0, widths.length)
                            .boxed()
                            .max(Comparator.comparingDouble(i -> widths[i]))
                            .orElseThrow()] *= 0.97f;
        }
        float stretch = width / (float) total.getAsDouble();
        for (int i = 0; i < widths.length; i++) {
            widths[i] *= stretch;
        }
    }

    private float heightOf(List<String> cells, float[] widths) {
        return 1.5f
                + SMALL
                        * LEADING
                        * IntStream.range(0, widths.length)
                                .map(i -> linesOf(cells.get(i), widths[i]).size())
                                .max()
                                .orElse(1);
    }

    private List<String> linesOf(String cell, float columnWidth) {
        return typeface.wrap(cell, SMALL, columnWidth - CELL_GAP + 0.1f);
    }

    private void row(List<String> cells, float[] widths, boolean[] numeric, boolean heading) {
        float x = left;
        for (int column = 0; column < widths.length; column++) {
            float baseline = y - SMALL - 0.8f;
            for (String line : linesOf(cells.get(column), widths[column])) {
                float start = numeric[column] ? x + widths[column] - CELL_GAP - typeface.widthOf(line, SMALL) : x;
                show(page, line, start, baseline, SMALL, INK, heading);
                baseline -= SMALL * LEADING;
            }
            x += widths[column];
        }
        y -= heightOf(cells, widths);
        draw(() -> {
            page.setStrokingColor(heading ? FAINT : RULE);
            page.setLineWidth(0.4f);
            page.moveTo(left, y);
            page.lineTo(left + width, y);
            page.stroke();
        });
    }

    private void paragraph(String text, float size, Color colour, boolean bold) {
        for (String line : typeface.wrap(text, size, width)) {
            keepRoom(size * LEADING);
            show(page, line, left, y - size, size, colour, bold);
            y -= size * LEADING;
        }
        y -= size * 0.4f;
    }

    /** There is one weight of type, so bold is the same letters with an outline. */
    private void show(
            PDPageContentStream stream, String text, float x, float baseline, float size, Color colour, boolean bold) {
        draw(() -> {
            stream.setNonStrokingColor(colour);
            stream.setStrokingColor(colour);
            stream.setLineWidth(size / 32);
            stream.beginText();
            stream.setFont(typeface.font(), size);
            stream.setRenderingMode(bold ? RenderingMode.FILL_STROKE : RenderingMode.FILL);
            stream.newLineAtOffset(x, baseline);
            stream.showText(typeface.printable(text));
            stream.endText();
        });
    }

    private void addFooters(String title) throws IOException {
        for (int i = 0; i < document.getNumberOfPages(); i++) {
            try (PDPageContentStream stream = new PDPageContentStream(
                    document, document.getPage(i), PDPageContentStream.AppendMode.APPEND, true, true)) {
                String number = "Commshed · page " + (i + 1) + " of " + document.getNumberOfPages();
                show(stream, typeface.wrap(title, SMALL, width - 150).get(0), MARGIN, 28, SMALL, FAINT, false);
                show(stream, number, MARGIN + width - typeface.widthOf(number, SMALL), 28, SMALL, FAINT, false);
            }
        }
    }

    private PDPageContentStream begin() throws IOException {
        PDPage sheet = new PDPage(PDRectangle.A4);
        document.addPage(sheet);
        y = PDRectangle.A4.getHeight() - MARGIN;
        return new PDPageContentStream(document, sheet);
    }

    private interface Drawing {
        void run() throws IOException;
    }

    private static void draw(Drawing drawing) {
        try {
            drawing.run();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
