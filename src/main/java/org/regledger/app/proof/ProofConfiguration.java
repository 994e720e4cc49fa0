package org.regledger.app.proof;

import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.binder.MeterBinder;
import org.regledger.app.database.Database;
import org.regledger.app.ledger.Ledger;
import org.regledger.app.server.Settings;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Lazy;

/** The parts that sign and verify, in a Spring context. */
@Configuration(proxyBeanMethods = false)
class ProofConfiguration {
    // Never lazy: a server that is started for one command must sign what it recorded before it stops.
    @Bean
    @Lazy(false)
    CheckpointSigner checkpointSigner(Database database, Settings settings) {
        return CheckpointSigner.open(database, settings.environment()).start();
    }

    @Bean
    Audit audit(Database database, Ledger ledger, CheckpointSigner checkpointSigner) {
        return new Audit(database, ledger, checkpointSigner);
    }

    @Bean
    MeterBinder proofMeters(Ledger ledger, CheckpointSigner checkpointSigner) {
        return registry -> Gauge.builder(
                        "regledger.checkpoint.lag", () -> Math.max(0, ledger.position() - checkpointSigner.signed()))
                .description("Events that this node has yet to sign")
                .register(registry);
    }
}
