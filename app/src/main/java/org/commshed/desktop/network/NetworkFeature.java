package org.commshed.desktop.network;

import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Label;
import javafx.scene.layout.BorderPane;
import org.commshed.celllist.CellTable;
import org.commshed.desktop.form.Form;
import org.commshed.desktop.form.Notes;
import org.commshed.desktop.frame.Command;
import org.commshed.desktop.frame.Inspector;
import org.commshed.desktop.frame.Menus;
import org.commshed.desktop.frame.Panels;
import org.commshed.desktop.frame.SearchBox;
import org.commshed.desktop.frame.Workbench;
import org.commshed.desktop.map.Stratum;
import org.commshed.desktop.session.Selection;
import org.commshed.desktop.session.Session;
import org.commshed.geo.Bounds;
import org.commshed.model.Numbers;
import org.commshed.network.Cell;
import org.commshed.network.Network;
import org.commshed.network.Site;
import org.commshed.network.Status;
import org.commshed.quantity.Measure;
import org.kordamp.ikonli.feather.Feather;

/** Adds sites and cells to the window. */
public final class NetworkFeature {
    private static final double SURROUNDINGS_M = 2000;
    private static final Set<Selection.Kind> IN_TREE =
            Set.of(Selection.Kind.SITE, Selection.Kind.CELL, Selection.Kind.LINK);

    private final Workbench bench;
    private final Session session;
    private final ModelAdvice advice;
    private final CellFields cellFields;
    private final SiteCommands siteCommands;

    private final Command addCell;

    private NetworkFeature(Workbench bench) {
        this.bench = bench;
        session = bench.session();
        advice = new ModelAdvice(bench);
        cellFields = new CellFields(session, advice);
        ObservableValue<Boolean> noSite = session.selection()
                .map(selection -> selection.kind() != Selection.Kind.SITE && selection.kind() != Selection.Kind.CELL);
        siteCommands = new SiteCommands(bench, noSite);
        addCell = new Command("Add cell", this::addCell)
                .icon(Feather.PLUS)
                .tip("Add a cell to the selected site")
                .disabledWhen(noSite);
    }

    public static void install(Workbench bench) {
        new NetworkFeature(bench).install();
    }

    private void install() {
        bench.addTool(
                "Add site",
                "Add site",
                siteCommands.placing("a site", Network::withNewSite),
                Menus.Name.NETWORK,
                command -> command.icon(Feather.MAP_PIN).keys("A").tip("Click the map to place a site"));
        bench.menus().add(Menus.Name.NETWORK, 10, addCell);
        bench.map().addOverlay(Stratum.SITES, new SiteOverlay(session));
        siteCommands.addToMenus();
        BoxSelection box = new BoxSelection(session, bench.map());
        box.install();
        bench.menus()
                .add(
                        Menus.Name.EDIT,
                        30,
                        Command.toggle("Select by box (or Shift-drag)", box.armed())
                                .keys("B"));
        addPanel();
        bench.inspector().setPage(Selection.Kind.PROJECT, ids -> ProjectPage.of(session, advice));
        bench.menus().add(Menus.Name.COVERAGE, 20, advice.command());
        bench.inspector().setPage(Selection.Kind.SITE, new ReusedPages(session, this::sitePage));
        bench.inspector().setPage(Selection.Kind.CELL, new ReusedPages(session, this::cellPage));
        session.keepSelectionWithin(
                Selection.Kind.SITE,
                project -> project.network().sites().stream().map(Site::id));
        session.keepSelectionWithin(
                Selection.Kind.CELL,
                project -> project.network().cells().stream().map(Cell::id));
        bench.onDelete(
                Selection.Kind.SITE,
                ids -> session.document()
                        .editNetwork(
                                "delete " + Numbers.counted(ids.size(), "site"),
                                network -> network.without(ids, Set.of())));
        bench.onDelete(
                Selection.Kind.CELL,
                ids -> session.document()
                        .editNetwork(
                                "delete " + Numbers.counted(ids.size(), "cell"),
                                network -> network.without(Set.of(), ids)));
        Stream.of(Selection.Kind.SITE, Selection.Kind.CELL).forEach(kind -> bench.onZoom(kind, ids -> zoomToSites()));
        bench.search()
                .addFinder(query -> session.project().network().sites().stream()
                        .filter(site -> SearchBox.matches(site.name(), query))
                        .map(site -> new Command("Site: " + site.name(), () -> {
                            session.select(Selection.of(Selection.Kind.SITE, site.id()));
                            bench.map().setView(bench.map().view().centredOn(site.position()));
                        })));
    }

    private void addPanel() {
        Command filter = new Command("Filter…", () -> FilterDialog.show(bench))
                .icon(Feather.FILTER)
                .tip("Choose by status, technology and flags which cells are in play");
        bench.menus().add(Menus.Name.NETWORK, 14, filter);
        ContextMenu menu = new ContextMenu(addCell.menuItem(false));
        siteCommands.onSite().forEach(command -> menu.getItems().add(command.menuItem(false)));
        menu.getItems().addAll(bench.zoom().menuItem(false), bench.delete().menuItem(false));
        Label hidden = Notes.of("warning-note");
        hidden.setId("hidden-cells");
        session.document().onChange(() -> {
            int count = session.project().network().cells().size()
                    - CellTable.rows(session.project()).size();
            hidden.setText(count == 0 ? "" : "The filter hides " + Numbers.counted(count, "cell"));
        });
        BorderPane content =
                new BorderPane(new NetworkTree(session, bench.map(), menu).node(), hidden, null, null, null);
        Button delete = bench.delete().iconButton();
        // Here it must not offer to delete what the tree does not list, such as a layer.
        delete.disableProperty().bind(session.selection().map(selection -> !IN_TREE.contains(selection.kind())));
        bench.addSidePanel(
                Panels.titled(new Label("Network"), content, filter.iconButton(), addCell.iconButton(), delete));
    }

    private Inspector.Page sitePage(Supplier<Set<Integer>> ids) {
        Supplier<Selection> selection = () -> new Selection(Selection.Kind.SITE, ids.get());
        Form<Site> form = new Form<>(
                session.look(),
                cellFields.perNetwork(ids, network -> selection.get().sites(network)),
                (name, change) ->
                        session.document().editNetwork(name, network -> network.editSites(ids.get(), change)));
        if (ids.get().size() == 1) {

            form.text("Name", "The site's name.", Site::name, Site::withName);
            form.text(
                    "Position",
                    "Latitude and longitude, as decimal degrees or as degrees, minutes and seconds.",
                    site -> session.look().format(site.position()),
                    (site, typed) -> site.withPosition(session.look().parsePosition(typed)));
            form.fact("Ground", this::groundUnder);
        }
        form.choice(
                "Status",
                "How far the site has come. The filter can hide sites by it.",
                List.of(Status.values()),
                Status::label,
                Site::status,
                Site::withStatus);
        form.text(
                "Site flags",
                "Your own labels, with commas between. The filter can choose by them.",
                site -> String.join(", ", site.flags()),
                (site, typed) -> site.withFlags(List.of(typed)));
        form.buttons(
                siteCommands.onSite().stream().limit(2).map(Command::button).toArray(Node[]::new));
        form.when(site -> !site.cells().isEmpty(), rest -> {
            rest.add(Notes.of("note", "Changes below apply to every cell. Click a wedge to edit one."));
            cellFields.addTo(
                    rest.linked(
                            cellFields.perNetwork(
                                    ids,
                                    network -> cellFields.cells(selection.get().cellIds(network))),
                            (name, change) -> session.document()
                                    .editNetwork(
                                            name,
                                            network -> network.editCells(
                                                    selection.get().cellIds(network), change))),
                    false);
        });

        return new Inspector.Page(
                () -> ids.get().size() == 1 ? "Site" : Numbers.counted(ids.get().size(), "site"), form);
    }

    private Inspector.Page cellPage(Supplier<Set<Integer>> ids) {
        Form<Cell> form = cellFields.formOver(ids);
        if (ids.get().size() == 1) {
            form.text(
                    "Name",
                    "The cell's name.",
                    Cell::name,
                    (cell, name) -> cell.edit().name(name).build());
        }
        cellFields.addTo(form, true);
        return new Inspector.Page(
                () -> ids.get().size() == 1 ? "Cell" : Numbers.counted(ids.get().size(), "cell"), form);
    }

    private void zoomToSites() {
        session.selected().sites(session.project().network()).stream()
                .map(site -> Bounds.around(site.position(), SURROUNDINGS_M))
                .reduce(Bounds::union)
                .ifPresent(bench.map()::fit);
    }

    private String groundUnder(Site site) {
        double groundM =
                session.ground().openedProperty().get().geodata().terrain().elevationM(site.position());
        return Double.isNaN(groundM)
                ? "No terrain here"
                : session.look().format(Measure.LENGTH_M, groundM, 0) + " above sea level";
    }

    private void addCell() {
        session.selected().sites(session.project().network()).stream()
                .findFirst()
                .ifPresent(site -> {
                    session.document().editNetwork("add a cell", network -> network.withNewCell(site.id()));
                    List<Cell> cells = session.project()
                            .network()
                            .site(site.id())
                            .orElseThrow()
                            .cells();
                    session.select(Selection.of(
                            Selection.Kind.CELL, cells.get(cells.size() - 1).id()));
                });
    }
}
