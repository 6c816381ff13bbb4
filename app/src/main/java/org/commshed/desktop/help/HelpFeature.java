package org.commshed.desktop.help;

import java.util.Objects;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.property.BooleanProperty;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.image.Image;
import javafx.scene.layout.StackPane;
import org.commshed.desktop.frame.Command;
import org.commshed.desktop.frame.Menus;
import org.commshed.desktop.frame.Workbench;
import org.commshed.desktop.session.Document;
import org.kordamp.ikonli.feather.Feather;

/** Adds the Help menu, the first-launch hint and the window's icon. */
public final class HelpFeature {
    private HelpFeature() {}

    public static void install(Workbench bench) {
        Image icon = new Image(Objects.requireNonNull(HelpFeature.class.getResource("icon.png"))
                .toExternalForm());
        bench.stage().getIcons().add(icon);
        Command tour = new Command("What to try", () -> show(bench, "What to try", HelpPages.whatToTry()))
                .icon(Feather.COMPASS)
                .keys("F1")
                .tip("A few first things to do");
        Command shortcuts = new Command(
                        "Keyboard shortcuts",
                        () -> show(
                                bench,
                                "Keyboard shortcuts",
                                HelpPages.shortcuts(bench.menus().commands())))
                .icon(Feather.COMMAND);
        Command about = new Command(
                        "About Commshed",
                        () -> show(
                                bench,
                                "About Commshed",
                                HelpPages.about(icon, bench.session().home())))
                .icon(Feather.INFO);
        bench.menus().add(Menus.Name.HELP, 10, tour, shortcuts);
        bench.menus().add(Menus.Name.HELP, 20, about);

        BooleanProperty dismissed = bench.session().look().remembered("hint.dismissed", false);
        if (!dismissed.get()) {
            Command dismiss = new Command("Dismiss the hint", () -> {
                        dismissed.set(true);
                        bench.session().preferences().save();
                        bench.map().requestFocus();
                    })
                    .icon(Feather.X)
                    .tip("Hide this for good. The Help menu keeps it");
            // It is about the sample, and is in the way of someone who has set to work.
            Document document = bench.session().document();
            BooleanBinding wanted = Bindings.createBooleanBinding(
                    () -> !dismissed.get()
                            && !document.unsaved().get()
                            && document.originProperty().get().copy()
                            && document.originProperty().get().folder() != null,
                    dismissed,
                    document.unsaved(),
                    document.originProperty());
            bench.map().addPanel(new FirstHint(bench.map(), wanted, tour, dismiss), Pos.CENTER_LEFT);
        }
    }

    private static void show(Workbench bench, String title, Node page) {
        StackPane padded = new StackPane(page);
        padded.getStyleClass().add("help-page");
        bench.dialogs().edit(title, new StackPane(padded));
    }
}
