package org.commshed.cli;

import java.io.PrintWriter;
import org.commshed.task.Progress;

/** A bar on one line of a terminal, with the time left. It appears only once the work has taken a moment. */
final class TerminalProgress implements Progress {
    private static final long PERIOD_NS = 250_000_000;
    private static final int BAR = 24;

    private final PrintWriter terminal;
    private final long startNs = System.nanoTime();
    private long shownNs = startNs + PERIOD_NS;
    private String activity = "";
    private int shownLength;

    TerminalProgress(PrintWriter terminal) {
        this.terminal = terminal;
    }

    @Override
    public synchronized void describe(String text) {
        activity = text;
    }

    @Override
    public synchronized void report(double fraction) {
        long now = System.nanoTime();
        if (fraction >= 1 && shownLength > 0) {
            show("");
        } else if (fraction > 0 && fraction < 1 && now - shownNs > PERIOD_NS) {
            shownNs = now;
            int filled = (int) (fraction * BAR);
            long leftS = Math.round((now - startNs) / 1e9 * (1 - fraction) / fraction);
            show("[" + "#".repeat(filled) + "-".repeat(BAR - filled) + "] " + (int) (100 * fraction) + " %  " + activity
                    + "  " + (leftS < 120 ? leftS + " s" : leftS / 60 + " min") + " left");
        }
    }

    private void show(String text) {
        terminal.print(
                "\r" + text + " ".repeat(Math.max(0, shownLength - text.length())) + (text.isEmpty() ? "\r" : ""));
        terminal.flush();
        shownLength = text.length();
    }
}
