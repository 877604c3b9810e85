// What every page gains from a script. Each page works without it.
(() => {
  const highlighter = document.currentScript.dataset.highlighter;
  let loading;

  // The highlighter is large, so only pages with code fetch it.
  function highlight(root) {
    root.querySelectorAll('.prose pre, .prose table').forEach(box => { box.tabIndex = 0; });
    const blocks = [...root.querySelectorAll('pre > code[class^="language-"]')];
    if (blocks.length === 0) return;
    loading ??= new Promise(onload =>
      document.head.append(Object.assign(document.createElement('script'), { src: highlighter, onload })));
    loading.then(() => blocks
      .filter(block => block.textContent.length < 100_000 && hljs.getLanguage(block.className.slice('language-'.length)))
      .forEach(block => hljs.highlightElement(block)));
  }

  highlight(document);
  document.addEventListener('content-added', event => highlight(event.target));

  const language = navigator.language.startsWith('en') ? undefined : 'en-GB';
  for (const time of document.querySelectorAll('time[datetime]')) {
    const timeStyle = time.dataset.exact === 'true' ? 'short' : undefined;
    time.textContent = new Date(time.dateTime).toLocaleString(language, { dateStyle: 'long', timeStyle });
  }

  for (const field of document.querySelectorAll('input.secret')) {
    field.addEventListener('focus', () => field.select());
  }

  const menu = document.querySelector('details.menu');
  document.addEventListener('click', event => { if (menu && !menu.contains(event.target)) menu.open = false; });
  document.addEventListener('keydown', event => { if (menu && event.key === 'Escape') menu.open = false; });

  document.querySelector('[aria-invalid="true"]')?.focus();
})();
