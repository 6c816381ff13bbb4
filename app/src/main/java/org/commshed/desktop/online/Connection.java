package org.commshed.desktop.online;

import java.util.List;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import org.commshed.desktop.frame.Workbench;
import org.commshed.home.OnlinePreferences;
import org.commshed.online.Online;

/** The window's way to the network, which is shut until the user agrees. */
public final class Connection {
    /** What the user agrees to. */
    public static final String TERMS =
            "Commshed then asks public services (Copernicus and ESA data on Amazon, and OpenStreetMap) for what you download, "
                    + "view or search for. They see your network address and the areas and names that you ask for, but never your project. You can go offline again in Edit ▸ Settings.";

    private final Workbench bench;
    private final OnlinePreferences preferences;

    public Connection(Workbench bench) {
        this.bench = bench;
        preferences =
                new OnlinePreferences(bench.session().home(), bench.session().preferences());
    }

    public OnlinePreferences preferences() {
        return preferences;
    }

    /** The services, as they are set now. */
    public Online online() {
        return new Online(preferences.settings());
    }

    /** Tells what a download had to say, if anything. */
    public void tellNotes(List<String> notes) {
        if (!notes.isEmpty()) {
            bench.dialogs().tell("About the download", String.join(".\n\n", notes) + ".");
        }
    }

    /** Asks whether to go online, unless the user has agreed. Returns whether to go on, if only with the cache. */
    boolean ask() {
        if (preferences.agreed()) {
            return true;
        }
        // Not the default button: one Enter too many in the search box is no agreement.
        ButtonType agree = new ButtonType("Go online", ButtonBar.ButtonData.OTHER);
        ButtonType answer = bench.dialogs()
                .ask("Go online?", TERMS, agree, new ButtonType("Use only the cache", ButtonBar.ButtonData.YES));
        preferences.setAgreed(answer.equals(agree));
        return !answer.equals(ButtonType.CANCEL);
    }
}
