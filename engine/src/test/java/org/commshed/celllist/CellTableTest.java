package org.commshed.celllist;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.commshed.geo.LatLon;
import org.commshed.network.Cell;
import org.commshed.network.Network;
import org.commshed.project.Project;
import org.commshed.quantity.UnitSystem;
import org.junit.jupiter.api.Test;

class CellTableTest {
    private static final List<CellColumn> ALL = List.of(CellColumn.values());

    private final Project project =
            Project.named("Test").withNetwork(Network.EMPTY.withNewSite(new LatLon(50.123456789, 8)));
    private final List<CellRow> rows = CellTable.rows(project);

    @Test
    void pastingWhatWasCopiedChangesNothing() {
        assertThat(CellTable.paste(project, rows, ALL, CellTable.copy(project, rows, ALL, true)))
                .isEqualTo(project);
    }

    @Test
    void aBlockOrOneValueIsPastedWithItsUnits() {
        Project block = CellTable.paste(
                project, rows, List.of(CellColumn.POWER, CellColumn.HEIGHT), "20 W\t100 ft\r\n1,5\t12\r\n");
        Project filled = CellTable.paste(project, rows, List.of(CellColumn.EIRP), "60\n");

        assertThat(block.network().cells()).extracting(Cell::heightM).containsExactly(30.48, 12.0, 30.0);
        assertThat(block.network().cells().get(1).powerDbm()).isEqualTo(1.5);
        assertThat(filled.network().cells()).extracting(Cell::powerDbm).containsOnly(60 - 17.5 + 2);
    }

    @Test
    void aFormulaIsCopiedAsText() {
        Project renamed = CellTable.edit(project, List.of(new CellTable.Edit(1, CellColumn.NAME, "=1+1")));
        String copied = CellTable.copy(renamed, CellTable.rows(renamed), List.of(CellColumn.NAME), false);

        assertThat(copied).startsWith("'=1+1\r\n");
        assertThat(CellTable.paste(project, rows, ALL, copied)).isEqualTo(renamed);
    }

    @Test
    void aRefusedValueNamesItsCell() {
        assertThatThrownBy(() -> CellTable.paste(project, rows, List.of(CellColumn.LOAD), "50\n150"))
                .hasMessageContainingAll("Site 1-2", "Load", "150");
        assertThatThrownBy(() -> CellTable.paste(project, rows, List.of(CellColumn.LOAD), "1\n2\n3\n4"))
                .hasMessageContaining("do not fit");
    }

    /** A foot is 0.3048 m. */
    @Test
    void aTableInFeetCopiesAndPastesFeetUnlessTheHeadingSaysMetres() {
        List<CellColumn> height = List.of(CellColumn.HEIGHT);
        String feet = CellTable.copy(project, rows, height, true, UnitSystem.IMPERIAL);

        assertThat(feet).startsWith("Height (ft)\r\n98.43\r\n");
        assertThat(CellTable.paste(project, rows, height, feet)).isEqualTo(project);
        assertThat(CellTable.paste(project, rows, height, "100\n12 m", UnitSystem.IMPERIAL)
                        .network()
                        .cells())
                .extracting(Cell::heightM)
                .containsExactly(30.48, 12.0, 30.0);
        assertThat(CellTable.paste(project, rows, height, "Height (m)\n100", UnitSystem.IMPERIAL)
                        .network()
                        .cells())
                .extracting(Cell::heightM)
                .containsExactly(100.0, 30.0, 30.0);
    }
}
