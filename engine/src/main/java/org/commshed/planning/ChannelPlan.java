package org.commshed.planning;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.function.IntSupplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.commshed.model.InvalidInputException;
import org.commshed.model.Numbers;
import org.commshed.network.Cell;
import org.commshed.network.Technology;
import org.commshed.task.Progress;

/**
 * Which channels and cell identities. Channels are numbers a cell's bandwidth apart, on its frequency. They are assigned by seeded
 * simulated annealing, to disturb the least demand; identities are then assigned so that no cell shares one with a neighbour, nor
 * has two neighbours that do.
 */
public final class ChannelPlan {
    private static final int STEPS_PER_CELL = 4000;
    private static final int LTE_IDENTITIES = 504;
    private static final int NR_IDENTITIES = 1008;

    private final Overlaps overlaps;
    private final Rules rules;
    private final double adjacentShare;
    /** More than all the harm there is, so that no broken rule is ever worth it. */
    private final double breach;

    private final int[][] others;
    private final double[][] harms;
    private final int[][] separations;

    /**
     * What a plan must keep to.
     *
     * @param siteSeparation the least difference between the channels of one site; 0 lets them be the same
     * @param neighbourSeparation the same for neighbours on other sites
     * @param locked the ids of cells that keep their channel and identity
     */
    public record Rules(List<Integer> channels, int siteSeparation, int neighbourSeparation, Set<Integer> locked) {
        public static final Rules USUAL = new Rules(List.of(1, 2, 3), 1, 0, Set.of());

        private static final Pattern RANGE = Pattern.compile("(\\d{1,7})(?:-(\\d{1,7}))?");
        private static final int MOST_CHANNELS = 2000;

        public Rules {
            channels = channels.stream().distinct().sorted().toList();
            Numbers.requireWithin("The number of channels", channels.size(), 1, MOST_CHANNELS, "");
            Numbers.requireWithin("The separation on a site", siteSeparation, 0, 1000, "");
            Numbers.requireWithin("The separation of neighbours", neighbourSeparation, 0, 1000, "");
            locked = Set.copyOf(locked);
        }

        /** Reads a list such as "1, 6, 11" or "1-12". */
        public static List<Integer> parseChannels(String text) {
            return Stream.of(text.strip().replaceAll("\\s*-\\s*", "-").split("[,;\\s]+"))
                    .flatMap(part -> {
                        Matcher range = RANGE.matcher(part);
                        if (!range.matches()) {
                            throw new InvalidInputException(
                                    "Channels are whole numbers, as in 1,6,11 or 1-12, not '" + part + "'");
                        }
                        int first = Integer.parseInt(range.group(1));
                        int last = range.group(2) == null ? first : Integer.parseInt(range.group(2));
                        if (last < first) {
                            throw new InvalidInputException(
                                    "A range of channels must rise, and '" + part + "' does not");
                        }
                        return IntStream.rangeClosed(first, last)
                                .limit(MOST_CHANNELS + 1)
                                .boxed();
                    })
                    .toList();
        }

        public Rules withChannels(List<Integer> value) {
            return new Rules(value, siteSeparation, neighbourSeparation, locked);
        }

        public Rules withSiteSeparation(int value) {
            return new Rules(channels, value, neighbourSeparation, locked);
        }

        public Rules withNeighbourSeparation(int value) {
            return new Rules(channels, siteSeparation, value, locked);
        }

        public Rules withLocked(Set<Integer> value) {
            return new Rules(channels, siteSeparation, neighbourSeparation, value);
        }
    }

    ChannelPlan(Overlaps overlaps, Rules rules, double adjacentRejectionDb) {
        this.overlaps = overlaps;
        this.rules = rules;
        adjacentShare = Math.pow(10, -adjacentRejectionDb / 10);
        breach = 1
                + overlaps.harm.stream()
                        .flatMap(row -> row.values().stream())
                        .mapToDouble(Double::doubleValue)
                        .sum();
        List<Cell> cells = overlaps.cells;
        others = IntStream.range(0, cells.size())
                .mapToObj(
                        c -> Stream.concat(overlaps.harm.get(c).keySet().stream(), overlaps.neighbours.get(c).stream())
                                .filter(other -> cells.get(other).frequencyMhz()
                                        == cells.get(c).frequencyMhz())
                                .distinct()
                                .mapToInt(Integer::intValue)
                                .toArray())
                .toArray(int[][]::new);
        harms = IntStream.range(0, cells.size())
                .mapToObj(c -> Arrays.stream(others[c])
                        .mapToDouble(other -> overlaps.harm.get(c).getOrDefault(other, 0.0))
                        .toArray())
                .toArray(double[][]::new);
        separations = IntStream.range(0, cells.size())
                .mapToObj(c -> Arrays.stream(others[c])
                        .map(other -> overlaps.sites[other] == overlaps.sites[c]
                                ? rules.siteSeparation()
                                : overlaps.neighbours.get(c).contains(other) ? rules.neighbourSeparation() : 0)
                        .toArray())
                .toArray(int[][]::new);
    }

    /** Proposes channels for all cells in play, and identities for those of LTE and NR; its table lists the neighbours. */
    public static Proposed optimise(Planner planner, Rules rules, Progress progress) {
        Overlaps overlaps = new Overlaps(planner, progress.part(0, 0.4));
        ChannelPlan plan =
                new ChannelPlan(overlaps, rules, planner.project().receiver().adjacentRejectionDb());
        int[] channels = plan.channels(progress.part(0.4, 0.8));
        List<String> warnings = new ArrayList<>();
        long broken = IntStream.range(0, channels.length)
                .filter(c -> plan.cost(channels, c, channels[c]) >= plan.breach)
                .count();
        if (broken > 0) {
            warnings.add("The separation rules cannot be kept with these channels: at best, " + broken
                    + " cells break them");
        }
        Map<Integer, Integer> identities = plan.identities(warnings);
        Map<Integer, Cell> changed = new HashMap<>();
        List<List<String>> table = new ArrayList<>(List.of(List.of("Cell", "Channel", "PCI", "Neighbours")));
        for (int c = 0; c < channels.length; c++) {
            Cell old = overlaps.cells.get(c);
            Cell cell = old.edit()
                    .channel(channels[c])
                    .pci(identities.containsKey(c) ? identities.get(c) : old.pci())
                    .build();
            changed.put(cell.id(), cell);
            table.add(List.of(
                    cell.name(),
                    Integer.toString(channels[c]),
                    Objects.toString(cell.pci(), ""),
                    overlaps.neighbours.get(c).stream()
                            .map(other -> overlaps.cells.get(other).name())
                            .collect(Collectors.joining(", "))));
        }
        return planner.propose(
                "Channel plan",
                planner.project().network().editCells(changed.keySet(), cell -> changed.getOrDefault(cell.id(), cell)),
                table,
                warnings,
                progress.part(0.8, 1));
    }

    /** The best assignment found. A locked cell with no channel gets one like the rest. */
    int[] channels(Progress progress) {
        Random random = new Random(1);
        IntSupplier anyChannel =
                () -> rules.channels().get(random.nextInt(rules.channels().size()));
        List<Cell> cells = overlaps.cells;
        int[] free = IntStream.range(0, cells.size())
                .filter(c -> !rules.locked().contains(cells.get(c).id())
                        || cells.get(c).channel() == null)
                .toArray();
        int[] now = cells.stream()
                .mapToInt(cell -> Objects.requireNonNullElse(cell.channel(), 0))
                .toArray();
        Arrays.stream(free).forEach(c -> now[c] = anyChannel.getAsInt());
        int[] best = now.clone();
        double cost = 0;
        double bestCost = 0;
        long steps = (long) STEPS_PER_CELL * free.length;
        for (long step = 0; step < steps; step++) {
            if (step % STEPS_PER_CELL == 0) {
                progress.checkCancelled();
                progress.report(step / (double) steps);
            }
            // From where a broken rule is often accepted, down to where the least harm counts.
            double temperature = breach * Math.pow(1e-5 / cells.size(), step / (double) steps);
            int c = free[random.nextInt(free.length)];
            int old = now[c];
            int channel = anyChannel.getAsInt();
            double change = cost(now, c, channel) - cost(now, c, old);
            now[c] = channel;
            // Where a rule stops one cell from moving alone, it can still trade places with the cell that is in its
            // way.
            int partner = Arrays.stream(others[c])
                    .filter(other -> overlaps.sites[other] == overlaps.sites[c]
                            && now[other] == channel
                            && Arrays.binarySearch(free, other) >= 0)
                    .findFirst()
                    .orElse(-1);
            boolean trades = partner >= 0 && rules.siteSeparation() > 0;
            change += trades ? cost(now, partner, old) - cost(now, partner, channel) : 0;
            if (change > 0 && random.nextDouble() >= Math.exp(-change / temperature)) {
                now[c] = old;
                continue;
            }
            now[trades ? partner : c] = trades ? old : channel;
            cost += change;
            if (cost < bestCost - 1e-12 * breach) {
                bestCost = cost;
                System.arraycopy(now, 0, best, 0, now.length);
            }
        }
        return best;
    }

    /** What one cell on a channel costs, with all others as they are. */
    double cost(int[] channels, int c, int channel) {
        double cost = 0;
        for (int i = 0; i < others[c].length; i++) {
            int apart = Math.abs(channel - channels[others[c][i]]);
            cost += (apart == 0 ? harms[c][i] : apart == 1 ? adjacentShare * harms[c][i] : 0)
                    + (apart < separations[c][i] ? breach : 0);
        }
        return cost;
    }

    /** Cells with most neighbours choose first, and prefer an identity whose remainder by 3 differs from those that they overlap most. */
    private Map<Integer, Integer> identities(List<String> warnings) {
        List<Cell> cells = overlaps.cells;
        Map<Integer, Integer> given = new HashMap<>();
        List<Integer> open = new ArrayList<>();
        for (int c = 0; c < cells.size(); c++) {
            Integer kept =
                    rules.locked().contains(cells.get(c).id()) ? cells.get(c).pci() : null;
            if (kept != null) {
                given.put(c, kept);
            } else if (cells.get(c).technology() == Technology.LTE
                    || cells.get(c).technology() == Technology.NR) {
                open.add(c);
            }
        }
        open.sort(Comparator.comparingInt(c -> -overlaps.neighbours.get(c).size()));
        for (int c : open) {
            Set<Integer> taken = overlaps.neighbours.get(c).stream()
                    .flatMap(other -> Stream.concat(Stream.of(other), overlaps.neighbours.get(other).stream()))
                    .flatMap(other -> Stream.ofNullable(given.get(other)))
                    .collect(Collectors.toSet());
            double[] byRemainder = new double[3];
            overlaps.harm
                    .get(c)
                    .forEach((other, harm) ->
                            Stream.ofNullable(given.get(other)).forEach(pci -> byRemainder[pci % 3] += harm));
            IntStream.range(0, cells.get(c).technology() == Technology.NR ? NR_IDENTITIES : LTE_IDENTITIES)
                    .boxed()
                    .filter(pci -> !taken.contains(pci))
                    .min(Comparator.comparingDouble(pci -> byRemainder[pci % 3]))
                    .ifPresentOrElse(
                            pci -> given.put(c, pci),
                            () -> warnings.add("No identity is free of collision and confusion for "
                                    + cells.get(c).name() + ", which keeps its own"));
        }
        return given;
    }
}
