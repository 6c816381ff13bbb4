package org.commshed.coverage;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.zip.CRC32;
import org.commshed.geo.Extent;
import org.commshed.geo.Lattice;
import org.jspecify.annotations.Nullable;

/**
 * Path loss that the heap has no room for, in one temporary file that goes when the program ends. When the file is full,
 * the newest grids are written over the oldest. A grid that comes back damaged is forgotten. If the disk fails, the shelf is empty from then on, and models run again.
 * Thread-safe.
 */
final class LossShelf {

    private final Path folder;
    private final Map<LossJob, Slot> slots = new ConcurrentHashMap<>();
    private long capacityBytes;
    private long next;
    private @Nullable FileChannel file;

    private record Slot(
            long start, int bytes, long checksum, Extent extent, Lattice.Local site, Set<String> warnings) {}

    /** The file is made when it is first needed, and takes no more than a quarter of the space that is then free. */
    LossShelf(Path folder, long capacityBytes) {
        this.folder = folder;
        this.capacityBytes = capacityBytes;
    }

    boolean has(LossJob job) {
        return slots.containsKey(job);
    }

    synchronized void put(LossJob job, LossGrid grid) {
        if (has(job) || grid.bytes() > Math.min(capacityBytes, Integer.MAX_VALUE)) {
            return;
        }
        try {
            FileChannel channel = opened();
            int bytes = (int) grid.bytes();
            long start = next + bytes > capacityBytes ? 0 : next;
            slots.values().removeIf(slot -> slot.start() < start + bytes && start < slot.start() + slot.bytes());
            ByteBuffer buffer = bufferOf(bytes);
            buffer.asFloatBuffer().put(grid.lossDb).put(grid.departureSlope);
            while (buffer.hasRemaining()) {
                channel.write(buffer, start + buffer.position());
            }
            next = start + bytes;
            slots.put(job, new Slot(start, bytes, checksum(buffer), grid.extent, grid.site, Set.copyOf(grid.warnings)));
        } catch (IOException e) {
            giveUp();
        }
    }

    synchronized @Nullable LossGrid get(LossJob job) {
        Slot slot = slots.get(job);
        if (slot == null) {
            return null;
        }
        ByteBuffer buffer = bufferOf(slot.bytes());
        try {
            int read = 0;
            while (read >= 0 && buffer.hasRemaining()) {
                read = opened().read(buffer, slot.start() + buffer.position());
            }
        } catch (IOException e) {
            giveUp();
            return null;
        }
        if (buffer.hasRemaining() || checksum(buffer) != slot.checksum()) {
            slots.remove(job);
            return null;
        }
        LossGrid grid = new LossGrid(slot.extent(), slot.site());
        buffer.flip().asFloatBuffer().get(grid.lossDb).get(grid.departureSlope);
        grid.warnings.addAll(slot.warnings());
        return grid;
    }

    synchronized FileChannel opened() throws IOException {
        if (file == null) {
            Files.createDirectories(folder);
            capacityBytes = Math.min(capacityBytes, Files.getFileStore(folder).getUsableSpace() / 4);
            file = FileChannel.open(
                    Files.createTempFile(folder, "path-loss", ".tmp"),
                    StandardOpenOption.READ,
                    StandardOpenOption.WRITE,
                    StandardOpenOption.DELETE_ON_CLOSE);
        }
        return file;
    }

    private void giveUp() {
        capacityBytes = 0;
        slots.clear();
    }

    private static long checksum(ByteBuffer buffer) {
        CRC32 sum = new CRC32();
        sum.update(buffer.array());
        return sum.getValue();
    }

    private static ByteBuffer bufferOf(int bytes) {
        return ByteBuffer.allocate(bytes).order(ByteOrder.nativeOrder());
    }
}
