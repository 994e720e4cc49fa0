package org.regledger.app.proof;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.regledger.input.Refusal;
import org.regledger.quantity.Unreadable;

class SignedNoteTest {
    // The published example of golang.org/x/mod/sumdb/note, the format's reference implementation.
    private static final String SECRET =
            "PRIVATE+KEY+PeterNeumann+c74f20a3+AYEKFALVFGyNhPJEMzD1QIDr+Y7hfZx09iUvxdXHKDFz";
    private static final String PUBLIC = "PeterNeumann+c74f20a3+ARpc2QcUPDhMQegwxbzhKqiBfsVkmqq/LDE4izWy10TW";
    private static final String TEXT =
            "If you think cryptography is the answer to your problem,\nthen you don't know what your problem is.\n";
    private static final String SIGNATURE =
            "— PeterNeumann x08go/ZJkuBS9UG/SffcvIAQxVBtiFupLLr8pAcElZInNIuGUgYN1FFYC2pZSNXgKvqfqdngotpRZb6KE6RyyBwJnAM=\n";

    private static final SigningKey KEY = SigningKey.parse(SECRET);
    private static final Checkpoint CHECKPOINT = Checkpoint.of(new MerkleTree(), KEY);

    @Test
    void keysAndSignaturesAreThoseOfTheReferenceImplementation() {
        assertThat(KEY.verifier()).hasToString(PUBLIC);
        assertThat(KEY.sign(TEXT)).hasToString(TEXT + "\n" + SIGNATURE);
        assertThat(VerifierKey.parse(PUBLIC).signed(SignedNote.parse(TEXT + "\n" + SIGNATURE)))
                .isTrue();
    }

    @Test
    void aCheckpointIsANameASizeAndARoot() {
        assertThat(CHECKPOINT.toString())
                .startsWith("PeterNeumann\n0\n47DEQpj8HBSa+/TImW+5JCeuQeRkm5NMpJWZG3hSuFU=\n\n— PeterNeumann x08go");
    }

    @Test
    void aWitnessesSignatureIsPassedOverAndAStrangersIsNotEnough() {
        SignedNote byStranger = SigningKey.generate().sign(TEXT);

        assertThat(KEY.verifier().signed(byStranger)).isFalse();
        assertThat(KEY.verifier().signed(SignedNote.parse(byStranger + SIGNATURE)))
                .isTrue();
    }

    @ParameterizedTest
    @ValueSource(strings = {"\r\n", "\r", "  \n", "\n    ", "\u00a0\n"})
    void aKeptCheckpointSurvivesEditorsAndEmail(String lineEnd) {
        AuditorEvidence kept = AuditorEvidence.parse(
                Optional.of("\ufeff\n" + CHECKPOINT.toString().replace("\n", lineEnd)), Optional.of(PUBLIC + lineEnd));

        assertThat(kept).isEqualTo(new AuditorEvidence(Optional.of(CHECKPOINT), List.of(KEY.verifier())));
    }

    @Test
    void aPrivateKeyGivenAsThePublicOneIsRefusedAndNotRepeated() {
        assertThatThrownBy(() -> AuditorEvidence.parse(Optional.empty(), Optional.of(SECRET)))
                .isInstanceOf(Refusal.class)
                .hasMessageNotContaining("AYEK");
    }

    @Test
    void aDamagedCheckpointIsRefusedOrUnsignedOrSaysTheSame() {
        Random random = new Random(6962);
        for (int i = 0; i < 1_000; i++) {
            try {
                Checkpoint read = AuditorEvidence.parse(
                                Optional.of(Mutations.of(CHECKPOINT.toString(), random)), Optional.empty())
                        .checkpoint()
                        .orElseThrow();
                assertThat(!KEY.verifier().signed(read.note()) || read.equals(CHECKPOINT))
                        .as(read::toString)
                        .isTrue();
            } catch (Refusal refusal) {
                assertThat(refusal).hasMessageStartingWith("checkpoint: ");
            }
        }
    }

    @Test
    void aDamagedKeyIsAlwaysRefused() {
        Random random = new Random(25519);
        for (int i = 0; i < 1_000; i++) {
            String publicKey = Mutations.of(PUBLIC, random);
            String secret = Mutations.of(SECRET, random);
            assertThatThrownBy(() -> VerifierKey.parse(publicKey), publicKey.replace("%", ""))
                    .isInstanceOf(Unreadable.class);
            assertThatThrownBy(() -> SigningKey.parse(secret)).isInstanceOf(Unreadable.class);
        }
    }
}
