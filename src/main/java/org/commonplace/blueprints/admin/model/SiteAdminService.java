package org.commonplace.blueprints.admin.model;

import static org.commonplace.core.i18n.Message.msg;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Optional;
import org.commonplace.core.Problems;
import org.commonplace.core.account.User;
import org.commonplace.core.appearance.AccentPalette;
import org.commonplace.core.appearance.Colour;
import org.commonplace.core.appearance.CssValidator;
import org.commonplace.core.audit.AuditService;
import org.commonplace.core.entry.Visibility;
import org.commonplace.core.job.Jobs;
import org.commonplace.core.settings.Privacy;
import org.commonplace.core.settings.SignUpMode;
import org.commonplace.core.site.LanguageService;
import org.commonplace.core.site.SiteProfile;
import org.commonplace.core.site.SiteProfileService;
import org.commonplace.core.text.ExternalNames;
import org.commonplace.web.json.JsonInput;
import org.jspecify.annotations.Nullable;

/** Changes the site's settings, and retries or discards failed jobs. Each action is recorded in the audit log. */
@ApplicationScoped
@Transactional
public class SiteAdminService {
    @Inject
    LanguageService languages;

    @Inject
    SiteProfileService site;

    @Inject
    Jobs jobs;

    @Inject
    AuditService audit;

    @Inject
    SitePolicyAdminService policy;

    /** The site's sign-up mode, or {@code DEFAULT} to leave it to the operator's setting. */
    public enum SignUpChoice {
        DEFAULT,
        OPEN,
        INVITE,
        CLOSED;

        public static SignUpChoice of(SiteProfile profile) {
            return profile.signUp().map(mode -> valueOf(mode.name())).orElse(DEFAULT);
        }

        @Nullable
        SignUpMode mode() {
            return this == DEFAULT ? null : SignUpMode.valueOf(name());
        }
    }

    /** Fields that are absent keep their current values. A null default visibility follows the site's privacy, and a null or empty accent is the default colour. */
    public record SiteChange(
            Optional<String> name,
            Optional<String> about,
            Optional<SignUpChoice> signUp,
            Optional<String> language,
            Optional<Privacy> privacy,
            Optional<Optional<Visibility>> defaultVisibility,
            Optional<List<String>> hiddenBlueprints,
            Optional<Optional<String>> accent,
            Optional<String> css)
            implements JsonInput {

        public static SiteChange ofStyle(String accent, String css) {
            return new SiteChange(
                    Optional.empty(),
                    Optional.empty(),
                    Optional.empty(),
                    Optional.empty(),
                    Optional.empty(),
                    Optional.empty(),
                    Optional.empty(),
                    Optional.of(Optional.of(accent)),
                    Optional.of(css));
        }
    }

    public SiteProfile updateSite(User admin, SiteChange change) {
        SiteProfile before = site.lock();
        SignUpChoice signUp = change.signUp().orElse(SignUpChoice.of(before));
        SiteProfile after =
                site.change(change.name().orElse(before.name()), change.about().orElse(before.about()), signUp.mode());
        change.language().filter(tag -> !tag.isEmpty()).map(languages::validate).ifPresent(after::setLanguage);
        policy.apply(admin, after, change);
        applyStyle(after, change);
        audit.record(admin, "site.changed", "name “%s”, sign-up %s".formatted(after.name(), ExternalNames.of(signUp)));
        return after;
    }

    private static void applyStyle(SiteProfile locked, SiteChange change) {
        Problems problems = new Problems();
        change.accent().map(sent -> sent.orElse("").strip()).ifPresent(text -> {
            Optional<Colour> colour = Colour.parse(text);
            problems.check(
                    text.isEmpty() || colour.isPresent(),
                    "accent",
                    msg("Accent must be a colour such as {example}", AccentPalette.DEFAULT.hex()));
            locked.setAccent(colour.map(Colour::hex).orElse(""));
        });
        change.css().ifPresent(css -> {
            CssValidator.check(css, problems);
            locked.setCss(css.isBlank() ? "" : css);
        });
        problems.refuseIfAny();
    }

    public void retryJob(User admin, long jobId) {
        jobs.retry(jobId);
        audit.record(admin, "job.retried", "job " + jobId);
    }

    public void discardJob(User admin, long jobId) {
        jobs.discard(jobId);
        audit.record(admin, "job.discarded", "job " + jobId);
    }
}
