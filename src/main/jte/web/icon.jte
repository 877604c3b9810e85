@param String name
<svg class="icon" viewBox="0 0 24 24" aria-hidden="true"><path d="${switch (name) {
  case "heart" -> "M12 20 4.6 12.4a4.7 4.7 0 0 1 7.4-5.7 4.7 4.7 0 0 1 7.4 5.7Z";
  case "speech" -> "M6 5h12a2 2 0 0 1 2 2v7a2 2 0 0 1-2 2h-6l-5 4v-4H6a2 2 0 0 1-2-2V7a2 2 0 0 1 2-2Z";
  case "plus" -> "M12 5v14M5 12h14";
  case "bell" -> "M4 17h16l-2-3v-4a6 6 0 0 0-12 0v4ZM10 20.5h4";
  default -> "M4 10.5a6.5 6.5 0 1 0 13 0 6.5 6.5 0 1 0-13 0M15.5 15.5 20 20";
}}"/></svg>
