package org.commshed.online;

import java.io.IOException;
import java.net.ConnectException;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.net.http.HttpTimeoutException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ThreadLocalRandom;
import javax.net.ssl.SSLException;
import org.commshed.model.InvalidInputException;
import org.commshed.model.Numbers;
import org.commshed.storage.DataFiles;
import org.commshed.task.Progress;

/** Answers requests from the cache or else from the network, with retries. Nothing else in the program opens a connection. */
final class Fetcher {
    private static final int RETRIES = 3;
    private static final Duration LONGEST_WAIT = Duration.ofMinutes(1);
    /** That a file is absent is believed only briefly, since it decides what is sea. */
    private static final Duration KEEP_ABSENCE = Duration.ofHours(1);
    /** Overpass says nothing while it works, for up to the minute that a query allows it. */
    private static final int OVERPASS_PATIENCE = 4;

    private static final String AGENT =
            "Commshed/" + Objects.requireNonNullElse(Fetcher.class.getPackage().getImplementationVersion(), "dev")
                    + " (desktop radio planner)";
    private final boolean agreed;
    private final DiskCache cache;
    private final Patience patience;

    /** How long silence is borne, and the pause before the first retry, which then doubles. */
    record Patience(Duration stall, Duration firstPause) {
        static final Patience USUAL = new Patience(Duration.ofSeconds(20), Duration.ofSeconds(1));
    }

    /** Made on first use, so that a program that stays offline never has one. */
    private static final class Shared {
        static final HttpClient CLIENT = HttpClient.newBuilder()
                .version(HttpClient.Version.HTTP_1_1)
                .followRedirects(HttpClient.Redirect.NORMAL)
                .build();
    }

    Fetcher(boolean agreed, DiskCache cache, Patience patience) {
        this.agreed = agreed;
        this.cache = cache;
        this.patience = patience;
    }

    /** The answer, or nothing if the service says that there is no such file. An old answer serves when no new one can be had. */
    Optional<byte[]> find(Request request, Progress progress) {
        progress.checkCancelled();
        Optional<DiskCache.Entry> kept = cache.get(request.key(), request.mostBytes());
        byte[] content;
        try {
            content = kept.filter(entry -> entry.stored()
                            .plus(entry.content().length == 0 ? KEEP_ABSENCE : request.keep())
                            .isAfter(Instant.now()))
                    .map(DiskCache.Entry::content)
                    .orElseGet(() -> renew(request, kept, progress));
        } catch (DownloadFailure e) {
            content = kept.orElseThrow(() -> e).content();
        }
        return Optional.of(content).filter(bytes -> bytes.length > 0);
    }

    /** Like {@link #find}, for what must be there. */
    byte[] get(Request request, Progress progress) {
        return find(request, progress).orElseThrow(() -> {
            forget(request);
            return new DownloadFailure(request.address(), "there is nothing at this address (HTTP 404)");
        });
    }

    void forget(Request request) {
        cache.remove(request.key());
    }

    private byte[] renew(Request request, Optional<DiskCache.Entry> kept, Progress progress) {
        if (!agreed) {
            throw new DownloadFailure(
                    request.address(),
                    "this is not in the cache, and Commshed is offline. Go online in Edit ▸ Settings");
        }
        byte[] content = download(
                request,
                kept.filter(entry -> entry.content().length > 0 && request.service() == Service.BASE_MAP),
                progress);
        cache.put(request.key(), content);
        return content;
    }

    private byte[] download(Request request, Optional<DiskCache.Entry> old, Progress progress) {
        // Nominatim asks not to be tried again.
        int retries = request.service() == Service.PLACES ? 0 : RETRIES;
        Duration stall = patience.stall().multipliedBy(request.service() == Service.BUILDINGS ? OVERPASS_PATIENCE : 1);
        for (int attempt = 0; ; attempt++) {
            Duration pause = Duration.ofMillis((long) ((patience.firstPause().toMillis() << attempt)
                    * ThreadLocalRandom.current().nextDouble(1, 1.5)));
            String cause;
            try {
                if (request.service() == Service.PLACES) {
                    Pace.awaitTurn(progress);
                }
                HttpResponse<byte[]> answer =
                        Transfer.run(Shared.CLIENT, build(request, old), request.mostBytes(), stall, progress);
                int status = answer.statusCode();
                if (status != 408 && status != 429 && status < 500) {
                    return status == 304 && old.isPresent() ? old.get().content() : accept(request, answer);
                }
                cause = (status == 429 ? "the service is getting too many requests" : "the service failed") + " (HTTP "
                        + status + ")";
                pause = Collections.max(List.of(
                        pause,
                        answer.headers()
                                .firstValue("Retry-After")
                                .map(Fetcher::waitAskedFor)
                                .orElse(Duration.ZERO)));
            } catch (IOException e) {
                cause = inWords(e);
            }
            if (attempt == retries || pause.compareTo(LONGEST_WAIT) > 0) {
                throw new DownloadFailure(
                        request.address(),
                        cause + (attempt == 0 ? "" : ", in " + (attempt + 1) + " tries") + ". Try again later");
            }
            progress.describe(cause + "; trying again");
            Pace.sleep(pause, progress);
        }
    }

    private static HttpRequest build(Request request, Optional<DiskCache.Entry> old) {
        HttpRequest.Builder builder = HttpRequest.newBuilder(request.address()).header("User-Agent", AGENT);
        if (request.isRange()) {
            builder.header(
                    "Range", "bytes=" + request.firstByte() + "-" + (request.firstByte() + request.mostBytes() - 1));
        }
        if (!request.form().isEmpty()) {
            builder.header("Content-Type", "application/x-www-form-urlencoded")
                    .POST(HttpRequest.BodyPublishers.ofString(request.form()));
        }
        old.ifPresent(entry -> builder.header(
                "If-Modified-Since",
                DateTimeFormatter.ofPattern("EEE, dd MMM uuuu HH:mm:ss 'GMT'", Locale.US)
                        .format(entry.stored().atOffset(ZoneOffset.UTC))));
        return builder.build();
    }

    /** The content of a final answer; empty if there is no such file. */
    private static byte[] accept(Request request, HttpResponse<byte[]> answer) {
        int status = answer.statusCode();
        byte[] body = answer.body();
        if (status == 404) {
            return new byte[0];
        }
        try {
            if (status != 200 && status != 206) {
                throw new InvalidInputException("the service refused the request (HTTP " + status + ")");
            }
            if (DataFiles.isWebPage(new String(body, 0, Math.min(body.length, 200), StandardCharsets.ISO_8859_1))) {
                throw new InvalidInputException(
                        "the answer is a web page, not data. The network may want you to sign in");
            }
            if (request.isRange()
                    && !answer.headers()
                            .firstValue("Content-Range")
                            .orElse("")
                            .startsWith("bytes " + request.firstByte() + "-")) {
                throw new InvalidInputException("the server does not serve ranges of bytes");
            }
            if (body.length == 0 || body.length > request.mostBytes()) {
                throw new InvalidInputException(
                        body.length == 0
                                ? "the answer is empty"
                                : "the answer is longer than the limit of "
                                        + Numbers.plain(request.mostBytes() / 1024.0 / 1024) + " MiB");
            }
            request.check().accept(body);
            return body;
        } catch (InvalidInputException e) {
            throw new DownloadFailure(request.address(), String.valueOf(e.getMessage()));
        }
    }

    private static Duration waitAskedFor(String header) {
        try {
            return header.strip().matches("\\d{1,12}")
                    ? Duration.ofSeconds(Long.parseLong(header.strip()))
                    : Duration.between(
                            Instant.now(),
                            ZonedDateTime.parse(header.strip(), DateTimeFormatter.RFC_1123_DATE_TIME)
                                    .toInstant());
        } catch (DateTimeParseException e) {
            return Duration.ZERO;
        }
    }

    private static String inWords(IOException failure) {
        if (failure instanceof HttpTimeoutException) {
            return "the service stopped answering";
        }
        if (failure instanceof SSLException) {
            return "no secure connection could be made (" + failure.getMessage() + ")";
        }
        return failure instanceof ConnectException ? "the server cannot be reached" : "the connection was cut";
    }
}
