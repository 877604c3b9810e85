@import org.commonplace.blueprints.recipes.amount.UnitSystem
@import org.commonplace.web.page.Page
@param Page page
@param UnitSystem units
<div class="field">
  <label for="units">${page.t("Units")}</label>
  <select id="units" name="units">
    <option value="written" selected="${units == UnitSystem.WRITTEN}">${page.t("As written")}</option>
    <option value="metric" selected="${units == UnitSystem.METRIC}">${page.t("Metric")}</option>
    <option value="us" selected="${units == UnitSystem.US}">${page.t("US")}</option>
  </select>
</div>
