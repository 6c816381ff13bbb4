package org.commshed.online;

import java.nio.file.Path;
import java.util.Map;

/**
 * Whether and where to go online.
 *
 * @param agreed whether the user has agreed to it; if not, only the cache is read
 * @param addresses those that differ from the usual ones; each is checked when it is used
 */
public record OnlineSettings(boolean agreed, Map<Service, String> addresses, Path cacheFolder, long cacheLimitBytes) {
    public OnlineSettings {
        addresses = Map.copyOf(addresses);
    }

    /** The address of a service, or an {@link InvalidInputException} if it is not a usable one. */
    String address(Service service) {
        return service.checked(addresses.getOrDefault(service, service.usualAddress()));
    }
}
