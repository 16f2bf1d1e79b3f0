package org.chartwright.system;

import static org.chartwright.system.Servers.awaitCount;
import static org.chartwright.system.Servers.count;
import static org.chartwright.system.Servers.execute;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A connection to a real server writes nothing, leaves nothing running, and keeps its password. */
@org.junit.jupiter.api.Tag("databases")
class ConnectionTest {
    private static Product product;

    @BeforeAll
    static void load(@TempDir Path folder) throws IOException, SQLException {
        product = Product.unpack(folder);
        PlantedTables.load(folder, 600);
    }

    private static ProcessBuilder command(String server, String command, String... words) {
        return Servers.command(product, server, command, words);
    }

    @ParameterizedTest
    @ValueSource(strings = {"postgresql", "pgbouncer", "trino"})
    void aQueryIsATableButCannotWrite(String server) throws SQLException {
        assertEquals(
                600,
                product.finish(command(server, "describe", "--query", "SELECT price FROM t600;", "--json"))
                        .json()
                        .get("rows")
                        .getAsInt());
        assertNotEquals(
                0,
                product.finish(command(server, "describe", "--query", "DELETE FROM t600 RETURNING *"))
                        .code());
        assertNotEquals(
                0,
                product.finish(command(
                                server,
                                "describe",
                                "--query",
                                "SELECT 1 a) x; COMMIT; DELETE FROM t600; COMMIT; SELECT * FROM (SELECT 1 a"))
                        .code());
        assertEquals(600, count(server, "SELECT count(*) FROM t600"));
        product.finish(command(server, "describe", "--table", "absent")).refuses(1, "absent");
    }

    @Test
    void behindAPoolerNothingIsWrittenAndNoSettingIsLeft() throws SQLException {
        execute("CREATE SEQUENCE counter");
        product.finish(command("pgbouncer", "describe", "--query", "SELECT nextval('counter') AS n"))
                .refuses(1, "read-only");
        product.finish(command(
                        "pgbouncer", "describe", "--query", "SELECT 1 AS a FROM pg_sleep(300)", "--timeout", "1"))
                .refuses(1, "--timeout");
        product.finish(command("pgbouncer", "describe", "--table", "t600")).ok();
        assertEquals(1, count("pgbouncer", "SELECT nextval('counter')"));
        assertEquals(0, count("pgbouncer", "SELECT setting FROM pg_settings WHERE name = 'statement_timeout'"));
    }

    @Test
    void aWrongPasswordIsNamedButNotShown() {
        ProcessBuilder command = command("postgresql", "describe", "--table", "t600", "--debug");
        command.environment().put("CHARTWRIGHT_PASSWORD", "not-the-secret");
        Product.Result result = product.finish(command);
        assertEquals(1, result.code());
        assertTrue(result.err().contains("password") && !result.err().contains("not-the-secret"), result.err());
    }

    @Test
    void aTimeOutAStopAndALostConnectionAllEndTheQuery() throws IOException, SQLException, InterruptedException {
        String slow = "SELECT 1 AS a FROM pg_sleep(300)";
        String running = " FROM pg_stat_activity WHERE wait_event = 'PgSleep'";
        product.finish(command("postgresql", "describe", "--query", slow, "--timeout", "1"))
                .refuses(1, "--timeout");
        awaitCount(running, 0);
        Process stopped = command("postgresql", "describe", "--query", slow).start();
        awaitCount(running, 1);
        stopped.toHandle().destroy();
        awaitCount(running, 0);
        CompletableFuture<Product.Result> lost =
                CompletableFuture.supplyAsync(() -> product.finish(command("postgresql", "describe", "--query", slow)));
        awaitCount(running, 1);
        count("postgresql", "SELECT count(pg_terminate_backend(pid))" + running);
        lost.join().refuses(1, "connection");
    }
}
