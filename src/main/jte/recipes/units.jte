@import org.commonplace.blueprints.recipes.amount.UnitSystem
@param UnitSystem units
<div class="field">
  <label for="units">Units</label>
  <select id="units" name="units">
    <option value="written" selected="${units == UnitSystem.WRITTEN}">As written</option>
    <option value="metric" selected="${units == UnitSystem.METRIC}">Metric</option>
    <option value="us" selected="${units == UnitSystem.US}">US</option>
  </select>
</div>
