package org.commshed.online;

import java.net.URI;
import java.time.Duration;
import java.util.function.Consumer;

/**
 * Something to ask a service for.
 *
 * @param form the body of a POST; empty for a GET
 * @param firstByte where a range of {@code mostBytes} starts, or −1 for the whole
 * @param keep how long an answer serves before the service is asked again
 * @param check throws an {@link InvalidInputException} if an answer is not what it should be, which is then not kept
 */
record Request(
        Service service,
        URI address,
        String form,
        long firstByte,
        int mostBytes,
        Duration keep,
        Consumer<byte[]> check) {
    static final Duration FOR_EVER = Duration.ofDays(36_500);

    static Request whole(Service service, URI address, int mostBytes, Duration keep, Consumer<byte[]> check) {
        return new Request(service, address, "", -1, mostBytes, keep, check);
    }

    boolean isRange() {
        return firstByte >= 0;
    }

    String key() {
        return address + " " + firstByte + " " + mostBytes + " " + form;
    }
}
