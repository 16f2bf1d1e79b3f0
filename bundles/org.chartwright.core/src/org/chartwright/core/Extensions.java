package org.chartwright.core;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArraySet;
import java.util.function.Function;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExtensionRegistry;
import org.eclipse.core.runtime.RegistryFactory;

/** Reads extension points, and remembers the entries that had to be left out. */
public final class Extensions {
    private final IExtensionRegistry registry;
    private final Set<String> faults = new CopyOnWriteArraySet<>();

    public Extensions(IExtensionRegistry registry) {
        this.registry = registry;
    }

    /** The extensions of the running product. */
    public static Extensions installed() {
        return new Extensions(RegistryFactory.getRegistry());
    }

    /**
     * The entries of a point by id, each turned into a descriptor. One that lacks an id, repeats one or cannot be
     * described is left out. Of two with one id, the one nearer the point's own namespace stays, so installing a
     * plug-in never replaces what was there.
     */
    public <T, D> List<D> read(String point, String element, Class<T> type, Function<Contribution<T>, D> describe) {
        List<Contribution<T>> entries = new ArrayList<>();
        for (IConfigurationElement entry : registry.getConfigurationElementsFor(point)) {
            if (entry.getName().equals(element)) {
                entries.add(new Contribution<>(entry, type));
            }
        }
        entries.sort(Comparator.comparing((Contribution<T> entry) -> entry.id())
                .thenComparingInt(entry -> -Arrays.mismatch(entry.bundle().split("\\."), point.split("\\.")))
                .thenComparing(Contribution::bundle));
        Map<String, String> owners = new HashMap<>();
        List<D> described = new ArrayList<>();
        for (Contribution<T> entry : entries) {
            try {
                String id = entry.declaration().text("id");
                if (owners.containsKey(id)) {
                    faults.add(entry.describe("bundle " + owners.get(id) + " already uses this id"));
                } else {
                    described.add(describe.apply(entry));
                    owners.put(id, entry.bundle());
                }
            } catch (UsageException | IllegalArgumentException e) {
                String fault = entry.describe("its declaration is wrong ("
                        + (e instanceof UsageException ? e.getMessage() : "an attribute that must be a number is none")
                        + ")");
                if (faults.add(fault)) {
                    Log.failure(entry.bundle(), fault, e);
                }
            }
        }
        return List.copyOf(described);
    }

    /** One line for each entry left out so far. */
    public List<String> faults() {
        return List.copyOf(faults);
    }
}
