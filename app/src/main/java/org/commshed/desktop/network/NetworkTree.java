package org.commshed.desktop.network;

import atlantafx.base.theme.Styles;
import atlantafx.base.theme.Tweaks;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.collections.ListChangeListener;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Label;
import javafx.scene.control.SelectionMode;
import javafx.scene.control.TreeCell;
import javafx.scene.control.TreeItem;
import javafx.scene.control.TreeView;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import org.commshed.desktop.form.Notes;
import org.commshed.desktop.frame.Panels;
import org.commshed.desktop.map.MapPane;
import org.commshed.desktop.session.Selection;
import org.commshed.desktop.session.Session;
import org.commshed.model.Numbers;
import org.commshed.network.Cell;
import org.commshed.network.Site;
import org.commshed.network.Status;
import org.commshed.project.Plan;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The tree of sites, their cells and the links, which shares its selection with the map. */
final class NetworkTree {
    private static final int MOST_SITES_EXPANDED = 12;

    /** A tree takes seconds to select thousands of rows, so a larger selection shows only on the map and in the table. */
    private static final int MOST_SELECTED = 100;

    private static final String NO_SITES = "No sites yet.\nChoose Add site, then click the map.";

    private final Session session;
    private final MapPane map;
    private final TreeView<Entry> tree =
            new TreeView<>(new TreeItem<>(new Entry(Selection.Kind.PROJECT, 0, "", "", true)));
    private final Label empty = Notes.placeholder(NO_SITES);
    private List<Site> listed = List.of();
    private List<Entry> listedLinks = List.of();
    private Plan listedPlan = Plan.EMPTY;
    private boolean following;

    private record Entry(Selection.Kind kind, int id, String name, String detail, boolean active) {}

    NetworkTree(Session session, MapPane map, ContextMenu menu) {
        this.session = session;
        this.map = map;
        tree.setId("network-tree");
        tree.setAccessibleText("Sites, cells and links");
        tree.setShowRoot(false);
        tree.setContextMenu(menu);
        tree.getStyleClass().addAll(Styles.DENSE, Tweaks.EDGE_TO_EDGE);
        tree.getSelectionModel().setSelectionMode(SelectionMode.MULTIPLE);
        tree.setCellFactory(view -> new EntryCell());
        tree.getSelectionModel().getSelectedItems().addListener((ListChangeListener<TreeItem<Entry>>) change -> {
            if (!following) {
                // The selection model is still changing, and reads wrongly until it is done.
                Platform.runLater(this::selectFromTree);
            }
        });
        session.document().onChange(this::refresh);
        session.document().onOpen(() -> {
            tree.getRoot().getChildren().forEach(item -> item.setExpanded(listed.size() <= MOST_SITES_EXPANDED));
        });
        session.onSelect(this::showSelection);
    }

    Node node() {
        return new StackPane(tree, empty);
    }

    private void refresh() {
        List<Site> sites = session.project().network().sites();
        List<Entry> links = session.project().links().stream()
                .map(link -> new Entry(Selection.Kind.LINK, link.id(), link.name(), "link", true))
                .toList();
        empty.setText(sites.isEmpty() && links.isEmpty() ? NO_SITES : "");
        following = true;
        List<TreeItem<Entry>> items = tree.getRoot().getChildren();
        boolean sameShape = links.equals(listedLinks)
                && sites.size() == listed.size()
                && IntStream.range(0, sites.size())
                        .allMatch(i -> sites.get(i).equals(listed.get(i))
                                || idsOf(sites.get(i)).equals(idsOf(listed.get(i))));
        if (sameShape) {
            IntStream.range(0, sites.size())
                    .filter(i -> !session.project().plan().equals(listedPlan)
                            || !sites.get(i).equals(listed.get(i)))
                    .forEach(i -> fill(items.get(i), sites.get(i)));
        } else {
            Map<Integer, Boolean> expanded = items.stream()
                    .limit(listed.size())
                    .collect(Collectors.toMap(item -> item.getValue().id(), TreeItem::isExpanded));
            tree.getSelectionModel().clearSelection();
            tree.getRoot()
                    .getChildren()
                    .setAll(sites.stream()
                            .map(site -> {
                                TreeItem<Entry> item = new TreeItem<>();
                                site.cells().forEach(cell -> item.getChildren().add(new TreeItem<>()));
                                item.setExpanded(expanded.getOrDefault(site.id(), sites.size() <= MOST_SITES_EXPANDED));
                                fill(item, site);
                                return item;
                            })
                            .toList());
            links.forEach(link -> items.add(new TreeItem<>(link)));
        }
        listed = sites;
        listedLinks = links;
        listedPlan = session.project().plan();
        following = false;
        if (!sameShape) {
            showSelection();
        }
    }

    private static List<Integer> idsOf(Site site) {
        return Stream.concat(Stream.of(site.id()), site.cells().stream().map(Cell::id))
                .toList();
    }

    private void fill(TreeItem<Entry> item, Site site) {
        item.setValue(new Entry(
                Selection.Kind.SITE,
                site.id(),
                site.name(),
                site.status() == Status.CANDIDATE ? "" : site.status().label().toLowerCase(Locale.ROOT),
                site.cells().stream().anyMatch(cell -> session.project().isInPlay(site, cell))));
        for (int i = 0; i < site.cells().size(); i++) {
            Cell cell = site.cells().get(i);
            String aim =
                    session.project().beamOf(cell).directional() ? Numbers.fixed(cell.azimuthDeg(), 0) + "°" : "omni";
            item.getChildren()
                    .get(i)
                    .setValue(new Entry(
                            Selection.Kind.CELL,
                            cell.id(),
                            cell.name(),
                            cell.active() ? aim : "off",
                            session.project().isInPlay(site, cell)));
        }
    }

    private Selection selectionOfTree() {
        List<Entry> entries = tree.getSelectionModel().getSelectedItems().stream()
                .filter(Objects::nonNull)
                .map(TreeItem::getValue)
                .toList();
        Selection.Kind kind = Stream.of(Selection.Kind.CELL, Selection.Kind.SITE)
                .filter(first -> entries.stream().anyMatch(entry -> entry.kind() == first))
                .findFirst()
                .orElse(Selection.Kind.LINK);
        return new Selection(
                kind,
                entries.stream()
                        .filter(entry -> entry.kind() == kind)
                        .map(Entry::id)
                        .collect(Collectors.toSet()));
    }

    private void selectFromTree() {
        Selection chosen = selectionOfTree();
        if (!chosen.ids().isEmpty() && !chosen.equals(session.selected())) {
            session.select(chosen);
            chosen.sites(session.project().network()).stream()
                    .findFirst()
                    .ifPresent(site -> map.reveal(site.position()));
        }
    }

    private void showSelection() {
        Selection selection = session.selected();
        if (selection.equals(selectionOfTree())) {
            return;
        }
        following = true;
        tree.getSelectionModel().clearSelection();
        if (selection.ids().size() > MOST_SELECTED) {
            following = false;
            return;
        }
        List<Integer> rows = new ArrayList<>();
        int row = 0;
        for (TreeItem<Entry> site : tree.getRoot().getChildren()) {
            if (site.getChildren().stream()
                    .anyMatch(cell ->
                            selection.has(Selection.Kind.CELL, cell.getValue().id()))) {
                site.setExpanded(true);
            }
            for (TreeItem<Entry> item : Stream.concat(
                            Stream.of(site), site.isExpanded() ? site.getChildren().stream() : Stream.empty())
                    .toList()) {
                if (selection.has(item.getValue().kind(), item.getValue().id())) {
                    rows.add(row);
                }
                row++;
            }
        }
        if (!rows.isEmpty()) {
            tree.getSelectionModel()
                    .selectIndices(
                            rows.get(0),
                            rows.stream().skip(1).mapToInt(Integer::intValue).toArray());
            if (row * 24 > tree.getHeight()) {
                tree.scrollTo(Math.max(0, rows.get(0) - 3));
            }
        }
        following = false;
    }

    private static final class EntryCell extends TreeCell<Entry> {
        private final Label name = new Label();
        private final Label detail = new Label();
        private final HBox row = new HBox(6, name, Panels.spring(), detail);

        EntryCell() {
            detail.getStyleClass().add(Styles.TEXT_MUTED);
            detail.setMinWidth(USE_PREF_SIZE);
            row.setAlignment(Pos.CENTER_LEFT);
            setPrefWidth(0);
        }

        /** Otherwise a row whose entry reads the same keeps an item that has left the tree, and loses its indent and arrow. */
        @Override
        protected boolean isItemChanged(@Nullable Entry before, @Nullable Entry after) {
            return true;
        }

        @Override
        protected void updateItem(@Nullable Entry entry, boolean isEmpty) {
            super.updateItem(entry, isEmpty);
            setGraphic(entry == null || isEmpty ? null : row);
            if (entry != null) {
                name.setText(entry.name());
                name.setGraphic(
                        entry.kind() == Selection.Kind.CELL
                                ? null
                                : new FontIcon(
                                        entry.kind() == Selection.Kind.SITE ? Feather.RADIO : Feather.TRENDING_UP));
                name.setOpacity(entry.active() ? 1 : 0.55);
                detail.setText(entry.detail());
                setAccessibleText(entry.name() + " " + entry.detail());
            }
        }
    }
}
