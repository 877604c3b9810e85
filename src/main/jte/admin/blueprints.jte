@import java.util.List
@import org.commonplace.blueprints.admin.model.InstalledBlueprintService
@import org.commonplace.web.page.Page
@param Page page
@param List<InstalledBlueprintService.BlueprintRow> blueprints
@template.admin.frame(page = page, section = "Blueprints", body = @`
  <p class="hint intro">${page.tHtml("Whoever runs the server switches these on and off with <code>{setting}</code>.", "COMMONPLACE_BLUEPRINTS")} ${page.tHtml("You can hide one under <a href=\"{url}\">Privacy</a>.", page.url(".privacy"))}</p>
  @for(var blueprint : blueprints)
    <details class="blueprint" id="blueprint-${blueprint.name()}">
      <summary><strong translate="no">${blueprint.name()}</strong> <span class="badge">${blueprint.on() ? page.t("{count, plural, one {# route} other {# routes}}", blueprint.routes().size()) : page.t("Off")}</span></summary>
      @if(blueprint.on())
        <table class="data routes">
          <thead><tr><th scope="col">${page.t("Method")}</th><th scope="col">${page.t("Path and endpoint")}</th><th scope="col">${page.t("Public on an open site")}</th></tr></thead>
          <tbody>
          @for(var route : blueprint.routes())
            <tr><td translate="no">${route.method()}</td><th scope="row" translate="no"><code>${route.path()}</code><p class="hint">${route.endpoint()}</p></th><td>${route.open() ? page.t("Yes") : page.t("No")}</td></tr>
          @endfor
          </tbody>
        </table>
      @else
        <p class="hint">${page.t("Its data is kept, and is back when it is switched on.")}</p>
      @endif
    </details>
  @endfor
`)
