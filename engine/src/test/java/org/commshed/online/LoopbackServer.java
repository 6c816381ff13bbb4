package org.commshed.online;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.URI;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A server on this machine that serves files by the last part of their path, by ranges too, and fails on demand. */
final class LoopbackServer implements AutoCloseable {
    final Map<String, byte[]> files = new ConcurrentHashMap<>();
    final List<Seen> seen = new CopyOnWriteArrayList<>();
    final AtomicLong bytesSent = new AtomicLong();
    /** Decides what goes wrong with each request. */
    volatile Function<Seen, Fault> faults = request -> Fault.NONE;

    private final HttpServer server;
    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final CountDownLatch closed = new CountDownLatch(1);

    enum Fault {
        NONE,
        FORBIDDEN,
        NOT_FOUND,
        TOO_MANY,
        COME_BACK_TOMORROW,
        BROKEN,
        STALL,
        CUT,
        WEB_PAGE,
        GARBLED,
        IGNORES_RANGE
    }

    /** A request; {@code firstByte} is −1 if it names no range. */
    record Seen(URI uri, long firstByte, String agent, String body) {}

    LoopbackServer() throws IOException {
        server = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
        server.setExecutor(threads);
        server.createContext("/", exchange -> {
            try (exchange) {
                answer(exchange);
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
            }
        });
        server.start();
    }

    /** An address on this server for every service. */
    Map<Service, String> addresses() {
        String root = "http://127.0.0.1:" + server.getAddress().getPort();
        return Stream.of(Service.values())
                .collect(Collectors.toMap(
                        service -> service, service -> service.usualAddress().replaceFirst("https://[^/]+", root)));
    }

    private void answer(HttpExchange exchange) throws IOException, InterruptedException {
        String[] range = Objects.requireNonNullElse(exchange.getRequestHeaders().getFirst("Range"), "")
                .split("[=-]");
        Seen request = new Seen(
                exchange.getRequestURI(),
                range.length == 3 ? Long.parseLong(range[1]) : -1,
                exchange.getRequestHeaders().getFirst("User-Agent"),
                URLDecoder.decode(
                        new String(exchange.getRequestBody().readAllBytes(), StandardCharsets.UTF_8),
                        StandardCharsets.UTF_8));
        seen.add(request);
        Fault fault = faults.apply(request);
        byte[] body = fault == Fault.WEB_PAGE
                ? "<html>Sign in</html>".getBytes(StandardCharsets.UTF_8)
                : files.get(request.uri().getPath().replaceFirst(".*/", ""));
        int refusal = Map.of(
                        Fault.FORBIDDEN,
                        403,
                        Fault.NOT_FOUND,
                        404,
                        Fault.TOO_MANY,
                        429,
                        Fault.COME_BACK_TOMORROW,
                        429,
                        Fault.BROKEN,
                        500)
                .getOrDefault(fault, 0);
        if (refusal > 0 || body == null) {
            exchange.getResponseHeaders().set("Retry-After", fault == Fault.COME_BACK_TOMORROW ? "86400" : "0");
            exchange.sendResponseHeaders(refusal > 0 ? refusal : 404, -1);
            return;
        }
        boolean ranged = request.firstByte() >= 0 && fault != Fault.WEB_PAGE && fault != Fault.IGNORES_RANGE;
        int from = ranged ? (int) request.firstByte() : 0;
        int to = ranged ? Math.min(body.length, Integer.parseInt(range[2]) + 1) : body.length;
        byte[] part = Arrays.copyOfRange(body, from, to);
        if (ranged) {
            exchange.getResponseHeaders().set("Content-Range", "bytes " + from + "-" + (to - 1) + "/" + body.length);
        }
        if (fault == Fault.GARBLED) {
            part[part.length / 2] ^= 0x55;
        }
        exchange.sendResponseHeaders(ranged ? 206 : 200, part.length);
        bytesSent.addAndGet(part.length);
        exchange.getResponseBody()
                .write(part, 0, fault == Fault.CUT || fault == Fault.STALL ? part.length / 2 : part.length);
        exchange.getResponseBody().flush();
        if (fault == Fault.STALL) {
            closed.await();
        }
        if (fault == Fault.CUT) {
            // The server drops the connection of a handler that fails.
            throw new IOException("cut");
        }
    }

    @Override
    public void close() {
        closed.countDown();
        server.stop(0);
        threads.shutdownNow();
    }
}
