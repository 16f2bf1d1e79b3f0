package org.chartwright.launcher;

import java.io.File;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/**
 * Where things are.
 *
 * @param home the user's settings
 * @param state that user's files for this installation
 */
record Folders(Path install, Path home, Path state) {
    static final String STATE = "chartwright.state";
    static final boolean WINDOWS = File.separatorChar == '\\';

    private static final String INSTALL = "chartwright.install";
    private static final String HOME = "chartwright.home";
    private static final int CRC_POLYNOMIAL = 0x04C11DB7;

    /** As an earlier process passed them on, or else from the launcher's own place and the environment. */
    static Folders find() throws IOException {
        String passed = System.getProperty(STATE);
        if (passed != null) {
            return new Folders(
                    Path.of(System.getProperty(INSTALL)), Path.of(System.getProperty(HOME)), Path.of(passed));
        }
        Path install = launcher().resolve("../..").normalize();
        Path home = findHome();
        // Installed plug-ins lie under this name, so it must stay the same from release to release.
        Path state = home.resolve("runtime")
                .resolve(
                        WINDOWS
                                ? install.toString().replace('\\', '_').replace(":", "")
                                : checksum(install.toString()));
        System.setProperty(STATE, state.toString());
        return new Folders(install, home, state);
    }

    /** The jar that the start script named. */
    static Path launcher() {
        return Path.of(System.getProperty("java.class.path").split(File.pathSeparator)[0])
                .toAbsolutePath();
    }

    /** The encoding of file names and of a command's words. */
    static Charset encoding() {
        return Charset.forName(System.getProperty("sun.jnu.encoding", "UTF-8"));
    }

    private static Path findHome() throws IOException {
        Path home = Optional.ofNullable(System.getenv("CHARTWRIGHT_HOME"))
                .filter(name -> !name.isEmpty())
                .map(Path::of)
                .orElseGet(() -> Path.of(
                        Objects.toString(
                                System.getenv(WINDOWS ? "USERPROFILE" : "HOME"), System.getProperty("user.home")),
                        ".chartwright"))
                .toAbsolutePath();
        home.toFile().mkdirs();
        return Files.isDirectory(home) && Files.isWritable(home) ? home : temporaryHome();
    }

    /** Others can write to the temporary folder too, so one that they made is refused. */
    private static Path temporaryHome() throws IOException {
        if (WINDOWS) {
            return Files.createDirectories(Path.of(System.getProperty("java.io.tmpdir"), "chartwright-user"));
        }
        Path temporary =
                Path.of(Objects.toString(System.getenv("TMPDIR"), "/tmp")).toAbsolutePath();
        Path probe = Files.createTempDirectory(temporary, "chartwright-");
        try {
            Object user = Files.getAttribute(probe, "unix:uid");
            Path home = temporary.resolve("chartwright-user-" + user);
            if (Files.notExists(home, LinkOption.NOFOLLOW_LINKS)) {
                Files.createDirectories(
                        home, PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------")));
            }
            if (!user.equals(Files.getAttribute(home, "unix:uid", LinkOption.NOFOLLOW_LINKS))) {
                throw new IOException(home + " is another user's");
            }
            return home;
        } finally {
            Files.delete(probe);
        }
    }

    /** What POSIX's cksum prints. */
    private static String checksum(String text) {
        byte[] bytes = text.getBytes(encoding());
        int crc = 0;
        for (byte next : bytes) {
            crc = step(crc, next);
        }
        for (int length = bytes.length; length != 0; length >>>= Byte.SIZE) {
            crc = step(crc, (byte) length);
        }
        return Integer.toUnsignedString(~crc);
    }

    private static int step(int before, byte next) {
        int crc = before ^ next << Integer.SIZE - Byte.SIZE;
        for (int bit = 0; bit < Byte.SIZE; bit++) {
            crc = crc << 1 ^ (crc < 0 ? CRC_POLYNOMIAL : 0);
        }
        return crc;
    }

    /** The options that pass them on. */
    List<String> options() {
        return List.of("-D" + INSTALL + "=" + install, "-D" + HOME + "=" + home, "-D" + STATE + "=" + state);
    }

    Path workspace() {
        return home.resolve("workspace");
    }

    /** The platform's log of all commands. */
    Path log() {
        return workspace().resolve(".metadata/.log");
    }

    /** The list of the installation's own bundles, which tells one build from another. */
    String build() throws IOException {
        return Files.readString(install.resolve("configuration").resolve(State.BUNDLES));
    }

    /**
     * The bundle whose file is named like a pattern. A release that was unpacked over another has that one's files too.
     */
    Path bundle(String glob) throws IOException {
        String listed = build();
        try (DirectoryStream<Path> found = Files.newDirectoryStream(install.resolve("plugins"), glob)) {
            for (Path bundle : found) {
                if (listed.contains("plugins/" + bundle.getFileName())) {
                    return bundle;
                }
            }
        }
        throw new IllegalStateException("The installation lacks " + glob);
    }
}
