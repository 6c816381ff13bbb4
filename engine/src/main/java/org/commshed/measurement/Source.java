package org.commshed.measurement;

import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What a log says about the transmitter that was heard. Each part is empty if the log does not say. */
public record Source(String name, String cellId, String pci) {
    /** Such as "Ridge-2, id 7693077, PCI 213"; empty if nothing is known. A survey's assignments are kept under it. */
    public String label() {
        return Stream.of(name, cellId.isEmpty() ? "" : "id " + cellId, pci.isEmpty() ? "" : "PCI " + pci)
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(", "));
    }
}
