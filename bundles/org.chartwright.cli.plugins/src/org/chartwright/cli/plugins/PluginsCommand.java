package org.chartwright.cli.plugins;

import com.google.gson.JsonObject;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.chartwright.board.Toolkit;
import org.chartwright.cli.Arguments;
import org.chartwright.cli.Command;
import org.chartwright.cli.Session;
import org.chartwright.cli.Syntax;
import org.chartwright.core.DataException;
import org.chartwright.core.Json;
import org.chartwright.core.UsageException;
import org.eclipse.core.runtime.URIUtil;
import org.eclipse.equinox.p2.metadata.IInstallableUnit;

/** {@code chartwright plugins}. */
public final class PluginsCommand implements Command {
    @Override
    public Syntax syntax(Toolkit toolkit) {
        return new Syntax("plugins list | install SITE [ID] | uninstall ID | restore FOLDER", """
                chartwright plugins list
                chartwright plugins install https://example.org/charts
                chartwright plugins install dumbbell-site.zip com.example.dumbbell.feature --yes
                chartwright plugins uninstall com.example.dumbbell.feature
                """)
                .flag("yes", "Install code that is unsigned, or signed by someone unknown, without asking")
                .flag("json", "Print the list as JSON");
    }

    @Override
    public void run(Arguments arguments, Session session) {
        List<String> words = arguments.operands();
        String action = words.isEmpty() ? "list" : words.get(0);
        List<String> actions = List.of("list", "install", "uninstall", "restore");
        if (!actions.contains(action)) {
            throw UsageException.unknown("action", action, actions);
        }
        int operands = Math.max(0, words.size() - 1);
        if (action.equals("list") ? operands > 0 : operands < 1 || operands > (action.equals("install") ? 2 : 1)) {
            throw new UsageException(
                    "Write: chartwright plugins list | install SITE [ID] | uninstall ID | restore FOLDER");
        }
        Provisioning p2 = new Provisioning(session.monitor());
        if (action.equals("install")) {
            Consent consent = new Consent(session, arguments.has("yes"));
            List<IInstallableUnit> added =
                    p2.install(site(words.get(1)), words.stream().skip(2).findFirst(), consent);
            added.forEach(unit -> session.print("Installed " + Provisioning.id(unit) + " " + unit.getVersion()));
            if (added.isEmpty()) {
                session.print("Nothing to install: it is installed already.");
            }
        } else if (action.equals("restore")) {
            // The user trusted this code when installing it.
            p2.restore(
                            Path.of(words.get(1)).toAbsolutePath(),
                            new Consent(session, true),
                            (unit, reason) -> session.note(
                                    List.of("The plug-in " + Provisioning.id(unit) + " " + unit.getVersion()
                                            + " does not fit this build of Chartwright, and was left out. Install a version that does. "
                                            + reason)))
                    .forEach(unit -> session.print("Installed " + Provisioning.id(unit) + " " + unit.getVersion()));
        } else if (action.equals("uninstall")) {
            session.print("Uninstalled " + Provisioning.id(p2.uninstall(words.get(1))));
        } else {
            list(p2, arguments.has("json"), session);
        }
    }

    private static void list(Provisioning p2, boolean json, Session session) {
        List<IInstallableUnit> roots = p2.roots();
        if (json) {
            session.print(Json.array(roots, unit -> {
                JsonObject item = Json.object(Map.of(
                        "id",
                        Provisioning.id(unit),
                        "name",
                        Provisioning.name(unit),
                        "version",
                        unit.getVersion().toString()));
                item.addProperty("builtIn", p2.isBuiltIn(unit));
                return item;
            }));
        } else {
            roots.forEach(unit -> session.print(Provisioning.id(unit) + " " + unit.getVersion() + "  "
                    + Provisioning.name(unit) + (p2.isBuiltIn(unit) ? " (built in)" : "")));
        }
    }

    /** A URL as it is; a folder or a zip file as its URL. */
    private static URI site(String text) {
        if (text.matches("(?i)(https?|file|jar):.*")) {
            try {
                return URIUtil.fromString(text);
            } catch (URISyntaxException e) {
                throw new UsageException("\"" + text + "\" is no valid URL.");
            }
        }
        Path path = Path.of(text).toAbsolutePath().normalize();
        if (!Files.exists(path)) {
            throw new DataException("No such update site: " + text + ". Give a URL, a folder or a zip file.");
        }
        return Files.isDirectory(path)
                ? path.toFile().toURI()
                : URIUtil.toJarURI(path.toFile().toURI(), null);
    }
}
