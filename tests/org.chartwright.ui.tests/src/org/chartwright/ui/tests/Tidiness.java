package org.chartwright.ui.tests;

import static org.chartwright.ui.tests.Robot.closeAll;
import static org.chartwright.ui.tests.Robot.get;
import static org.chartwright.ui.tests.Robot.services;
import static org.chartwright.ui.tests.Robot.start;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chartwright.recommend.internal.taste.Taste;
import org.eclipse.core.runtime.ILogListener;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.eclipse.swt.graphics.DeviceData;
import org.eclipse.swt.graphics.Font;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/** Fails a test that logs an error or leaves a picture behind. Each starts without a learnt taste. */
public final class Tidiness implements BeforeEachCallback, AfterEachCallback {
    private final List<IStatus> errors = new CopyOnWriteArrayList<>();
    private final ILogListener log = (status, plugin) -> {
        if (status.matches(IStatus.ERROR)) {
            errors.add(status);
        }
    };

    @Override
    public void beforeEach(ExtensionContext context) throws IOException {
        Files.deleteIfExists(Taste.file());
        Platform.addLogListener(log);
        start(() -> services().display().setTracking(true));
    }

    @Override
    public void afterEach(ExtensionContext context) {
        closeAll();
        DeviceData resources = get(() -> services().display().getDeviceData());
        start(() -> services().display().setTracking(false));
        Platform.removeLogListener(log);
        assertEquals(List.of(), errors);
        // Fonts are shared, and live as long as the workbench.
        assertEquals(
                List.of(),
                IntStream.range(0, resources.objects.length)
                        .filter(i -> !(resources.objects[i] instanceof Font))
                        .mapToObj(i -> Stream.of(resources.errors[i].getStackTrace())
                                .map(StackTraceElement::toString)
                                .filter(frame -> !frame.contains("org.eclipse.swt.graphics."))
                                .findFirst()
                                .orElse(""))
                        .filter(frame -> frame.contains("org.chartwright."))
                        .toList());
    }
}
