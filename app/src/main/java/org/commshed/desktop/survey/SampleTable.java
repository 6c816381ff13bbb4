package org.commshed.desktop.survey;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.IntConsumer;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.application.Platform;
import javafx.collections.ObservableListBase;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import org.commshed.desktop.form.Tables;
import org.commshed.desktop.session.Session;
import org.commshed.network.Cell;
import org.jspecify.annotations.Nullable;

/** The samples of a drive test as a table. It keeps and sorts only their numbers, so that a million rows are no burden. */
final class SampleTable {

    private final Session session;
    private final TableView<Integer> table = Tables.of("Samples", "");
    private final TableColumn<Integer, String> cellColumn = Tables.text("Cell", 90, this::cellName);
    private Drives.@Nullable Drive shown;
    private boolean following;

    SampleTable(Session session) {
        this.session = session;
        table.setId("sample-table");
        add("Line", 65, 0, (drive, i) -> drive.samples().line(i));
        table.getColumns().add(cellColumn);
        add("Measured\n(dBm)", 85, 1, Colouring.MEASURED::valueOf);
        add("Predicted\n(dBm)", 85, 1, Colouring.PREDICTED::valueOf);
        add("Error\n(dB)", 60, 1, Colouring.ERROR::valueOf);
        table.setSortPolicy(unused -> {
            // Later, since the table fails if its selection changes while it sorts.
            Platform.runLater(() -> {
                sort();
                table.scrollTo(0);
            });
            return true;
        });
    }

    TableView<Integer> node() {
        return table;
    }

    void show(Drives.Drive drive) {
        table.getSelectionModel().clearSelection();
        shown = drive;
        if (table.getItems().size() != drive.samples().size()) {
            table.setItems(new Rows(drive.samples().size()));
        }
        sort();
    }

    /** Tells of each sample whose row the user selects. */
    void onPick(IntConsumer listener) {
        table.getSelectionModel().selectedItemProperty().addListener((property, before, sample) -> {
            if (sample != null && !following) {
                listener.accept(sample);
            }
        });
    }

    /** Selects a sample's row, and scrolls to it. */
    void pick(int sample) {
        int row = table.getItems().indexOf(sample);
        select(row);
        table.scrollTo(row);
    }

    private void select(int row) {
        following = true;
        table.getSelectionModel().clearAndSelect(row);
        following = false;
    }

    private void add(String heading, double width, int decimals, ToDoubleBiFunction<Drives.Drive, Integer> get) {
        IntToDoubleFunction value = i -> shown == null ? Double.NaN : get.applyAsDouble(shown, i);
        TableColumn<Integer, Double> column = Tables.numbers(heading, width, decimals, value::applyAsDouble);
        column.setUserData(value);
        table.getColumns().add(column);
    }

    private String cellName(int sample) {
        return shown == null
                ? ""
                : session.project()
                        .network()
                        .cell(shown.agreement().cellId(sample))
                        .map(Cell::name)
                        .orElse("");
    }

    private void sort() {
        if (table.getItems() instanceof Rows rows && shown != null) {
            List<TableColumn<Integer, ?>> order = table.getSortOrder();
            int sign = order.isEmpty() || order.get(0).getSortType() == TableColumn.SortType.ASCENDING ? 1 : -1;
            IntToDoubleFunction key = order.isEmpty()
                    ? i -> 0
                    : order.get(0).equals(cellColumn)
                            ? cellRanks(shown)
                            : (IntToDoubleFunction) order.get(0).getUserData();
            Integer selected = table.getSelectionModel().getSelectedItem();
            table.getSelectionModel().clearSelection();
            rows.orderBy(i -> sign * key.applyAsDouble(i));
            if (selected != null) {
                select(rows.indexOf(selected));
            }
            table.refresh();
        }
    }

    private IntToDoubleFunction cellRanks(Drives.Drive drive) {
        List<Cell> cells = session.project().network().cells().stream()
                .sorted(Comparator.comparing(Cell::name, String.CASE_INSENSITIVE_ORDER))
                .toList();
        Map<Integer, Integer> ranks = IntStream.range(0, cells.size())
                .boxed()
                .collect(Collectors.toMap(i -> cells.get(i).id(), i -> i));
        return i -> ranks.getOrDefault(drive.agreement().cellId(i), cells.size());
    }

    private static final class Rows extends ObservableListBase<Integer> {

        private final int[] samples;

        Rows(int size) {
            samples = IntStream.range(0, size).toArray();
        }

        /** Each key is packed above its sample's number, in bits that sort as it does. NaN comes last. */
        void orderBy(IntToDoubleFunction key) {
            long[] packed = new long[samples.length];
            Arrays.setAll(packed, i -> {
                int bits = Float.floatToIntBits((float) key.applyAsDouble(i));
                return (long) (bits < 0 ? bits ^ Integer.MAX_VALUE : bits) << Integer.SIZE | i;
            });
            Arrays.sort(packed);
            Arrays.setAll(samples, row -> (int) packed[row]);
        }

        @Override
        public Integer get(int row) {
            return samples[row];
        }

        @Override
        public int size() {
            return samples.length;
        }
    }
}
