@import java.util.List
@import org.commonplace.web.openapi.ApiReference
@import org.commonplace.web.page.Page
@param Page page
@param String heading
@param List<ApiReference.Field> fields
@if(!fields.isEmpty())
  <table class="data fields">
    <thead><tr><th scope="col">${heading}</th><th scope="col">${page.t("Type")}</th></tr></thead>
    <tbody>
    @for(var field : fields)
      !{var shape = field.shape();}
      <tr><th scope="row"><code>${field.name()}</code></th><td><span translate="no">${shape.before()}@if(!shape.schema().isEmpty())<a href="#schema-${shape.schema()}">${shape.schema()}</a>@endif${shape.after()}</span>@if(!field.required()) <span class="badge">${page.t("optional")}</span>@endif</td></tr>
    @endfor
    </tbody>
  </table>
@endif
