@import java.util.List
@import org.commonplace.blueprints.admin.InstalledBlueprintService
@import org.commonplace.core.text.ExternalNames
@import org.commonplace.web.page.Page
@param Page page
@param List<InstalledBlueprintService.BlueprintRow> blueprints
@template.admin.frame(page = page, title = "Blueprints", body = @`
  <p class="hint intro">Whoever runs the server switches these on and off with <code>COMMONPLACE_BLUEPRINTS</code>.</p>
  @for(var blueprint : blueprints)
    <details class="blueprint" id="blueprint-${blueprint.name()}">
      <summary><strong>${blueprint.name()}</strong> <span class="badge">${blueprint.on() ? ExternalNames.count(blueprint.routes().size(), "route") : "Off"}</span></summary>
      @if(blueprint.on())
        <table class="data routes">
          <thead><tr><th scope="col">Method</th><th scope="col">Path and endpoint</th><th scope="col">Open to strangers</th></tr></thead>
          <tbody>
          @for(var route : blueprint.routes())
            <tr><td>${route.method()}</td><th scope="row"><code>${route.path()}</code><p class="hint">${route.endpoint()}</p></th><td>${route.open() ? "Yes" : "No"}</td></tr>
          @endfor
          </tbody>
        </table>
      @else
        <p class="hint">Its data is kept, and is back when it is switched on.</p>
      @endif
    </details>
  @endfor
`)
