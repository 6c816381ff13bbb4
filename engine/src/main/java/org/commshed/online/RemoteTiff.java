package org.commshed.online;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.zip.InflaterInputStream;
import org.commshed.geo.Bounds;
import org.commshed.model.InvalidInputException;
import org.commshed.raster.TiffField;
import org.commshed.raster.TiffOutput;
import org.commshed.storage.AtomicFiles;
import org.commshed.storage.FileProblem;
import org.commshed.task.Progress;

/**
 * A cloud-optimised GeoTIFF in latitude and longitude, read by ranges of bytes. A part of it is saved by copying its
 * compressed blocks as they are, so the values are exactly the service's.
 */
final class RemoteTiff {
    private static final int PAGE_BYTES = 1 << 15;
    private static final int LARGEST_FIELD_BYTES = 1 << 20;
    private static final int LARGEST_BLOCK_BYTES = 1 << 25;
    private static final int CONNECTIONS = 4;
    private final Fetcher fetcher;
    private final Service service;
    private final URI address;
    private final Map<Integer, TiffField> fields = new TreeMap<>();
    private final Map<Long, byte[]> pages = new HashMap<>();

    private RemoteTiff(Fetcher fetcher, Service service, URI address) {
        this.fetcher = fetcher;
        this.service = service;
        this.address = address;
    }

    /** Reads a file's directory; nothing if the service has no such file. */
    static Optional<RemoteTiff> open(Fetcher fetcher, Service service, URI address, Progress progress) {
        RemoteTiff tiff = new RemoteTiff(fetcher, service, address);
        return fetcher.find(tiff.page(0), progress)
                .map(first -> tiff.guarded(() -> {
                    tiff.pages.put(0L, first);
                    tiff.readDirectory(progress);
                    return tiff;
                }));
    }

    /** Adds a file of the blocks that a box touches, and returns the box that they fill. */
    Bounds save(Bounds box, AtomicFiles files, Path file, Progress progress) {
        return guarded(() -> {
            double stepX = field(TiffField.PIXEL_SIZE).value(0);
            double stepY = field(TiffField.PIXEL_SIZE).value(1);
            TiffField tie = field(TiffField.TIE_POINT);
            double west = tie.value(3) - tie.value(0) * stepX;
            double north = tie.value(4) + tie.value(1) * stepY;
            Span columns = Span.of(
                    (box.westDeg() - west) / stepX,
                    (box.eastDeg() - west) / stepX,
                    number(TiffField.WIDTH),
                    number(TiffField.BLOCK_WIDTH));
            Span rows = Span.of(
                    (north - box.northDeg()) / stepY,
                    (north - box.southDeg()) / stepY,
                    number(TiffField.HEIGHT),
                    number(TiffField.BLOCK_HEIGHT));
            west += columns.firstPixel() * stepX;
            north -= rows.firstPixel() * stepY;
            Map<Integer, TiffField> part = new TreeMap<>(fields);
            part.put(TiffField.WIDTH, TiffField.longs(columns.pixels()));
            part.put(TiffField.HEIGHT, TiffField.longs(rows.pixels()));
            part.put(TiffField.TIE_POINT, TiffField.doubles(0, 0, 0, west, north, 0));
            List<Request> blocks = rows.blocks()
                    .boxed()
                    .flatMap(row -> columns.blocks().mapToObj(column -> block(row * columns.allBlocks() + column)))
                    .toList();
            files.add(file, draft -> copy(blocks, part, draft, progress));
            return new Bounds(west, north - rows.pixels() * stepY, west + columns.pixels() * stepX, north);
        });
    }

    /** A run of whole blocks along one side. */
    private record Span(int first, int last, int blockPixels, int allPixels) {
        static Span of(double fromPixel, double toPixel, int allPixels, int blockPixels) {
            if (!(toPixel >= -1 && fromPixel <= allPixels + 1)) {
                throw new InvalidInputException("the file does not lie where its name says");
            }
            return new Span(
                    (int) Math.max(0, Math.min(allPixels - 1, fromPixel)) / blockPixels,
                    (int) Math.max(0, Math.min(allPixels - 1, toPixel)) / blockPixels,
                    blockPixels,
                    allPixels);
        }

        int firstPixel() {
            return first * blockPixels;
        }

        int pixels() {
            return Math.min(allPixels, (last + 1) * blockPixels) - firstPixel();
        }

        int allBlocks() {
            return (allPixels + blockPixels - 1) / blockPixels;
        }

        IntStream blocks() {
            return IntStream.rangeClosed(first, last);
        }
    }

    /** Keeps a few requests ahead of the writing, so that memory does not grow with the area. */
    private void copy(List<Request> blocks, Map<Integer, TiffField> directory, Path file, Progress progress)
            throws IOException {
        ExecutorService pool = Executors.newFixedThreadPool(CONNECTIONS);
        Deque<CompletableFuture<byte[]>> ahead = new ArrayDeque<>();
        Iterator<Request> waiting = blocks.iterator();
        try (TiffOutput out = new TiffOutput(file)) {
            for (int index = 0; index < blocks.size(); index++) {
                while (waiting.hasNext() && ahead.size() < 2 * CONNECTIONS) {
                    Request next = waiting.next();
                    ahead.add(CompletableFuture.supplyAsync(() -> fetcher.get(next, progress), pool));
                }
                out.addBlock(ahead.remove().join());
                progress.report((index + 1.0) / blocks.size());
            }
            out.endImage(directory);
        } catch (CompletionException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        } finally {
            pool.shutdownNow();
        }
    }

    private Request block(int index) {
        double length = field(TiffField.LENGTHS).value(index);
        double unpacked =
                (double) number(TiffField.BLOCK_WIDTH) * number(TiffField.BLOCK_HEIGHT) * number(TiffField.BITS) / 8;
        if (length < 1 || Math.max(length, unpacked) > LARGEST_BLOCK_BYTES) {
            throw new InvalidInputException("a block of the TIFF is empty or too large");
        }
        return new Request(
                service,
                address,
                "",
                (long) field(TiffField.OFFSETS).value(index),
                (int) length,
                Request.FOR_EVER,
                packed -> {
                    if (!inflatesTo(packed, (int) unpacked)) {
                        forgetDirectory();
                        throw new InvalidInputException("a block of the file is damaged");
                    }
                });
    }

    /** Inflating to the end also checks the stream's checksum. */
    private static boolean inflatesTo(byte[] packed, int size) {
        try (InputStream in = new InflaterInputStream(new ByteArrayInputStream(packed))) {
            return in.readNBytes(new byte[size + 1], 0, size + 1) == size;
        } catch (IOException e) {
            return false;
        }
    }

    private void readDirectory(Progress progress) {
        long start =
                Integer.toUnsignedLong(TiffField.buffer(bytes(4, 4, progress)).getInt());
        int count = Byte.toUnsignedInt(bytes(start, 2, progress)[0]);
        ByteBuffer entries = TiffField.buffer(bytes(start + 2, 12 * count, progress));
        for (int at = 0; at < 12 * count; at += 12) {
            int type = entries.getShort(at + 2);
            long size = Integer.toUnsignedLong(entries.getInt(at + 4)) * TiffField.bytesOf(type);
            if (size > LARGEST_FIELD_BYTES) {
                throw new InvalidInputException("the TIFF's directory is damaged");
            }
            long where = size <= 4 ? start + 2 + at + 8 : Integer.toUnsignedLong(entries.getInt(at + 8));
            fields.put(
                    Short.toUnsignedInt(entries.getShort(at)),
                    new TiffField(type, entries.getInt(at + 4), bytes(where, (int) size, progress)));
        }
        if (number(TiffField.COMPRESSION) != TiffField.DEFLATE) {
            throw new InvalidInputException("the TIFF is not compressed with Deflate");
        }
    }

    private byte[] bytes(long offset, int length, Progress progress) {
        byte[] bytes = new byte[length];
        for (int i = 0; i < length; i++) {
            byte[] page = pages.computeIfAbsent((offset + i) / PAGE_BYTES, index -> fetcher.get(page(index), progress));
            int at = (int) ((offset + i) % PAGE_BYTES);
            if (at >= page.length) {
                throw new InvalidInputException("the file is cut short");
            }
            bytes[i] = page[at];
        }
        return bytes;
    }

    private Request page(long index) {
        return new Request(service, address, "", index * PAGE_BYTES, PAGE_BYTES, Request.FOR_EVER, page -> {
            if (index == 0 && !new String(page, StandardCharsets.ISO_8859_1).startsWith("II*\0")) {
                throw new InvalidInputException("this is not a little-endian TIFF of under 4 GiB");
            }
        });
    }

    private TiffField field(int tag) {
        return Optional.ofNullable(fields.get(tag))
                .orElseThrow(() -> new InvalidInputException("this is not a tiled GeoTIFF"));
    }

    private int number(int tag) {
        return (int) Math.max(1, Math.min(1 << 20, field(tag).value(0)));
    }

    /** So that a file which has been mended or replaced on the server is read afresh. */
    private void forgetDirectory() {
        pages.keySet().forEach(index -> fetcher.forget(page(index)));
    }

    private <T> T guarded(Supplier<T> reading) {
        try {
            return reading.get();
        } catch (DownloadFailure | FileProblem e) {
            throw e;
        } catch (InvalidInputException e) {
            forgetDirectory();
            throw new DownloadFailure(address, String.valueOf(e.getMessage()));
        }
    }
}
