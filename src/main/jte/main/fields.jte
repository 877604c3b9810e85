@import java.util.List
@import org.commonplace.web.openapi.ApiReference
@param String heading
@param List<ApiReference.Field> fields
@if(!fields.isEmpty())
  <table class="data fields">
    <thead><tr><th scope="col">${heading}</th><th scope="col">Type</th></tr></thead>
    <tbody>
    @for(var field : fields)
      !{var shape = field.shape();}
      <tr><th scope="row"><code>${field.name()}</code></th><td>${shape.before()}@if(!shape.schema().isEmpty())<a href="#schema-${shape.schema()}">${shape.schema()}</a>@endif${shape.after()}@if(!field.required()) <span class="badge">optional</span>@endif</td></tr>
    @endfor
    </tbody>
  </table>
@endif
