package org.chartwright.ui.services;

import com.google.gson.JsonObject;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.chartwright.advice.Adviser;
import org.chartwright.advice.internal.Advice;
import org.chartwright.core.AtomicFile;
import org.chartwright.core.DataException;
import org.chartwright.core.Json;
import org.chartwright.core.UserFolder;

/**
 * Where the workbench's adviser is. Its key is kept apart, in secure storage, and goes only to the address that it was
 * given for.
 */
public record AdviserSettings(String address, String model, boolean sendsValues) {
    public static final AdviserSettings NONE = new AdviserSettings("", "", false);

    private static Path file() {
        return UserFolder.path().resolve("adviser.json");
    }

    /** A file that cannot be read leaves the adviser off. */
    public static AdviserSettings read() {
        try {
            JsonObject json = Json.read(file());
            return new AdviserSettings(
                    Json.text(json, "address"),
                    Json.text(json, "model"),
                    Json.find(json, "sendsValues").equals(Optional.of("true")));
        } catch (DataException e) {
            return NONE;
        }
    }

    public void write() {
        JsonObject json = Json.object(Map.of("address", address, "model", model));
        json.addProperty("sendsValues", sendsValues);
        AtomicFile.write(file(), Json.format(json).getBytes(StandardCharsets.UTF_8));
    }

    public void storeKey(String key) {
        Secrets.store(account(), key);
    }

    private String account() {
        return "adviser " + address;
    }

    public boolean isSet() {
        return !address.isEmpty();
    }

    public Adviser.Endpoint endpoint() {
        return new Adviser.Endpoint(address, model, Secrets.stored(account()).orElse(""), Advice.USUAL_PATIENCE);
    }
}
