package org.commshed.desktop.start;

import java.util.List;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.commshed.desktop.online.Connection;
import org.commshed.desktop.session.Document;
import org.commshed.desktop.session.Job;
import org.commshed.desktop.session.Session;
import org.commshed.geo.Bounds;
import org.commshed.geo.LatLon;
import org.commshed.model.InvalidInputException;
import org.commshed.online.Online;
import org.commshed.online.Place;
import org.commshed.project.CoverageSettings;
import org.jspecify.annotations.Nullable;

/** What the user has said about a new project so far. */
final class NewProjectModel {
    final StringProperty typed = new SimpleStringProperty("");
    final ObservableList<Place> found = FXCollections.observableArrayList();
    final ObjectProperty<@Nullable Place> chosen = new SimpleObjectProperty<>();
    final ObjectProperty<Double> radiusKm = new SimpleObjectProperty<>(CoverageSettings.DEFAULT.radiusKm());
    final BooleanProperty download = new SimpleBooleanProperty(true);
    final BooleanProperty agreed = new SimpleBooleanProperty();
    /** What to do next, or what went wrong. */
    final StringProperty status = new SimpleStringProperty("");

    private final Session session;
    private final Connection connection;
    private @Nullable Job search;
    private String notCoordinates = "";
    private boolean awaitsConsent;

    NewProjectModel(Session session, Connection connection) {
        this.session = session;
        this.connection = connection;
        agreed.set(connection.preferences().agreed());
        typed.addListener((property, before, text) -> read(text.strip()));
        agreed.addListener((property, before, after) -> {
            if (after && awaitsConsent) {
                search();
            }
        });
        read("");
    }

    BooleanBinding ready() {
        return download.not().or(chosen.isNotNull().and(agreed));
    }

    /** Whether the place was given as coordinates. */
    boolean isExact() {
        return found.isEmpty();
    }

    /** Remembers the user's consent, at the moment that it is first relied on. */
    void keepConsent() {
        connection.preferences().setAgreed(agreed.get());
    }

    /** Looks the name up. */
    void search() {
        String name = typed.get().strip();
        if (name.isEmpty() || chosen.get() != null) {
            return;
        }
        if (name.matches("[^\\p{L}]*")) {
            status.set(notCoordinates);
        } else if (!agreed.get()) {
            awaitsConsent = true;
            status.set("To search for a name, tick “Go online” below. Coordinates need no search.");
        } else {
            awaitsConsent = false;
            keepConsent();
            status.set("Searching…");
            Online online = connection.online();
            search = session.tasks()
                    .startUnlisted(
                            progress -> online.search(name, progress),
                            places -> {
                                found.setAll(places);
                                chosen.set(places.isEmpty() ? null : places.get(0));
                                status.set(
                                        places.isEmpty()
                                                ? "No place is called “" + name
                                                        + "”. Try another spelling, or coordinates."
                                                : "Place names " + Online.OPENSTREETMAP_CREDIT);
                            },
                            status::set);
        }
    }

    private void read(String text) {
        if (search != null) {
            search.cancel();
        }
        found.clear();
        awaitsConsent = false;
        try {
            LatLon position = session.look().parsePosition(text);
            chosen.set(new Place(Document.UNTITLED, position, Bounds.around(List.of(position))));
            status.set("At " + session.look().format(position));
        } catch (InvalidInputException e) {
            chosen.set(null);
            notCoordinates = String.valueOf(e.getMessage());
            status.set("Type coordinates, or type a name and press Enter.");
        }
    }
}
