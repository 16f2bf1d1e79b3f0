package org.chartwright.ui.services;

import java.nio.file.Files;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import org.chartwright.board.Toolkit;
import org.chartwright.core.Extensions;
import org.chartwright.core.Parallel;
import org.chartwright.data.Source;
import org.chartwright.data.Table;
import org.chartwright.data.model.Several;
import org.chartwright.recommend.Request;
import org.chartwright.scene.Size;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.NullProgressMonitor;

/**
 * Reads and ranks the file that the workbench was started with, while the window is still being made. The editor takes
 * over the rows, and the recommender remembers what it has found.
 */
public final class HeadStart {
    private final Toolkit toolkit = Toolkit.of(Extensions.installed());
    private final Optional<Source> source;
    private final String stamp;
    private final CompletableFuture<Optional<Table>> table = new CompletableFuture<>();
    private final IProgressMonitor reading = new NullProgressMonitor();
    private final IProgressMonitor ranking = new NullProgressMonitor();
    private final AtomicBoolean taken = new AtomicBoolean();

    /** The last of the sources is the one whose editor comes to the top. */
    public HeadStart(List<Source> sources) {
        source = sources.stream()
                .reduce((earlier, later) -> later)
                .filter(last -> last.isFile()
                        && (Files.isRegularFile(last.path()) || Several.isFolder(last) && Files.isReadable(last.path()))
                        && !Editors.isBoard(last))
                .map(Editors::absolute);
        stamp = source.map(TablePool::stamp).orElse("");
        source.ifPresent(file -> {
            Thread thread = new Thread(() -> run(file), "Chartwright head start");
            thread.setDaemon(true);
            thread.start();
        });
    }

    private void run(Source file) {
        try {
            Table read = toolkit.importers().open(file, reading);
            if (table.complete(Optional.of(read))) {
                // Drawing them loads the classes of their idioms.
                toolkit.recommender()
                        .rank(read, Request.DEFAULT, ranking)
                        .charts()
                        .forEach(chart -> chart.layOut(Size.DEFAULT));
            } else {
                read.close();
            }
        } catch (RuntimeException ignored) {
            // The editor does the same, and tells the user.
        } finally {
            table.complete(Optional.empty());
        }
    }

    Toolkit toolkit() {
        return toolkit;
    }

    /**
     * Hands the rows to the first who wants that file, unless it has changed since. They may be read with other
     * options.
     */
    public Optional<Table> take(Source wanted, IProgressMonitor monitor) {
        if (source.filter(own -> own.location().equals(wanted.location())).isEmpty() || taken.getAndSet(true)) {
            return Optional.empty();
        }
        ranking.setCanceled(true);
        boolean handed = false;
        try {
            Optional<Table> read = Parallel.await(table, monitor).filter(any -> stamp.equals(TablePool.stamp(wanted)));
            handed = read.isPresent();
            return read;
        } finally {
            if (!handed) {
                reading.setCanceled(true);
                table.complete(Optional.empty());
                table.join().ifPresent(Table::close);
            }
        }
    }
}
