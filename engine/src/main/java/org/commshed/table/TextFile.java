package org.commshed.table;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.Writer;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.commshed.storage.FileProblem;

/** A text file whose encoding has been found from its bytes: UTF-8, UTF-16 or, failing those, Windows-1252. */
public record TextFile(Path path, Charset charset) {
    /** The largest text file that is read. */
    static final long MAX_BYTES = 1L << 30;

    private static final int MAX_LINE_CHARS = 1 << 20;

    /** Finds the encoding of a file, and refuses one that is not text. */
    public static TextFile open(Path path) {
        FileProblem.requireFile(path, MAX_BYTES);
        try (InputStream in = Files.newInputStream(path)) {
            byte[] start = in.readNBytes(4096);
            int[] zeros = new int[2];
            for (int i = 0; i < start.length; i++) {
                zeros[i % 2] += start[i] == 0 ? 1 : 0;
            }
            int mark = start.length < 2 ? 0 : (start[0] & 0xff) << 8 | (start[1] & 0xff);
            if (mark == 0xfffe || (zeros[1] > start.length / 4 && zeros[0] <= start.length / 50)) {
                return new TextFile(path, StandardCharsets.UTF_16LE);
            }
            if (mark == 0xfeff || (zeros[0] > start.length / 4 && zeros[1] <= start.length / 50)) {
                return new TextFile(path, StandardCharsets.UTF_16BE);
            }
            if (IntStream.range(0, Math.min(start.length, 256))
                            .filter(i -> start[i] >= 0 && start[i] < 9)
                            .count()
                    > 1) {
                throw new FileProblem(path, "this is not a text file");
            }
            return new TextFile(path, isUtf8(path) ? StandardCharsets.UTF_8 : Charset.forName("windows-1252"));
        } catch (IOException e) {
            throw FileProblem.of(path, e);
        }
    }

    /** A reader that is past any byte-order mark. The caller closes it. */
    public BufferedReader reader() throws IOException {
        BufferedReader reader = new BufferedReader(new InputStreamReader(Files.newInputStream(path), charset), 1 << 16);
        reader.mark(1);
        if (reader.read() != '\ufeff') {
            reader.reset();
        }
        return reader;
    }

    /** As {@link #reader}, for a file that is read by the line: a line of over a million characters is a failure. */
    public BufferedReader lineReader() throws IOException {
        return new BufferedReader(new ShortLines(reader(), MAX_LINE_CHARS), 1 << 16);
    }

    /** The whole lines among the first million characters, at most {@code count} of them. */
    public List<String> firstLines(int count) {
        try (BufferedReader reader = reader()) {
            CharBuffer buffer = CharBuffer.allocate((int) Math.min(MAX_LINE_CHARS, Files.size(path) + 1));
            int read = 0;
            while (read >= 0 && buffer.hasRemaining()) {
                read = reader.read(buffer);
            }
            List<String> lines = buffer.flip().toString().lines().toList();
            return lines.subList(0, Math.min(count, lines.size() - (read >= 0 && lines.size() > 1 ? 1 : 0)));
        } catch (IOException e) {
            throw FileProblem.of(path, e);
        }
    }

    private static boolean isUtf8(Path path) throws IOException {
        try (Reader strict = Files.newBufferedReader(path)) {
            strict.transferTo(Writer.nullWriter());
            return true;
        } catch (CharacterCodingException e) {
            return false;
        }
    }
}
