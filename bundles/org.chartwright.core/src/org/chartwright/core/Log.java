package org.chartwright.core;

import java.io.File;
import java.util.Optional;
import org.eclipse.core.runtime.IExtensionRegistry;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.osgi.framework.log.FrameworkLog;
import org.eclipse.osgi.framework.log.FrameworkLogEntry;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.ServiceReference;

/** The platform log, for the details of failures that the user is told of in one line. */
public final class Log {
    private Log() {}

    /**
     * Logs a failure with its stack trace.
     *
     * @param bundle the symbolic name of the bundle at fault
     * @return a clause that tells the user where the details are; empty if there is no log
     */
    public static String failure(String bundle, String message, @Nullable Throwable cause) {
        // The command line starts the registry but not the runtime, whose ILog writes through this same service.
        Bundle registry = FrameworkUtil.getBundle(IExtensionRegistry.class);
        BundleContext context = registry == null ? null : registry.getBundleContext();
        ServiceReference<FrameworkLog> reference =
                context == null ? null : context.getServiceReference(FrameworkLog.class);
        if (context == null || reference == null) {
            return "";
        }
        FrameworkLog log = context.getService(reference);
        // Where its file's folder is lacking, the log writes to standard error.
        Optional.ofNullable(log.getFile()).map(File::getParentFile).ifPresent(File::mkdirs);
        log.log(new FrameworkLogEntry(bundle, FrameworkLogEntry.ERROR, 0, message, 0, cause, null));
        context.ungetService(reference);
        return log.getFile() == null ? "" : " (details are in " + log.getFile() + ")";
    }
}
