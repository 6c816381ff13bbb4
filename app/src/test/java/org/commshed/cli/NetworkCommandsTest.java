package org.commshed.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import org.commshed.project.Project;
import org.commshed.project.ProjectFolder;
import org.commshed.project.ResultDefinition;
import org.commshed.project.ResultKind;
import org.commshed.project.Scenarios;
import org.commshed.testing.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class NetworkCommandsTest {
    @TempDir
    Path folder;

    @Test
    void aListBecomesAProjectWithMapsAndStatistics() throws IOException {
        Path plan = folder.resolve("plan");
        Path maps = folder.resolve("maps");
        JsonNode made = Run.in(
                        folder,
                        "new --json --radius 2 --resolution 60 --terrain",
                        Run.TERRAIN,
                        "--sites",
                        list(900),
                        plan)
                .json();
        ProjectFolder saved = ProjectFolder.at(plan);
        Project variant = Scenarios.create(saved.read(), "Quiet")
                .editPlan(own -> own.withResult(ResultDefinition.of(ResultKind.UPLINK)
                        .withName("../Talk back")
                        .withResolutionM(120.0)));
        saved.save(variant.withNetwork(variant.network().without(Set.of(2), Set.of())));

        JsonNode covered = Run.in(
                        folder,
                        "coverage --json --scenario base --result rsrp --result second-server",
                        plan,
                        "--out",
                        maps)
                .json();
        JsonNode compared = Run.in(
                        folder,
                        "statistics --json --against Base",
                        plan,
                        "--out",
                        maps.resolve("s.xlsx"),
                        "--difference-map",
                        maps.resolve("d.tif"))
                .json();

        assertThat(made.get("model").asText()).isEqualTo("p1812");
        assertThat(made.get("sites").asInt()).isEqualTo(2);
        assertThat(covered.get("cells").asInt()).isEqualTo(3);
        assertThat(maps.toFile().list())
                .contains(
                        "level.tif",
                        "server.tif",
                        "sinr.tif",
                        "rsrp.tif",
                        "second-server.tif",
                        "result-talk-back.tif",
                        "s.xlsx",
                        "d.tif");
        assertThat(compared.get("against_covered_km2").asDouble())
                .isCloseTo(covered.get("covered_km2").asDouble(), within(0.01));
        assertThat(compared.get("change_km2").asDouble()).isNegative();
        assertThat(compared.get("changes").findValuesAsText("change")).containsExactly("removed", "removed");
        assertThat(Run.in(folder, "new", plan).err()).contains("already a project");
    }

    @Test
    void outsideTheGeneralModelsBandTheAdvisorChooses() throws IOException {
        JsonNode made = Run.in(
                        folder, "new --json --terrain", Run.TERRAIN, "--sites", list(28_000), folder.resolve("plan"))
                .json();

        assertThat(made.get("model").asText()).isNotEqualTo("p1812");
    }

    @Test
    void aListWithoutFrequenciesNeedsADefault() throws IOException {
        Path list = Files.writeString(folder.resolve("bare.csv"), "name,lat,lon,height_m\nA,36.6,-84.2,30\n");

        assertThat(Run.in(folder, "new --sites", list, folder.resolve("plan")).err())
                .contains("lacks the column frequency_mhz");
        assertThat(folder.resolve("plan")).doesNotExist();
        assertThat(Run.in(folder, "inspect --json", list)
                        .json()
                        .get("missing_columns")
                        .get(0)
                        .asText())
                .isEqualTo("frequency_mhz");
        assertThat(Run.in(folder, "new --json --template gsm --sites", list, folder.resolve("plan"))
                        .json()
                        .get("cells")
                        .asInt())
                .isEqualTo(3);
    }

    @Test
    void inspectGivesAnAntennasFigures() {
        JsonNode json = Run.in(folder, "inspect --json", Run.shared("field/antennas/80010664_0821_x_co_m45_02t.msi"))
                .json();

        assertThat(json.get("kind").asText()).isEqualTo("antenna");
        assertThat(json.get("gain_dbi").asDouble()).isCloseTo(14.34, within(1e-9));
        assertThat(json.get("electrical_tilt_deg").asDouble()).isEqualTo(2);
    }

    /** A pattern that is flat at 6 dBi covers what an isotropic antenna covers with 6 dB more power. */
    @Test
    void coverageTakesAFileWithItsGain() throws IOException {
        Path flat = Files.writeString(folder.resolve("flat.ant"), "0\n".repeat(720));
        String call = "coverage --json --at 36.6,-84.2 --frequency 900 --radius 2 --resolution 60 --terrain";

        JsonNode tabulated = Run.in(
                        folder,
                        call,
                        Run.TERRAIN,
                        "--power 10 --antenna-gain 6 --antenna",
                        flat,
                        "--out",
                        folder.resolve("a.tif"))
                .json();
        JsonNode isotropic = Run.in(folder, call, Run.TERRAIN, "--power 16 --out", folder.resolve("b.tif"))
                .json();

        assertThat(tabulated.get("covered_km2")).isEqualTo(isotropic.get("covered_km2"));
        assertThat(tabulated.get("warnings")).isEqualTo(isotropic.get("warnings"));
    }

    private Path list(int frequencyMhz) throws IOException {
        return Files.writeString(folder.resolve("cells.csv"), """
                name,lat,lon,height_m,frequency_mhz,azimuth_deg
                A-1,36.6,-84.2,30,MHZ,0
                A-2,36.6,-84.2,30,MHZ,180
                B,36.61,-84.22,30,MHZ,
                """.replace("MHZ", String.valueOf(frequencyMhz)));
    }
}
