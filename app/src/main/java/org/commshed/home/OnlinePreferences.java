package org.commshed.home;

import java.util.EnumMap;
import java.util.Map;
import java.util.stream.Stream;
import org.commshed.online.OnlineSettings;
import org.commshed.online.Service;

/** What the user has set about going online. The window and the command line share it. */
public record OnlinePreferences(Home home, Preferences preferences) {
    private static final double USUAL_CACHE_MIB = 2048;

    public boolean agreed() {
        return preferences.flag("online", false);
    }

    public void setAgreed(boolean value) {
        preferences.set("online", value);
        preferences.save();
    }

    /** The address that the user has set for a service; empty for the usual one. */
    public String address(Service service) {
        return preferences.text("address." + service.id(), "").strip();
    }

    public void setAddress(Service service, String address) {
        preferences.set("address." + service.id(), address);
    }

    /** The environment variable that goes before a service's address, such as {@code COMMSHED_TERRAIN_URL}. */
    public static String variableOf(Service service) {
        return "COMMSHED_" + service.name() + "_URL";
    }

    /** The credit for a base map that is not the usual one. */
    public String baseMapCredit() {
        return preferences.text("basemap.credit", "").strip();
    }

    public void setBaseMapCredit(String credit) {
        preferences.set("basemap.credit", credit);
    }

    public double cacheMib() {
        return Math.max(0, preferences.number("cache.mib", USUAL_CACHE_MIB));
    }

    public void setCacheMib(double value) {
        preferences.set("cache.mib", value);
    }

    /** The settings of the window. */
    public OnlineSettings settings() {
        return settings(agreed(), Map.of());
    }

    /** The settings, with addresses that go before those of the environment and the preferences. */
    public OnlineSettings settings(boolean online, Map<Service, String> given) {
        Map<Service, String> addresses = new EnumMap<>(Service.class);
        for (Service service : Service.values()) {
            Stream.of(given.get(service), System.getenv(variableOf(service)), address(service))
                    .filter(address -> address != null && !address.isBlank())
                    .findFirst()
                    .ifPresent(address -> addresses.put(service, address));
        }
        return new OnlineSettings(
                online, addresses, home.cacheFolder().resolve("online"), (long) (cacheMib() * (1 << 20)));
    }
}
