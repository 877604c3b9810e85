@import java.util.EnumSet
@import java.util.List
@import java.util.stream.Stream
@import org.commonplace.blueprints.admin.PrivacyController
@import org.commonplace.blueprints.admin.model.SitePolicyAdminService
@import org.commonplace.core.entry.Visibility
@import org.commonplace.core.text.ExternalNames
@import org.commonplace.web.page.EnumLabels
@import org.commonplace.web.page.Page
@param Page page
@param PrivacyController.PolicyForm form
@param List<SitePolicyAdminService.FeatureChoice> features
@param Long publicEntries
@param Boolean confirming = false
@template.admin.frame(page = page, section = "Privacy", body = @`
  <form class="group" method="post" action="${page.url(".savePrivacy")}">
    ${page.csrf()}
    @template.admin.policy(page = page, form = form, features = features, publicEntries = publicEntries, confirming = confirming)
    <div class="field">
      <label for="default_visibility">${page.t("Audience that new entries start with")}</label>
      <select id="default_visibility" name="default_visibility" aria-describedby="default_visibility-help">
        <option value="">${page.t("Members if private, public if open")}</option>
        @for(var visibility : EnumSet.complementOf(EnumSet.of(Visibility.GROUPS)))
          <option value="${ExternalNames.of(visibility)}" selected="${ExternalNames.of(visibility).equals(form.defaultVisibility())}">${page.t(EnumLabels.of(visibility))}</option>
        @endfor
      </select>
      @template.web.help(page = page, name = "default_visibility", problems = Stream.of("default_visibility", "visibility").flatMap(field -> page.problems(field).stream()).toList(), hint = page.t("A member whose last choice was narrower starts with that instead."))
    </div>
    <button class="primary">${confirming ? page.t("Open the site") : page.t("Save")}</button>
  </form>
`)
