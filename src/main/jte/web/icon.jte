@param String name
<svg class="icon" viewBox="0 0 24 24" aria-hidden="true"><path d="${switch (name) {
  case "heart" -> "M12 20 4.6 12.4a4.7 4.7 0 0 1 7.4-5.7 4.7 4.7 0 0 1 7.4 5.7Z";
  case "speech" -> "M6 5h12a2 2 0 0 1 2 2v7a2 2 0 0 1-2 2h-6l-5 4v-4H6a2 2 0 0 1-2-2V7a2 2 0 0 1 2-2Z";
  case "plus" -> "M12 5v14M5 12h14";
  case "bell" -> "M4 17h16l-2-3v-4a6 6 0 0 0-12 0v4ZM10 20.5h4";
  case "home" -> "M4 11 12 4l8 7M6 9.5V20h4.5v-5.5h3V20H18V9.5";
  case "heading" -> "M6 5v14M18 5v14M6 12h12";
  case "subheading" -> "M4 8v11M12 8v11M4 13.5h8M16 14.5a2 2 0 1 1 3.6 1.2L16 19h4.5";
  case "bold" -> "M7 5h6a3.5 3.5 0 0 1 0 7H7ZM7 12h7a3.5 3.5 0 0 1 0 7H7ZM8 5v14";
  case "italic" -> "M10 5h8M6 19h8M14 5l-4 14";
  case "bullets" -> "M9 6h11M9 12h11M9 18h11M4 6h.5M4 12h.5M4 18h.5";
  case "numbers" -> "M11 7h9M11 17h9M4 5l2-1v6M3.5 15a1.8 1.8 0 1 1 3.2 1.2L3.5 20h4";
  case "quote" -> "M10 12H5V7h5v6q0 3-3 4M19 12h-5V7h5v6q0 3-3 4";
  case "link" -> "M10 14a4 4 0 0 0 5.7 0l3-3a4 4 0 0 0-5.7-5.7l-1 1M14 10a4 4 0 0 0-5.7 0l-3 3a4 4 0 0 0 5.7 5.7l1-1";
  case "picture" -> "M4 5h16v14H4ZM4 16l5-5 4 4 2.5-2.5L20 17M15.5 9h.5";
  case "code" -> "M9 7l-5 5 5 5M15 7l5 5-5 5";
  case "codeBlock" -> "M3.5 4.5h17v15h-17ZM10 9.5 7.5 12l2.5 2.5M14 9.5l2.5 2.5-2.5 2.5";
  case "table" -> "M4 5h16v14H4ZM4 10h16M4 14.5h16M12 5v14";
  case "undo" -> "M9 5 4 10l5 5M4 10h10a5 5 0 0 1 0 10h-2";
  case "more" -> "M5 12h1M11.5 12h1M18 12h1";
  default -> "M4 10.5a6.5 6.5 0 1 0 13 0 6.5 6.5 0 1 0-13 0M15.5 15.5 20 20";
}}"/></svg>
