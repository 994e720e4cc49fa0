package org.regledger.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.regledger.app.server.TestFiles.firm;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.regledger.app.cli.CliRun;
import org.regledger.app.server.ServerAddressFile;
import org.regledger.app.server.Settings;
import org.regledger.app.server.TestServer;

/** The program as a user starts and stops it, on its embedded database. */
class ProcessTest {
    @TempDir
    Path folder;

    private final List<Process> started = new ArrayList<>();

    @BeforeEach
    void letPostgresReachTheFolder() {
        folder.toFile().setExecutable(true, false);
    }

    @AfterEach
    void stopWhatWasStarted() {
        started.forEach(Process::destroy);
        started.forEach(process -> process.onExit().join());
    }

    private Process start(String log, Map<String, String> environment, String... arguments) throws IOException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-Xlog:class+load:file=" + log + ".classes",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName()));
        command.addAll(List.of(arguments));
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve(log).toFile());
        builder.environment().keySet().removeIf(name -> name.startsWith("REGLEDGER_"));
        builder.environment().put("HOME", folder.toString());
        builder.environment().putAll(environment);
        started.add(builder.start());
        return started.get(started.size() - 1);
    }

    private String read(String file) throws IOException {
        return Files.readString(folder.resolve(file));
    }

    @Test
    void theDemoReportsServesAndStopsWithoutTouchingTheUsersLedger() throws Exception {
        Process demo = start("demo", Map.of("REGLEDGER_DB_URL", "not for the demo"), "demo", "--port", "0");
        await().atMost(Duration.ofMinutes(5))
                .until(() -> !demo.isAlive() || read("demo").contains("Ctrl-C"));
        String data = folder.resolve(".regledger-demo").toString();
        assertThat(read("demo"))
                .contains(
                        "closing_rab", "30,458.39", "electricity-north-west: 30 of 30 published", "/sign-in/link?code=")
                .doesNotContain("WARN", "ERROR", "rl_");

        assertThat(start("report", Map.of(), "report", "rab", "river-water", "--data", data)
                        .waitFor())
                .isZero();
        assertThat(read("report.classes")).doesNotContain("org.springframework", "org.postgresql");
        assertThat(start("second", Map.of(), "serve", "--port", "0", "--data", data)
                        .waitFor())
                .isEqualTo(3);
        assertThat(read("second")).startsWith("Another regledger process is using");

        List<ProcessHandle> postgres = ProcessHandle.allProcesses()
                .filter(process -> process.info().commandLine().orElse("").contains(data))
                .toList();
        demo.destroy();
        demo.waitFor();
        assertThat(postgres).isNotEmpty();
        await().until(() ->
                postgres.stream().allMatch(process -> process.info().command().isEmpty()));
        assertThat(read("demo")).endsWith("Ctrl-C stops it.\n");
        assertThat(ServerAddressFile.find(Path.of(data), Map.of())).isEmpty();
        assertThat(folder.resolve(".regledger")).doesNotExist();
    }

    @Test
    void commandsWithNoServerOpenTheLedgerInTurn() throws Exception {
        Files.writeString(folder.resolve("a.yaml"), firm("a"));
        Files.writeString(folder.resolve("b.yaml"), firm("b"));
        // Another program's settings in the working folder.
        Files.writeString(folder.resolve("application.properties"), "server.servlet.context-path=/elsewhere");
        Process a = start("a", Map.of(), "record", "a.yaml");
        Process b = start("b", Map.of(), "record", "b.yaml");
        assertThat(List.of(a.waitFor(), b.waitFor())).as(read("a") + read("b")).containsOnly(0);
        assertThat(read("a") + read("b")).contains("Ledger position 2.", "Ledger position 4.");
    }

    @Test
    void aPreviewLoadsNeitherSpringNorADatabase() throws Exception {
        Files.writeString(folder.resolve("a.yaml"), firm("a"));
        assertThat(start("preview", Map.of(), "preview", "a.yaml").waitFor()).isZero();
        assertThat(read("preview")).contains("60.00", "55.00");
        assertThat(read("preview.classes"))
                .contains("org.regledger.calculation")
                .doesNotContain(
                        "org.springframework", "org.postgresql", "org.axonframework", "org.apache.poi", "logback");
        assertThat(folder.resolve(".regledger")).doesNotExist();
    }

    @Test
    void theNoteOfAKilledServerIsNotBelieved() throws IOException {
        TestServer server = TestServer.shared();
        assertThat(ServerAddressFile.find(server.data(), Map.of())).isPresent();
        Files.copy(server.data().resolve("server"), folder.resolve("server"));
        Files.createFile(folder.resolve("server.lock"));
        assertThat(ServerAddressFile.find(folder, Map.of())).isEmpty();
    }

    @Test
    void aServerOfAnotherDatabaseIsNotUsed() {
        assertThat(ServerAddressFile.find(TestServer.shared().data(), Map.of("REGLEDGER_DB_URL", "another")))
                .isEmpty();
    }

    @Test
    void aPortThatIsTakenIsNamedBeforeAnythingIsMade() throws IOException {
        try (ServerSocket taken = new ServerSocket(0, 1, InetAddress.getByName(Settings.LOOPBACK))) {
            CliRun run = CliRun.of(
                    "serve",
                    "--port",
                    Integer.toString(taken.getLocalPort()),
                    "--data",
                    folder.resolve("data").toString());
            assertThat(run.status()).isEqualTo(3);
            assertThat(run.err()).startsWith("Cannot listen on 127.0.0.1:" + taken.getLocalPort());
            assertThat(folder.resolve("data")).doesNotExist();
        }
    }
}
