package org.regledger.app.server;

import java.net.InetSocketAddress;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import org.regledger.app.access.Credentials;
import org.regledger.app.access.Tokens;
import org.regledger.app.database.DataFolder;
import org.regledger.app.database.Database;
import org.regledger.app.database.Unavailable;
import org.regledger.app.ledger.Ledger;
import org.slf4j.bridge.SLF4JBridgeHandler;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.logging.LoggingSystem;
import org.springframework.boot.web.server.context.WebServerApplicationContext;
import org.springframework.context.ConfigurableApplicationContext;

/** A running ledger with its API. It stops in good order when it is closed, or when the process is told to end. */
public final class Server implements AutoCloseable {
    private final Deque<Runnable> stops = new ArrayDeque<>();
    private final CompletableFuture<Void> stopped = new CompletableFuture<>();
    private final Thread atExit = new Thread(this::stop, "regledger-stop");
    private @Nullable ConfigurableApplicationContext context;

    static {
        // Spring would set logging up afresh while the ledger's threads are using it, and stop it before they have
        // stopped.
        System.setProperty(LoggingSystem.SYSTEM_PROPERTY, LoggingSystem.NONE);
        SLF4JBridgeHandler.removeHandlersForRootLogger();
        SLF4JBridgeHandler.install();
    }

    private Server() {}

    /** Returns once it is serving, or throws {@link Unavailable} with the cause and the remedy. */
    public static Server start(Settings settings) {
        Server server = new Server();
        Runtime.getRuntime().addShutdownHook(server.atExit);
        try {
            server.open(settings);
            return server;
        } catch (RuntimeException e) {
            server.close();
            throw e;
        }
    }

    // Synchronised, so that a signal during start-up waits and then stops all that was started.
    private synchronized void open(Settings settings) {
        settings.portFault().ifPresent(fault -> {
            throw new Unavailable("Cannot listen on " + settings.host() + ":" + settings.port() + ": " + fault
                    + ".\nStop what is using it, or choose another with --port or --host.");
        });

        DataFolder folder = DataFolder.at(settings.data());
        Database database = Database.open(folder, settings.environment());
        stops.push(database::close);
        Ledger ledger = Ledger.open(database);
        stops.push(ledger::close);
        Tokens tokens = new Tokens(database);
        Credentials credentials = new Credentials(tokens, folder, settings.environment());
        context = spring(settings, List.of(settings, database, ledger, tokens, credentials));
        stops.push(context::close);
        if (settings.shared()) {
            ServerAddressFile.publish(folder, endpoint(), settings.environment())
                    .ifPresent(stops::push);
        }
    }

    private static ConfigurableApplicationContext spring(Settings settings, List<?> parts) {
        SpringApplication application = new SpringApplication(Application.class);
        application.setRegisterShutdownHook(false);
        application.addInitializers(starting -> parts.forEach(part ->
                starting.getBeanFactory().registerSingleton(part.getClass().getName(), part)));
        return application.run(
                // Another program's application.properties in the working folder is none of ours.
                "--spring.config.location=classpath:/application.properties",
                "--spring.main.lazy-initialization=" + !settings.shared(),
                "--server.address=" + settings.host(),
                "--server.port=" + settings.port());
    }

    /** Where a command on this machine reaches it, as its admin. */
    public Endpoint endpoint() {
        int port = Objects.requireNonNull(((WebServerApplicationContext) context()).getWebServer())
                .getPort();
        String host = part(Settings.class).host().replaceAll("[\\[\\]]", "");
        String local = new InetSocketAddress(host, port).getAddress().isAnyLocalAddress()
                ? Settings.LOOPBACK
                : host.contains(":") ? "[" + host + "]" : host;
        return new Endpoint(
                "http://" + local + ":" + port, part(Credentials.class).localToken());
    }

    /** The one bean of this type, such as the {@link Ledger}. */
    public <T> T part(Class<T> type) {
        return context().getBean(type);
    }

    ConfigurableApplicationContext context() {
        return Objects.requireNonNull(context);
    }

    public void awaitStop() {
        stopped.join();
    }

    private synchronized void stop() {
        // Whatever fails to stop, those before it must still be stopped: PostgreSQL would outlive the process.
        if (stops.isEmpty()) {
            stopped.complete(null);
            return;
        }
        try {
            stops.pop().run();
        } finally {
            stop();
        }
    }

    @Override
    public void close() {
        stop();
        try {
            Runtime.getRuntime().removeShutdownHook(atExit);
        } catch (IllegalStateException alreadyExiting) {
            // The hook finds nothing left to stop.
        }
    }
}
