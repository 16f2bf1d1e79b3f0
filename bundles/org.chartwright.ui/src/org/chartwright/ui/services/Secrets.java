package org.chartwright.ui.services;

import java.io.IOException;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import org.chartwright.core.DataException;
import org.eclipse.equinox.security.storage.EncodingUtils;
import org.eclipse.equinox.security.storage.ISecurePreferences;
import org.eclipse.equinox.security.storage.SecurePreferencesFactory;
import org.eclipse.equinox.security.storage.StorageException;

/** Passwords and keys in Equinox's secure storage. */
final class Secrets {
    private static final String KEY = "password";

    private Secrets() {}

    private static String path(String account) {
        return "org.chartwright/" + EncodingUtils.encodeSlashes(URLEncoder.encode(account, StandardCharsets.UTF_8));
    }

    static Optional<String> stored(String account) {
        try {
            ISecurePreferences root = SecurePreferencesFactory.getDefault();
            return root != null && root.nodeExists(path(account))
                    ? Optional.ofNullable(root.node(path(account)).get(KEY, null))
                    : Optional.empty();
        } catch (StorageException e) {
            return Optional.empty();
        }
    }

    /** @throws DataException if it cannot be kept */
    static void store(String account, String secret) {
        try {
            ISecurePreferences node = SecurePreferencesFactory.getDefault().node(path(account));
            node.put(KEY, secret, true);
            node.flush();
        } catch (StorageException | IOException e) {
            throw new DataException(String.valueOf(e.getMessage()), e);
        }
    }
}
