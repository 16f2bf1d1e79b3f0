package org.chartwright.ui.services;

import java.util.List;
import java.util.function.Consumer;
import org.chartwright.core.DataException;
import org.chartwright.recommend.Recommendation;
import org.chartwright.recommend.internal.taste.Taste;
import org.chartwright.ui.support.Watched;

/** The user's taste in its file. That is read anew each time, since another window may have added to it. */
public final class TasteKeeper {
    private final Consumer<String> complain;
    private final Watched<Long> settings = new Watched<>(0L);

    TasteKeeper(Consumer<String> complain) {
        this.complain = complain;
    }

    /** A file that cannot be read is left as it is, and nothing is learnt meanwhile. */
    public Taste get() {
        try {
            return Taste.read(Taste.file());
        } catch (DataException e) {
            complain.accept("Your earlier choices were not used. " + e.getMessage());
            return Taste.NONE.switched(false);
        }
    }

    /** Open galleries stay as they are, so that no chart moves under the pointer. */
    public void learn(Taste.Choice choice, Recommendation chosen, List<Recommendation> shown) {
        Taste before = get();
        try {
            if (before.on()) {
                before.after(choice, chosen, shown).write(Taste.file());
            }
        } catch (DataException e) {
            complain.accept(String.valueOf(e.getMessage()));
        }
    }

    /** Switches or resets it, which open galleries follow. */
    public void set(Taste taste) {
        taste.write(Taste.file());
        settings.set(settings.get() + 1);
    }

    /** Changes with each {@link #set}. */
    public Watched<Long> settings() {
        return settings;
    }
}
