package org.chartwright.system;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The Debian package is installed, used, upgraded and removed by dpkg, under a root of its own. */
class PackageTest {
    private static final String PACKAGE =
            Product.ARCHIVES.resolve("chartwright_amd64.deb").toString();

    @TempDir
    Path folder;

    private Product.Result shell(String script, String... words) {
        return new Product(folder)
                .exec(Stream.concat(Stream.of("bash", "-ec", script, "bash"), Stream.of(words))
                        .toArray(String[]::new));
    }

    private void dpkg(String... words) {
        shell(
                        "PATH=$PATH:/usr/sbin:/sbin dpkg --root=\"$PWD/root\" --log=/dev/null --force-not-root --force-depends \"$@\"",
                        words)
                .ok();
    }

    /** As a user who is not root, and has no Java. */
    private String asUser(String script) {
        return shell("""
            other=; [ "$(id -u)" != 0 ] || other='setpriv --reuid=65534 --regid=65534 --clear-groups'
            $other env -i HOME="$PWD/user" PATH="$PWD/root/usr/bin:/usr/bin:/bin" JAVA_HOME=/nowhere \\
              CHARTWRIGHT_JAVA_OPTS=-Dchartwright.wait=true bash -ec "cd user; $1"
            """, script).ok();
    }

    @Test
    void itIsInstalledUsedUpgradedAndRemoved() throws IOException {
        Path root = folder.resolve("root");
        Path install = root.resolve("usr/lib/chartwright");
        shell(
                        "chmod 755 .; mkdir -p root/var/lib/dpkg/{updates,info}; touch root/var/lib/dpkg/status; mkdir -m 777 user; cp -R \"$1\" user/released",
                        Product.ROOT.resolve("tests/system/released").toString())
                .ok();
        dpkg("--install", PACKAGE);
        Map<Path, Long> before = Product.files(install);

        asUser("chartwright recommend ../root/usr/lib/chartwright/examples/penguins.csv --out report");
        assertTrue(Files.exists(folder.resolve("user/report/index.html")));
        asUser("chartwright plugins install \"$(ls -d released/*.zip | tail -n 1)\" --yes");
        assertEquals(before, Product.files(install));
        knowsTheDesktopAndTheShell(root);

        // A later version, whose list of bundles differs.
        shell("""
            dpkg-deb --raw-extract "$1" next
            sed -i 's/^Version: .*/&.1/' next/DEBIAN/control
            printf '\\n# another build\\n' >>"next/usr/lib/chartwright/$2"
            dpkg-deb -Znone --root-owner-group --build next next.deb
            """, PACKAGE, Product.BUNDLES).ok();
        dpkg("--install", "next.deb");
        assertTrue(asUser("chartwright idioms").contains("dumbbell"));

        dpkg("--remove", "chartwright");
        assertFalse(
                Files.exists(install) || Files.exists(root.resolve("usr/bin/chartwright"), LinkOption.NOFOLLOW_LINKS));
        assertTrue(Files.isDirectory(folder.resolve("user/.chartwright")));
    }

    private void knowsTheDesktopAndTheShell(Path root) throws IOException {
        shell(
                        "desktop-file-validate root/usr/share/applications/chartwright.desktop; cp -R root/usr/share/mime mime; update-mime-database mime")
                .ok();
        assertTrue(
                Files.readString(folder.resolve("mime/globs2")).contains("application/x-chartwright-board:*.cwboard"));
        assertTrue(Files.exists(root.resolve("usr/share/icons/hicolor/128x128/apps/chartwright.png")));
        String complete =
                ". ../root/usr/share/bash-completion/completions/chartwright; COMP_WORDS=(chartwright %s); COMP_CWORD=%d; _chartwright chartwright; printf '%%s\\n' \"${COMPREPLY[@]}\"";
        assertEquals("--output", asUser(complete.formatted("render --outp", 2)).strip());
        List<String> commands = asUser(complete.formatted("''", 1)).lines().toList();
        assertTrue(commands.containsAll(List.of("recommend", "why", "board", "--version")), commands.toString());
        String page = Files.readString(root.resolve("usr/share/man/man1/chartwright.1"));
        assertEquals(
                List.of(),
                commands.stream()
                        .filter(command -> !command.startsWith("-") && !page.contains(".IP " + command))
                        .toList());
    }
}
