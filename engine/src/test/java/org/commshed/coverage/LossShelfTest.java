package org.commshed.coverage;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.commshed.geo.LatLon;
import org.commshed.geodata.Geodata;
import org.commshed.network.Cell;
import org.commshed.prediction.Catalog;
import org.commshed.project.Project;
import org.commshed.project.ResultKind;
import org.commshed.raster.Grid;
import org.commshed.task.Progress;
import org.commshed.testing.Damage;
import org.commshed.testing.Worlds;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Six sites whose path loss takes some 80 kB each, in an engine with room in the heap for one. */
class LossShelfTest {

    private static final LatLon HOME = new LatLon(50, 9);
    private static final long HEAP_BYTES = 100_000;

    private final Geodata slope = Worlds.ground(HOME, 0.1, at -> 3000 * (at.latDeg() - 49.8));
    private final Project project = Worlds.project(
            Worlds.freeSpace(),
            1.5,
            30,
            IntStream.range(0, 6).mapToObj(i -> HOME.travel(60 * i, 900)).toList(),
            IntStream.rangeClosed(1, 6)
                    .mapToObj(id -> Cell.builder(id, "C" + id).build())
                    .toArray(Cell[]::new));
    private final Project moved = project.withNetwork(project.network().editSite(2, site -> site.withPosition(HOME)));

    @TempDir
    Path folder;

    @Test
    void movingASiteRunsOneModelThoughTheHeapHoldsNoneOfTheOthers() {
        assertThat(sweepsOfTheMove(new LossShelf(folder, 1 << 20))).isEqualTo(1);
    }

    @Test
    void aFullShelfForgetsTheOldestAndTheMapIsTheSame() {
        assertThat(sweepsOfTheMove(new LossShelf(folder, 200_000))).isGreaterThan(1);
    }

    @Test
    void aFolderThatCannotBeWrittenOnlyCostsTime() throws IOException {
        assertThat(sweepsOfTheMove(new LossShelf(Files.createFile(folder.resolve("file")), 1 << 20)))
                .isGreaterThan(1);
    }

    @Test
    void aGridWithSeededDamageIsForgottenSoThatItsModelRunsAgain() throws IOException {
        CoverageEngine engine = new CoverageEngine(Catalog.installed());
        LossJob job = engine.calculate(project, slope)
                .recipe(ResultKind.LEVEL, 0)
                .emitters()
                .get(0)
                .job();
        LossGrid grid = engine.loss(job, Progress.NONE);
        LossShelf shelf = new LossShelf(folder, grid.bytes());
        shelf.put(job, grid);
        ByteBuffer whole = ByteBuffer.allocate((int) grid.bytes());
        shelf.opened().read(whole, 0);

        for (byte[] bytes : Damage.to(whole.array(), 30)) {
            shelf.put(job, grid);
            assertThat(Objects.requireNonNull(shelf.get(job)).lossDb).isEqualTo(grid.lossDb);
            shelf.opened().truncate(0).write(ByteBuffer.wrap(bytes), 0);
            // What follows a grid is no part of it.
            assertThat(shelf.get(job) != null).isEqualTo(shelf.has(job)).isEqualTo(bytes.length > grid.bytes());
        }
    }

    private long sweepsOfTheMove(LossShelf shelf) {
        CoverageEngine engine = new CoverageEngine(Catalog.installed(), HEAP_BYTES, shelf);
        levels(engine, project);
        long before = engine.sweeps();
        assertThat(levels(engine, moved)).isEqualTo(levels(new CoverageEngine(Catalog.installed()), moved));
        return engine.sweeps() - before;
    }

    private List<Float> levels(CoverageEngine engine, Project of) {
        Grid grid = engine.calculate(of, slope).coverage(Progress.NONE).levelDbm();
        List<Float> values = new ArrayList<>();
        grid.forEach((x, y, value) -> values.add(value));
        return values;
    }
}
