package org.commshed.celllist;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.commshed.antenna.Antenna;
import org.commshed.antenna.AntennaFiles;
import org.commshed.antenna.AntennaPattern;
import org.commshed.antenna.ImportedPattern;
import org.commshed.geo.LatLon;
import org.commshed.model.InvalidInputException;
import org.commshed.model.Numbers;
import org.commshed.network.Cell;
import org.commshed.network.Network;
import org.commshed.network.Site;
import org.commshed.network.Status;
import org.commshed.network.Template;
import org.commshed.project.Project;
import org.commshed.quantity.Measure;
import org.commshed.storage.FileProblem;
import org.commshed.table.Column;
import org.commshed.table.Row;
import org.commshed.table.Table;
import org.jspecify.annotations.Nullable;

/** Turns the rows of one list into sites. */
final class ListReader {
    private static final int MOST_ROWS = 200_000;
    private static final Pattern SECTOR_SUFFIX = Pattern.compile("[-_ /][0-9A-Za-z]$");

    private final Table table;
    private final ColumnMapping mapping;
    private final ListDefaults defaults;
    private final Positions positions;
    private final Map<CellColumn, Column.Found> columns = new EnumMap<>(CellColumn.class);
    private Project project;

    private final Map<LatLon, List<Entry>> entries = new LinkedHashMap<>();
    private final List<ImportedCells.BadRow> badRows = new ArrayList<>();
    private final List<AntennaPattern> patterns = new ArrayList<>();
    private final Set<String> antennasTried = new HashSet<>();
    private final Set<String> assumptions = new LinkedHashSet<>();
    private final Set<String> warnings = new LinkedHashSet<>();
    private int rows;

    /** A row that was read. Its site holds only its own cell. */
    private record Entry(Row row, CellRow read) {}

    ListReader(Table table, List<String> headings, ColumnMapping mapping, ListDefaults defaults, Project project) {
        this.table = table;
        this.mapping = mapping;
        this.defaults = defaults;
        this.project = project;
        positions = new Positions(mapping);
        mapping.indexes()
                .forEach((column, index) -> columns.put(
                        column, located(column, index, index < headings.size() ? headings.get(index) : "")));
        assumptions.addAll(table.assumptions());
        assumptions.add("Columns: "
                + columns.entrySet().stream()
                        .map(column -> column.getKey().key()
                                + (column.getValue()
                                                .heading()
                                                .equals(column.getKey().key())
                                        ? ""
                                        : " from '" + column.getValue().heading() + "'"))
                        .collect(Collectors.joining(", ")));
        List<String> unused = IntStream.range(0, headings.size())
                .filter(i -> mapping.columnAt(i).isEmpty())
                .mapToObj(headings::get)
                .toList();
        if (!unused.isEmpty()) {
            assumptions.add("Not used: " + String.join(", ", unused.subList(0, Math.min(12, unused.size())))
                    + (unused.size() > 12 ? ", …" : ""));
        }
    }

    ImportedCells read(List<String> fileWarnings) {
        warnings.addAll(fileWarnings);
        table.forEachRow(this::take);
        if (entries.isEmpty()) {
            throw new FileProblem(
                    table.path(),
                    badRows.isEmpty()
                            ? "the list has no rows"
                            : "no row can be read; line " + badRows.get(0).line() + ": "
                                    + badRows.get(0).cause());
        }
        List<Site> unnumbered = new ArrayList<>();
        entries.values().forEach(together -> unnumbered.add(site(together, unnumbered.size() + 1)));
        Network network = Network.EMPTY.withAdded(unnumbered);
        DoubleSummaryStatistics tilts = network.cells().stream()
                .flatMapToDouble(cell -> DoubleStream.of(cell.mechanicalTiltDeg(), cell.electricalTiltDeg()))
                .summaryStatistics();
        if (tilts.getMin() < 0 && tilts.getMax() <= 0) {
            warnings.add("Every tilt is negative, and is read as upward. If the list means downward, change the signs");
        }
        long[] lines = entries.values().stream()
                .mapToLong(together -> together.get(0).row().line())
                .toArray();
        return new ImportedCells(
                network.sites(),
                badRows,
                Strays.among(network.sites(), lines),
                patterns,
                List.copyOf(assumptions),
                List.copyOf(warnings));
    }

    private void take(Row row) {
        if (++rows > MOST_ROWS) {
            throw new FileProblem(table.path(), "a list may have at most " + MOST_ROWS + " rows");
        }
        try {
            LatLon position = positions.of(row);
            Template template = defaults.template();
            Entry entry = new Entry(row, cell(row, position, template == null ? null : template.cell()));
            entries.computeIfAbsent(position, at -> new ArrayList<>()).add(entry);
        } catch (InvalidInputException e) {
            badRows.add(new ImportedCells.BadRow(row.line(), String.valueOf(e.getMessage())));
        }
    }

    private CellRow cell(Row row, LatLon position, @Nullable Cell model) {
        Cell start = start(row, model);
        CellRow read = new CellRow(new Site(1, "Site", position, List.of(start)), start);
        for (Map.Entry<CellColumn, Column.Found> mapped : columns.entrySet()) {
            CellColumn column = mapped.getKey();
            if (given(row, column)) {
                read = switch (column) {
                    case LATITUDE, LONGITUDE, POSITION, ANTENNA -> read;
                    case AZIMUTH ->
                        hasAzimuth(row)
                                ? CellValues.withNumber(column, read, row.number(mapped.getValue()), project)
                                : read;
                    case STATUS, TECHNOLOGY -> leniently(column, read, text(row, column));
                    default -> {
                        if (column.isFigure()
                                && project.tabulatedPatternOf(read.cell()).isPresent()) {
                            yield read;
                        }
                        yield column.isNumeric()
                                ? CellValues.withNumber(column, read, row.number(mapped.getValue()), project)
                                : CellValues.withText(column, read, text(row, column), project);
                    }
                };
            }
        }
        return read;
    }

    /** The cell before a row's own values go in: the defaults, and the antenna. */
    private Cell start(Row row, @Nullable Cell model) {
        Cell.Builder cell = model == null
                ? Cell.builder(1, "Cell").feederLossDb(0)
                : model.edit().name("Cell").cellIdentity(null).pci(null);
        if (!given(row, CellColumn.HEIGHT)) {
            cell.heightM(fallback(CellColumn.HEIGHT, "m"));
        }
        if (!given(row, CellColumn.FREQUENCY)) {
            cell.frequencyMhz(fallback(CellColumn.FREQUENCY, "MHz"));
        }
        boolean radiated = given(row, CellColumn.EIRP) || given(row, CellColumn.ERP);
        if (radiated == given(row, CellColumn.POWER)) {
            assumptions.add(
                    radiated
                            ? "Where a row has both a power and a radiated power, the radiated one is used"
                            : "Cells with no power get "
                                    + Numbers.withUnit(cell.build().powerDbm(), "dBm"));
        }
        if (model == null || mapping.has(CellColumn.AZIMUTH) || mapping.has(CellColumn.ANTENNA)) {
            boolean fits = model != null && project.beamOf(model).directional() == hasAzimuth(row);
            if (!fits) {
                cell.antenna(hasAzimuth(row) ? Antenna.SECTOR : Antenna.OMNI);
                if (!given(row, CellColumn.ANTENNA) && !given(row, CellColumn.GAIN)) {
                    assumptions.add(
                            hasAzimuth(row)
                                    ? "Cells with an azimuth and no antenna are 65° sectors of 17.5 dBi"
                                    : "Cells with no azimuth are omnis of 8 dBi");
                }
            }
        }
        return given(row, CellColumn.ANTENNA) ? withAntenna(cell.build(), row) : cell.build();
    }

    private Cell withAntenna(Cell cell, Row row) {
        String name = text(row, CellColumn.ANTENNA);
        if (antennasTried.add(name)
                && CellValues.withAntenna(cell, name, project).isEmpty()) {
            loadBesideList(name, row);
        }
        return CellValues.withAntenna(cell, name, project)
                .orElseGet(() -> {
                    warnings.add("The antenna '" + name + "' is not known, so "
                            + (hasAzimuth(row) ? "a 65° sector" : "an omni")
                            + " stands in until its pattern is imported");
                    return cell.edit()
                            .antenna(hasAzimuth(row) ? Antenna.SECTOR : Antenna.OMNI)
                            .patternName(name);
                })
                .build();
    }

    /** Reads the pattern, if the name is that of a file in or below the list's folder. */
    private void loadBesideList(String name, Row row) {
        try {
            Path folder = Objects.requireNonNull(
                    table.path().toAbsolutePath().normalize().getParent());
            Path file = folder.resolve(name.replace('\\', '/')).normalize();
            if (file.startsWith(folder) && Files.isRegularFile(file)) {
                ImportedPattern found = AntennaFiles.read(file).get(0);
                AntennaPattern pattern = found.pattern().withName(name);
                Column.Found gain = columns.get(CellColumn.GAIN);
                patterns.add(
                        !found.gainKnown() && gain != null && given(row, CellColumn.GAIN)
                                ? pattern.withGainDbi(row.number(gain))
                                : pattern);
                project = project.editPlan(plan -> plan.withPatterns(patterns));
                found.warnings().stream()
                        .filter(warning -> !(warning.equals(ImportedPattern.NO_GAIN) && given(row, CellColumn.GAIN)))
                        .forEach(warning -> warnings.add(name + ": " + warning));
            }
        } catch (FileProblem e) {
            warnings.add(String.valueOf(e.getMessage()));
        } catch (InvalidPathException notAFileName) {
            return;
        }
    }

    private Site site(List<Entry> together, int number) {
        Entry first = together.get(0);
        Template template = defaults.template();
        List<Entry> all = together.size() == 1
                        && template != null
                        && !mapping.has(CellColumn.AZIMUTH)
                        && !mapping.has(CellColumn.ANTENNA)
                ? template.cells().stream()
                        .map(model -> new Entry(
                                first.row(),
                                cell(first.row(), first.read().site().position(), model)))
                        .toList()
                : together;
        String name = siteName(together).orElse("Site " + number);
        List<Cell> cells = new ArrayList<>();
        for (Entry entry : all) {
            boolean named = given(entry.row(), CellColumn.NAME) && all.size() == together.size();
            String own = named
                    ? text(entry.row(), CellColumn.NAME)
                    : name.substring(0, Math.min(190, name.length())) + "-" + (cells.size() + 1);
            cells.add(entry.read().cell().edit().name(own).build());
        }
        List<String> flags = together.stream()
                .flatMap(entry -> entry.read().site().flags().stream())
                .toList();
        return new Site(number, name, first.read().site().position(), status(together, name), flags, cells);
    }

    /** The first status that the rows give. Whether a cell is in play may hang on it, so any other costs a warning. */
    private @Nullable Status status(List<Entry> together, String siteName) {
        Status kept = null;
        for (Entry entry : together) {
            Status own = Status.find(text(entry.row(), CellColumn.STATUS)).orElse(null);
            if (kept == null) {
                kept = own;
            } else if (own != null && own != kept) {
                warnings.add("Line " + entry.row().line() + " says "
                        + own.label().toLowerCase(Locale.ROOT) + ", but lies at site '" + siteName + "', which is "
                        + kept.label().toLowerCase(Locale.ROOT));
            }
        }
        return kept;
    }

    private Optional<String> siteName(List<Entry> together) {
        Function<CellColumn, List<String>> texts = column -> together.stream()
                .map(entry -> text(entry.row(), column))
                .filter(text -> !text.isEmpty())
                .toList();
        List<String> names = texts.apply(CellColumn.NAME);
        List<String> stems = names.stream()
                .map(name -> SECTOR_SUFFIX.matcher(name).replaceFirst(""))
                .distinct()
                .toList();
        return Stream.of(
                        texts.apply(CellColumn.SITE),
                        names.size() > 1 && stems.size() == 1 ? stems : List.<String>of(),
                        names)
                .flatMap(List::stream)
                .filter(name -> !name.isBlank())
                .findFirst();
    }

    /** A word that is not understood costs a warning, and not the row. */
    private CellRow leniently(CellColumn column, CellRow read, String text) {
        try {
            return CellValues.withText(column, read, text, project);
        } catch (InvalidInputException e) {
            warnings.add(e.getMessage() + "; it is ignored");
            return read;
        }
    }

    private double fallback(CellColumn column, String unit) {
        Double value = defaults.valueOf(column);
        if (value == null) {
            throw new InvalidInputException(column.key() + " is empty");
        }
        assumptions.add(
                "Cells with no " + column.label().toLowerCase(Locale.ROOT) + " get " + Numbers.withUnit(value, unit));
        return value;
    }

    private boolean hasAzimuth(Row row) {
        return given(row, CellColumn.AZIMUTH) && !text(row, CellColumn.AZIMUTH).matches("(?i)omni.*|nd");
    }

    private boolean given(Row row, CellColumn column) {
        String text = text(row, column);
        return !text.isEmpty()
                && !(column.isNumeric() && text.length() <= 4 && text.matches("(?i)[-–—]|#?n/?a|null|none|nan"));
    }

    private String text(Row row, CellColumn column) {
        Column.Found found = columns.get(column);
        return found == null ? "" : row.verbatim(found.index());
    }

    /** A column at its place, in the last unit that its heading names, if it names one. */
    private static Column.Found located(CellColumn column, int index, String heading) {
        Measure measure = column.column().measure();
        String unit = column.column()
                .findIn(List.of(heading))
                .map(Column.Found::unit)
                .or(() -> Stream.of(heading.split("[^\\p{L}]+", 0))
                        .filter(word -> !word.isEmpty() && measure.accepts(word))
                        .reduce((earlier, later) -> later))
                .orElse(measure.unit());
        return new Column.Found(index, heading, measure, unit);
    }
}
