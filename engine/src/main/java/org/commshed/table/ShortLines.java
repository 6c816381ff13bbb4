package org.commshed.table;

import java.io.IOException;
import java.io.Reader;

/** Fails at a line that is too long, before whoever reads by the line has filled the memory with it. */
final class ShortLines extends Reader {
    private final Reader text;
    private final int longest;
    private long line = 1;
    private int length;

    ShortLines(Reader text, int longest) {
        this.text = text;
        this.longest = longest;
    }

    @Override
    public int read(char[] into, int offset, int most) throws IOException {
        int count = text.read(into, offset, most);
        for (int i = offset; i < offset + count; i++) {
            if (into[i] == '\n' || into[i] == '\r') {
                line += into[i] == '\n' ? 1 : 0;
                length = 0;
            } else if (++length > longest) {
                throw new IOException("line " + line + " is longer than the limit of " + longest + " characters");
            }
        }
        return count;
    }

    @Override
    public void close() throws IOException {
        text.close();
    }
}
