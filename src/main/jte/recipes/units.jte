@import org.commonplace.blueprints.recipes.amount.Units
@param Units units
<div class="field">
  <label for="units">Units</label>
  <select id="units" name="units">
    <option value="written" selected="${units == Units.WRITTEN}">As written</option>
    <option value="metric" selected="${units == Units.METRIC}">Metric</option>
    <option value="us" selected="${units == Units.US}">US</option>
  </select>
</div>
