package org.commshed.online;

import java.net.URI;
import org.commshed.model.InvalidInputException;

/** A service that did not give what was asked of it. The message names the address and the cause. */
public final class DownloadFailure extends InvalidInputException {
    private static final long serialVersionUID = 1;

    /** The address is shown without its query or user, which may hold a key. */
    DownloadFailure(URI address, String cause) {
        super(address.getScheme() + "://" + address.getHost() + (address.getPort() < 0 ? "" : ":" + address.getPort())
                + address.getRawPath() + ": " + cause);
    }
}
