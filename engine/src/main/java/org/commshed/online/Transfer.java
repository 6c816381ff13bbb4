package org.commshed.online;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.net.http.HttpTimeoutException;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Flow;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.commshed.task.Progress;
import org.jspecify.annotations.Nullable;

/** One try at a request. It ends when the answer is whole or too long, when nothing arrives for a while, or on a cancel. */
final class Transfer implements HttpResponse.BodySubscriber<byte[]> {
    private static final int POLL_MS = 40;
    private final ByteArrayOutputStream received = new ByteArrayOutputStream();
    private final CompletableFuture<byte[]> body = new CompletableFuture<>();
    private final int mostBytes;
    private volatile long lastNewsNs = System.nanoTime();
    private volatile Flow.@Nullable Subscription subscription;

    private Transfer(int mostBytes) {
        this.mostBytes = mostBytes;
    }

    /** Sends a request. A body of more than {@code mostBytes} means that the answer was longer still. */
    static HttpResponse<byte[]> run(
            HttpClient client, HttpRequest request, int mostBytes, Duration stall, Progress progress)
            throws IOException {
        Transfer transfer = new Transfer(mostBytes);
        CompletableFuture<HttpResponse<byte[]>> answer = client.sendAsync(request, head -> transfer);
        try {
            while (!arrives(answer)) {
                progress.checkCancelled();
                if (System.nanoTime() - transfer.lastNewsNs > stall.toNanos()) {
                    throw new HttpTimeoutException("stalled");
                }
            }
            return answer.get();
        } catch (ExecutionException e) {
            throw e.getCause() instanceof IOException cause ? cause : new IOException(e.getCause());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        } finally {
            answer.cancel(true);
        }
    }

    private static boolean arrives(Future<?> answer) throws ExecutionException, InterruptedException {
        try {
            answer.get(POLL_MS, TimeUnit.MILLISECONDS);
            return true;
        } catch (TimeoutException e) {
            return false;
        }
    }

    @Override
    public CompletionStage<byte[]> getBody() {
        return body;
    }

    @Override
    public void onSubscribe(Flow.Subscription value) {
        subscription = value;
        lastNewsNs = System.nanoTime();
        value.request(Long.MAX_VALUE);
    }

    @Override
    public void onNext(List<ByteBuffer> parts) {
        lastNewsNs = System.nanoTime();
        for (ByteBuffer part : parts) {
            byte[] bytes = new byte[part.remaining()];
            part.get(bytes);
            received.writeBytes(bytes);
        }
        if (received.size() > mostBytes && body.complete(received.toByteArray())) {
            Objects.requireNonNull(subscription).cancel();
        }
    }

    @Override
    public void onError(Throwable failure) {
        body.completeExceptionally(failure);
    }

    @Override
    public void onComplete() {
        body.complete(received.toByteArray());
    }
}
