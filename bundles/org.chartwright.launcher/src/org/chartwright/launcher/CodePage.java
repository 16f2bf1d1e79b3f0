package org.chartwright.launcher;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Output is UTF-8, which a Windows console shows only in code page 65001. */
final class CodePage {
    private static final String UTF_8 = "65001";

    private CodePage() {}

    /** Switches the console, if there is one, until this process ends. */
    static void useUtf8() {
        Matcher page = Pattern.compile("\\d{3,}").matcher(Folders.WINDOWS ? chcp("") : "");
        if (page.find() && !page.group().equals(UTF_8)) {
            String before = page.group();
            chcp(UTF_8);
            Runtime.getRuntime().addShutdownHook(new Thread(() -> chcp(before)));
        }
    }

    /**
     * Java gives a child a hidden console of its own unless that inherits a standard stream. Standard input cannot
     * serve, since chcp would use it up.
     */
    private static String chcp(String page) {
        String program = Path.of(Objects.toString(System.getenv("SystemRoot"), "C:\\Windows"), "System32", "chcp.com")
                .toString();
        try {
            Process process = (page.isEmpty() ? new ProcessBuilder(program) : new ProcessBuilder(program, page))
                    .redirectError(ProcessBuilder.Redirect.INHERIT)
                    .start();
            process.getOutputStream().close();
            return new String(process.getInputStream().readAllBytes(), StandardCharsets.ISO_8859_1);
        } catch (IOException e) {
            return "";
        }
    }
}
