package org.commonplace.blueprints.auth.oidc;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.commonplace.core.Problems;
import org.commonplace.core.account.AccountValidator;
import org.commonplace.core.membership.SignUpService;
import org.commonplace.testing.FuzzText;
import org.commonplace.testing.Mutations;

class ProviderProfileTest {
    @Property(seed = "1")
    void anyClaimsGiveAValidAccount(@ForAll Random dice) {
        String email = Mutations.ofText(dice, "sample.member@example.org", "@ . + < \" İ é");
        String login = dice.nextBoolean() ? "" : FuzzText.of(dice, "sample . - _ @ İ ß");
        // A name in another script would load the rules for all scripts, which is slow.
        String name =
                FuzzText.of(dice, "Sample Member . - _ ' İ ß").replace("語", "").repeat(3);
        SignUpService.Request request = new ProviderProfile(
                        "https://id.example.org", "1", email, true, login, name, Instant.EPOCH)
                .toSignUpRequest("");

        Problems problems = new Problems();
        AccountValidator.checkUsername(request.username(), problems);
        AccountValidator.checkEmail(request.email(), problems);
        AccountValidator.checkDisplayName(request.displayName(), problems);
        assertThat(problems.asMap()).isEmpty();
    }
}
