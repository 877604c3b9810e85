@import org.commonplace.blueprints.photos.PhotoForm
@import org.commonplace.web.page.Page
@param Page page
@param PhotoForm form
@template.web.field(page = page, name = "title", label = page.t("Title"), value = form.title())
@template.web.field(page = page, name = "alt", label = page.t("Description"), value = form.alt(), hint = page.t("What it shows, for people who cannot see it. Search finds it too."))
@template.web.field(page = page, name = "tags", label = page.t("Tags"), value = form.tags(), hint = page.t("With commas between them."))
