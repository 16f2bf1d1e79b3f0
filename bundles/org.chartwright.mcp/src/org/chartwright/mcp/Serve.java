package org.chartwright.mcp;

import static java.util.Objects.requireNonNull;

import com.google.gson.Gson;
import com.google.gson.JsonObject;
import io.modelcontextprotocol.json.McpJsonMapper;
import io.modelcontextprotocol.json.jackson3.JacksonMcpJsonMapper;
import io.modelcontextprotocol.json.schema.jackson3.DefaultJsonSchemaValidator;
import io.modelcontextprotocol.server.McpServer;
import io.modelcontextprotocol.server.McpSyncServer;
import io.modelcontextprotocol.server.transport.StdioServerTransportProvider;
import io.modelcontextprotocol.spec.McpSchema;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.chartwright.board.Toolkit;
import org.chartwright.cli.Arguments;
import org.chartwright.cli.Command;
import org.chartwright.cli.CommandLine;
import org.chartwright.cli.Session;
import org.chartwright.cli.Syntax;
import org.chartwright.core.Json;
import org.chartwright.core.Parallel;
import org.chartwright.core.UsageException;
import org.osgi.framework.FrameworkUtil;
import tools.jackson.databind.json.JsonMapper;

/** {@code chartwright mcp}: speaks the protocol over standard input and output, until the input ends. */
public final class Serve implements Command {
    static final String PICTURE = "image/png";

    @Override
    public Syntax syntax(Toolkit toolkit) {
        return new Syntax("mcp [--root DIR]...", "chartwright mcp --root ~/reports\n")
                .option(
                        "root",
                        "DIR",
                        "A folder that the assistant may read and write under. Repeats; without it, the current one");
    }

    @Override
    public void run(Arguments arguments, Session session) {
        if (!arguments.operands().isEmpty()) {
            throw new UsageException("Name each folder with --root.");
        }
        Roots roots = new Roots(arguments.all("root"));
        // The libraries find their parts through the context's class loader.
        Thread thread = Thread.currentThread();
        ClassLoader before = thread.getContextClassLoader();
        thread.setContextClassLoader(Serve.class.getClassLoader());
        try (Tools tools = new Tools(roots, session)) {
            serve(tools, roots, session);
        } finally {
            thread.setContextClassLoader(before);
        }
    }

    private static void serve(Tools tools, Roots roots, Session session) {
        McpJsonMapper mapper = new JacksonMcpJsonMapper(JsonMapper.builder().build());
        EndingInput input = new EndingInput(System.in);
        McpServer.SyncSpecification<?> server = McpServer.sync(
                        new StdioServerTransportProvider(mapper, input, System.out))
                .serverInfo(
                        "chartwright",
                        Optional.ofNullable(FrameworkUtil.getBundle(Serve.class))
                                .map(bundle -> bundle.getVersion().toString())
                                .orElse("0"))
                .instructions("Charts of the tables under " + roots
                        + ". Every figure is computed from the rows: quote the findings and claims, and their caveats.")
                .jsonMapper(mapper)
                .jsonSchemaValidator(new DefaultJsonSchemaValidator())
                .capabilities(
                        McpSchema.ServerCapabilities.builder().tools(false).build())
                // A call runs on the thread that reads, so the input's end comes after the last answer was made.
                .immediateExecution(true);
        JsonObject declared = declarations();
        Json.child(declared, "tools")
                .entrySet()
                .forEach(entry -> server.toolCall(
                        tool(
                                entry.getKey(),
                                Json.object(entry.getValue(), "A tool"),
                                Json.child(declared, "common"),
                                mapper),
                        (exchange, request) -> call(
                                tools,
                                entry.getKey(),
                                new Gson()
                                        .toJsonTree(Objects.requireNonNullElse(request.arguments(), Map.of()))
                                        .getAsJsonObject())));
        McpSyncServer running = server.build();
        Parallel.await(input.ended(), session.monitor());
        running.closeGracefully();
    }

    private static JsonObject declarations() {
        try (InputStream in = requireNonNull(Serve.class.getResourceAsStream("tools.json"))) {
            return Json.parse(new String(in.readAllBytes(), StandardCharsets.UTF_8), "tools.json");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static McpSchema.Tool tool(String name, JsonObject declared, JsonObject common, McpJsonMapper mapper) {
        JsonObject properties = common.deepCopy();
        Json.child(declared, "properties").asMap().forEach(properties::add);
        JsonObject schema = Json.object(Map.of("type", "object"));
        schema.add("properties", properties);
        schema.add("required", Json.strings(Json.texts(declared, "required")));
        schema.addProperty("additionalProperties", false);
        return McpSchema.Tool.builder(name, mapper, schema.toString())
                .description(Json.text(declared, "description"))
                .annotations(McpSchema.ToolAnnotations.builder()
                        .readOnlyHint(!properties.has("output"))
                        .destructiveHint(false)
                        .openWorldHint(false)
                        .build())
                .build();
    }

    /** A failure is a result that the assistant can read, and the server goes on. */
    private static McpSchema.CallToolResult call(Tools tools, String name, JsonObject arguments) {
        McpSchema.CallToolResult.Builder answer = McpSchema.CallToolResult.builder();
        try {
            Tools.Result result = tools.call(name, arguments);
            answer.addTextContent(result.json().toString());
            result.pictures()
                    .forEach(png -> answer.addContent(
                            McpSchema.ImageContent.builder(Base64.getEncoder().encodeToString(png), PICTURE)
                                    .build()));
            return answer.isError(false).build();
        } catch (RuntimeException e) {
            return answer.addTextContent(CommandLine.message(e)).isError(true).build();
        }
    }
}
