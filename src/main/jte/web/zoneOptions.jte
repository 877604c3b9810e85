@import java.time.ZoneId
@import java.util.stream.Stream
@param String chosen
<%-- The options of a select for a time zone. --%>
@for(String zone : Stream.concat(Stream.of(chosen, "UTC"), ZoneId.getAvailableZoneIds().stream().filter(id -> id.contains("/") && !id.matches("(Etc|SystemV)/.*"))).distinct().sorted().toList())
  <option value="${zone}" selected="${zone.equals(chosen)}">${zone.replace('_', ' ')}</option>
@endfor
