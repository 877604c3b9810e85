@import java.util.List
@import org.commonplace.blueprints.admin.PrivacyController
@import org.commonplace.blueprints.admin.model.SitePolicyAdminService
@import org.commonplace.web.page.Page
@param Page page
@param PrivacyController.PolicyForm form
@param List<SitePolicyAdminService.FeatureChoice> features
@param Long publicEntries
@param Boolean confirming = false
${page.layout(page.t("Set up your site"), @`<link rel="stylesheet" href="${page.asset("admin/admin.css")}">`, @`
  <section class="panel">
    <h1>${page.t("Set up your site")}</h1>
    <p class="lead">${page.t("You can change all of this later.")}</p>
    <form method="post" action="${page.url(".finishSetUp")}">
      ${page.csrf()}
      <input type="hidden" name="default_visibility" value="${form.defaultVisibility()}">
      @template.web.field(page = page, name = "name", label = page.t("Name of the site"), value = form.name(), required = true, hint = page.t("Everyone can see the name, even on a private site."))
      @template.admin.policy(page = page, form = form, features = features, publicEntries = publicEntries, confirming = confirming)
      <button class="primary">${page.t("Save and invite people")}</button>
    </form>
  </section>
`)}
