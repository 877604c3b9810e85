package org.commonplace.blueprints.admin.model;

import static org.commonplace.core.i18n.Message.msg;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.time.Clock;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.commonplace.core.Refusal;
import org.commonplace.core.account.User;
import org.commonplace.core.audit.AuditService;
import org.commonplace.core.entry.Audience;
import org.commonplace.core.entry.Entry;
import org.commonplace.core.entry.Visibility;
import org.commonplace.core.i18n.Message;
import org.commonplace.core.site.SitePolicy;
import org.commonplace.core.site.SitePolicyService;
import org.commonplace.core.site.SiteProfile;
import org.commonplace.core.store.Select;
import org.commonplace.core.text.ExternalNames;
import org.commonplace.web.feature.Features;
import org.commonplace.web.page.NavItem;

/** Validates and applies an admin's changes to the site's privacy, default audience and hidden blueprints. */
@ApplicationScoped
public class SitePolicyAdminService {
    @PersistenceContext
    EntityManager em;

    @Inject
    SitePolicyService policies;

    @Inject
    Features features;

    @Inject
    AuditService audit;

    @Inject
    Clock clock;

    /** A blueprint that can be hidden, under the label that it has in the main menu, or else in the account menu. */
    public record FeatureChoice(String name, Message label) {}

    public List<FeatureChoice> features() {
        return features.all().stream()
                .map(feature -> new FeatureChoice(
                        feature.name(),
                        Message.lookUp(feature.blueprint().values(NavItem.class).stream()
                                .filter(item ->
                                        item.place() == NavItem.Place.SECTIONS || item.place() == NavItem.Place.ACCOUNT)
                                .min(Comparator.comparing(NavItem::place))
                                .map(NavItem::label)
                                .orElse(feature.name()))))
                .toList();
    }

    /** Converts a form's ticked features to the list of hidden ones. A blueprint that is switched off is not in the form, and stays as it is. */
    public List<String> hiddenUnless(List<String> shown) {
        List<String> offered = featureNames();
        return Stream.concat(
                        policies.current().hiddenBlueprints().stream().filter(name -> !offered.contains(name)),
                        offered.stream().filter(name -> !shown.contains(name)))
                .toList();
    }

    /** Counts what opening the site puts on the internet. Scheduled entries and those of hidden blueprints count, because they can follow. */
    public long countPublicEntries() {
        return new Select<>(em, Entry.class)
                .where(
                        "e.visibility = :open and e.deletedAt is null and e.publishedAt is not null and (e.expiresAt is null or e.expiresAt > :now)",
                        Map.of("open", Visibility.PUBLIC, "now", clock.instant()))
                .count();
    }

    /** The caller has locked the profile, and fires the event for its change. */
    void apply(User admin, SiteProfile locked, SiteAdminService.SiteChange change) {
        SitePolicy before = policies.of(locked);
        change.privacy().ifPresent(locked::setPrivacy);
        change.defaultVisibility()
                .ifPresent(chosen -> locked.setDefaultVisibility(
                        chosen.map(SitePolicyAdminService::validDefault).orElse(null)));
        change.hiddenBlueprints().map(names -> validHidden(names, before)).ifPresent(locked::setHiddenBlueprints);
        SitePolicy after = policies.of(locked);
        // Otherwise members would go on making public entries unawares, which all appear when the site is opened again.
        if (after.isPrivate()
                && !before.isPrivate()
                && Audience.defaultOf(after).visibility() == Visibility.PUBLIC) {
            locked.setDefaultVisibility(null);
        }
        if (after.privacy() != before.privacy()) {
            audit.record(admin, after.isPrivate() ? "site.made_private" : "site.opened", locked.name());
        }
    }

    private List<String> featureNames() {
        return features.all().stream().map(Features.Feature::name).toList();
    }

    private static String validDefault(Visibility visibility) {
        if (visibility == Visibility.GROUPS) {
            throw new Refusal.Invalid(
                    "default_visibility", msg("The default cannot be groups, because each member has different ones"));
        }
        return ExternalNames.of(visibility);
    }

    private List<String> validHidden(List<String> names, SitePolicy before) {
        List<String> offered = featureNames();
        if (!names.stream()
                .allMatch(name ->
                        offered.contains(name) || before.hiddenBlueprints().contains(name))) {
            throw new Refusal.Invalid(
                    "hidden_blueprints", msg("Only these blueprints can be hidden: {names}", List.copyOf(offered)));
        }
        return names.stream().distinct().sorted().toList();
    }
}
