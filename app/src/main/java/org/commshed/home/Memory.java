package org.commshed.home;

/** What to tell a user whose work does not fit the memory. */
public final class Memory {
    private Memory() {}

    /** How much the program may use, and how to give it more. The launcher that jpackage makes does not read JAVA_OPTS. */
    public static String advice() {
        long mib = Runtime.getRuntime().maxMemory() >> 20;
        String variable = System.getProperty("jpackage.app-path") == null ? "JAVA_OPTS" : "_JAVA_OPTIONS";
        return "Use a coarser resolution or a smaller area, or give Commshed more than its " + mib
                + " MiB: start it with " + variable + "=-Xmx" + (2 * mib / 1024 + 1) + "g.";
    }
}
