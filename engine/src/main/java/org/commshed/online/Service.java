package org.commshed.online;

import java.net.URI;
import java.net.URISyntaxException;
import java.util.List;
import java.util.Locale;
import org.commshed.model.InvalidInputException;

/** A service that data comes from. Its address is a setting, in which words in braces are filled in. */
public enum Service {
    TERRAIN("Terrain, 30 m", "https://copernicus-dem-30m.s3.eu-central-1.amazonaws.com/{name}/{name}.tif", "{name}"),
    COARSE_TERRAIN(
            "Terrain, 90 m", "https://copernicus-dem-90m.s3.eu-central-1.amazonaws.com/{name}/{name}.tif", "{name}"),
    LAND_COVER("Land cover", "https://esa-worldcover.s3.eu-central-1.amazonaws.com/v200/2021/map/{name}.tif", "{name}"),
    BUILDINGS("Buildings", "https://overpass-api.de/api/interpreter"),
    BASE_MAP("Base map", "https://tile.openstreetmap.org/{z}/{x}/{y}.png", "{z}", "{x}", "{y}"),
    PLACES("Place names", "https://nominatim.openstreetmap.org/search");

    private final String label;
    private final String usualAddress;
    private final String blanks;

    Service(String label, String usualAddress, String... blanks) {
        this.label = label;
        this.usualAddress = usualAddress;
        this.blanks = String.join(" ", blanks);
    }

    public String label() {
        return label;
    }

    /** Such as "land-cover". */
    public String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** The address of the public service. */
    public String usualAddress() {
        return usualAddress;
    }

    /**
     * An address as it was typed, tidied. For rasters, one with no braces is the root of a copy of the public service.
     *
     * @throws InvalidInputException if it cannot be this service's
     */
    public String checked(String typed) {
        String address = typed.strip();
        if (blanks.equals("{name}") && !address.contains("{")) {
            address = address.replaceFirst("/+$", "") + usualAddress.replaceFirst("^https://[^/]+", "");
        }
        String filled = address;
        for (String blank : blanks.isEmpty() ? List.<String>of() : List.of(blanks.split(" "))) {
            if (!address.contains(blank)) {
                throw new InvalidInputException("The address for " + label.toLowerCase(Locale.ROOT) + " must hold "
                        + blanks + ", as in " + usualAddress);
            }
            filled = filled.replace(blank, "0");
        }
        if (!isWebAddress(filled)) {
            throw new InvalidInputException("'" + typed + "' is not a web address like " + usualAddress);
        }
        return address;
    }

    private static boolean isWebAddress(String text) {
        try {
            URI uri = new URI(text);
            return text.matches("(?i)https?://.+") && uri.getHost() != null && uri.getPort() <= 0xffff;
        } catch (URISyntaxException e) {
            return false;
        }
    }
}
