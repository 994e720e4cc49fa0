package org.regledger.app.faults;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.net.http.HttpTimeoutException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletionException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.regledger.app.Main;
import org.regledger.app.proof.AuditorEvidence;
import org.regledger.app.server.TestServer;
import org.regledger.input.Json;

/** {@code regledger serve} as a process of its own, which can be killed. */
final class NodeProcess implements AutoCloseable {
    static final Duration PATIENCE = Duration.ofMinutes(3);

    private static final Pattern SERVING = Pattern.compile("serving (http\\S+)\\R");
    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    private final Process process;
    private final Path log;
    private final String url;

    NodeProcess(Path data, Map<String, String> environment) throws IOException {
        this.log = Files.createTempFile(data.getParent(), "node", ".log");
        ProcessBuilder serve = new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-Xmx512m",
                Main.class.getName(),
                "serve",
                "--data=" + data,
                "--port=0");
        serve.environment().keySet().removeIf(name -> name.startsWith("REGLEDGER_"));
        serve.environment().putAll(environment);
        serve.environment().put("REGLEDGER_TOKEN", TestServer.ADMIN_TOKEN);
        serve.environment().put("CLASSPATH", System.getProperty("java.class.path"));
        this.process =
                serve.redirectErrorStream(true).redirectOutput(log.toFile()).start();
        Runtime.getRuntime().addShutdownHook(new Thread(process::destroy));
        await().atMost(PATIENCE)
                .until(() -> !process.isAlive() || SERVING.matcher(log()).find());
        Matcher serving = SERVING.matcher(log());
        assertThat(serving.find()).as(log()).isTrue();
        this.url = serving.group(1);
    }

    URI address() {
        return URI.create(url);
    }

    String log() throws IOException {
        return new String(Files.readAllBytes(log), StandardCharsets.UTF_8);
    }

    /** The answer, or none if the connection broke. */
    Optional<TestServer.Response> send(String method, String path, String json) {
        HttpRequest request = HttpRequest.newBuilder(URI.create(url + path))
                .header("Authorization", "Bearer " + TestServer.ADMIN_TOKEN)
                .header("Content-Type", "application/json")
                .method(method, HttpRequest.BodyPublishers.ofString(json))
                .timeout(PATIENCE)
                .build();
        try {
            return Optional.of(new TestServer.Response(HTTP.sendAsync(request, HttpResponse.BodyHandlers.ofByteArray())
                    .join()));
        } catch (CompletionException e) {
            assertThat(e.getCause()).as("a request hung").isNotInstanceOf(HttpTimeoutException.class);
            return Optional.empty();
        }
    }

    /** An answer that must be a success. */
    TestServer.Response call(String method, String path, String json) {
        TestServer.Response response = send(method, path, json).orElseThrow();
        assertThat(response.status()).as(response::text).isBetween(200, 201);
        return response;
    }

    double closingRab(String firm) {
        return call("GET", "/api/v1/firms/" + firm + "/reports/rab", "")
                .json()
                .at("/rows/1/closing_rab")
                .asDouble();
    }

    /** Waits, with no help given, until the node is ready and its read tables hold every event. */
    void awaitCaughtUp() {
        await().atMost(PATIENCE)
                .until(() -> send("GET", "/actuator/health", "")
                        .filter(health -> health.status() == 200
                                && health.json()
                                                .at("/components/ledger/details/lag")
                                                .asInt(-1)
                                        == 0)
                        .isPresent());
    }

    void assertVerifies(AuditorEvidence kept) {
        JsonNode verification =
                call("POST", "/api/v1/verify", Json.write(kept.json())).json();
        assertThat(verification.get("ok").asBoolean())
                .as(verification::toString)
                .isTrue();
    }

    AuditorEvidence keep() {
        return AuditorEvidence.parse(
                Optional.of(call("GET", "/api/v1/checkpoint", "").text()),
                Optional.of(call("GET", "/api/v1/checkpoint/key", "").text()));
    }

    /** Sends it a signal, such as STOP or CONT. */
    void signal(String name) throws IOException, InterruptedException {
        assertThat(new ProcessBuilder("sh", "-c", "kill -" + name + " " + process.pid())
                        .start()
                        .waitFor())
                .isZero();
    }

    /** kill -9. */
    void kill() {
        process.destroyForcibly().onExit().join();
    }

    @Override
    public void close() {
        process.destroy();
        process.onExit().join();
    }
}
