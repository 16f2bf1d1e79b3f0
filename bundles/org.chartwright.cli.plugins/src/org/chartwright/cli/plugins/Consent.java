package org.chartwright.cli.plugins;

import java.security.cert.Certificate;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import org.chartwright.cli.Session;
import org.eclipse.equinox.p2.core.UIServices;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** Answers p2's questions on trust: yes if the user passed --yes or says so on the terminal. */
@NonNullByDefault({})
final class Consent extends UIServices {
    private final Session session;
    private boolean given;
    private boolean refused;

    Consent(Session session, boolean given) {
        this.session = session;
        this.given = given;
    }

    boolean wasRefused() {
        return refused;
    }

    private boolean ask() {
        if (!given && !refused) {
            given = session.console()
                    .map(
                            console -> console.readLine(
                                    "This code is unsigned, or its signer is unknown. It will run with all your rights. Install it? [y/N] "))
                    .filter(answer -> answer.strip().matches("(?i)y(es)?"))
                    .isPresent();
            refused = !given;
        }
        return given;
    }

    @Override
    @SuppressWarnings("deprecation")
    public TrustInfo getTrustInfo(Certificate[][] untrusted, String[] unsigned) {
        boolean trusted = ask();
        return new TrustInfo(
                trusted && untrusted != null
                        ? Arrays.stream(untrusted).map(chain -> chain[0]).toArray(Certificate[]::new)
                        : new Certificate[0],
                false,
                trusted);
    }

    @Override
    public TrustInfo getTrustInfo(
            Certificate[][] untrusted, Collection<org.bouncycastle.openpgp.PGPPublicKey> keys, String[] unsigned) {
        TrustInfo answer = getTrustInfo(untrusted, unsigned);
        return new TrustInfo(List.of(answer.getTrustedCertificates()), ask() ? keys : List.of(), false, ask());
    }

    @Override
    public AuthenticationInfo getUsernamePassword(String location) {
        return AUTHENTICATION_PROMPT_CANCELED;
    }

    @Override
    public AuthenticationInfo getUsernamePassword(String location, AuthenticationInfo previous) {
        return AUTHENTICATION_PROMPT_CANCELED;
    }
}
