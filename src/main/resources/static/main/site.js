// Progressive enhancements for all pages. Every page also works without this script.
(() => {
  const { highlighter, textPicture } = document.currentScript.dataset;
  const scripts = {};
  const load = src => scripts[src] ??= new Promise(onload =>
    document.head.append(Object.assign(document.createElement('script'), { src, onload })));

  // The highlighter is large, so only pages with code load it. A code block may name an extra grammar to load.
  function highlight(root) {
    root.querySelectorAll('.prose pre, .prose table').forEach(box => { box.tabIndex = 0; });
    root.querySelectorAll('pre > code[class^="language-"]').forEach(async block => {
      const language = block.className.slice('language-'.length);
      await load(highlighter);
      if (block.dataset.grammar && !hljs.getLanguage(language)) await load(block.dataset.grammar);
      if (block.textContent.length < 200_000 && hljs.getLanguage(language)) hljs.highlightElement(block);
    });
  }

  // The browser's variety of the page's language decides the order of day and month.
  const { lang } = document.documentElement;
  const language = navigator.languages.find(each => each.startsWith(lang)) ?? (lang === 'en' ? 'en-GB' : lang);

  // The last week is counted from now, as in "2 hr ago". An earlier date is short, and has its year only if that is not this one.
  function relative(date) {
    const minutes = Math.floor((Date.now() - date) / 60_000);
    const days = Math.round((new Date().setHours(12, 0, 0, 0) - new Date(date).setHours(12, 0, 0, 0)) / 86_400_000);
    if (days > 6 || minutes < -5) {
      return date.toLocaleDateString(language, { day: 'numeric', month: 'short', year: date.getFullYear() === new Date().getFullYear() ? undefined : 'numeric' });
    }
    const [count, unit] = minutes < 1 ? [0, 'second'] : minutes < 60 ? [minutes, 'minute'] : minutes < 1440 ? [Math.floor(minutes / 60), 'hour'] : [days, 'day'];
    return new Intl.RelativeTimeFormat(language, { numeric: 'auto', style: 'short' }).format(-count, unit);
  }

  function showTime(time) {
    const date = new Date(time.dateTime);
    const full = date.toLocaleString(language, { dateStyle: 'long', timeStyle: time.dataset.exact === 'true' || time.dataset.relative ? 'short' : undefined });
    const text = time.dataset.relative ? relative(date) : full;
    if (time.dataset.relative) time.title = full;
    if (time.textContent !== text) time.textContent = text;
  }
  setInterval(() => document.querySelectorAll('time[data-relative]').forEach(showTime), 60_000);

  function enhance(root) {
    highlight(root);
    // An element names the module that enhances it, so a page loads only those that it uses.
    for (const element of [root, ...root.querySelectorAll('[data-module]')].filter(each => each.dataset?.module)) {
      import(element.dataset.module).then(module => module.default(element));
    }
    root.querySelectorAll('time[datetime]').forEach(showTime);
  }

  // The site has accepted a form, so its draft is deleted. A draft that is not encrypted does not outlast signing out.
  const { savedDraft } = document.querySelector('main').dataset;
  if (savedDraft) {
    withStorage(storage => {
      storage.removeItem(`autosave ${savedDraft}`);
      storage.setItem('sent draft', savedDraft);
    });
  }
  document.querySelector('form.sign-out')?.addEventListener('submit', () => withStorage(storage => Object.keys(storage)
    .filter(name => name.startsWith('autosave ') && !JSON.parse(storage.getItem(name)).sealed)
    .forEach(name => storage.removeItem(name))));

  function withStorage(action) {
    try {
      action(localStorage);
    } catch {
      // A browser that forbids storage has no drafts.
    }
  }

  // By then the page's other scripts are listening for what the modules do.
  addEventListener('DOMContentLoaded', () => enhance(document));
  document.addEventListener('content-added', event => enhance(event.target));

  // The style sheet puts this label before the link that replaces a picture from another site.
  document.documentElement.style.setProperty('--text-picture', JSON.stringify(`${textPicture} `));

  for (const field of document.querySelectorAll('input.secret')) {
    field.addEventListener('focus', () => field.select());
  }

  // The Clipboard API exists only under HTTPS, which a new site on a home network often lacks.
  for (const button of document.querySelectorAll('.copy-secret')) {
    button.hidden = false;
    button.addEventListener('click', async () => {
      const field = button.parentElement.querySelector('.secret');
      field.select();
      const copied = await navigator.clipboard?.writeText(field.value).then(() => true, () => false) || document.execCommand('copy');
      button.textContent = copied ? button.dataset.textCopied : button.dataset.textFailed;
    });
  }

  // Ignores a double click. The server detects duplicate submissions only for members, so a repeated sign-up would report that the name is taken.
  let sent = {};
  addEventListener('submit', event => {
    if (event.defaultPrevented) return;
    if (event.target === sent.form && event.timeStamp - sent.time < 1000) event.preventDefault();
    else sent = { form: event.target, time: event.timeStamp };
  });

  // A like updates its button without a reload, so that the reader keeps their scroll position and any unfinished comment.
  document.addEventListener('submit', async event => {
    const form = event.target;
    if (!form.matches('form.like')) return;
    event.preventDefault();
    const row = form.closest('.responses');
    try {
      const body = new URLSearchParams(new FormData(form));
      body.set('next', form.dataset.page);
      const answer = await fetch(form.action, { method: 'POST', body });
      const fresh = new DOMParser().parseFromString(await answer.text(), 'text/html').getElementById(row.id);
      row.replaceWith(fresh.cloneNode(true));
      document.getElementById(row.id).querySelector('button')?.focus();
    } catch {
      form.elements.next.value = location.href;
      form.submit(); // Repeating the request is harmless, and a normal submission shows any error.
    }
  });

  // A video that cannot be played is still being converted, or has failed. Its address then answers with the reason.
  document.addEventListener('error', async ({ target }) => {
    if (!(target instanceof HTMLVideoElement) || target.nextElementSibling?.matches('.error')) return;
    const answer = await fetch(target.currentSrc || target.src, { headers: { Range: 'bytes=0-0' } }).catch(() => null);
    const reason = answer && new DOMParser().parseFromString(await answer.text(), 'text/html').querySelector('.lead');
    if (reason) target.after(Object.assign(document.createElement('span'), { className: 'error', role: 'alert', textContent: reason.textContent }));
  }, true);

  // The groups count only for the audience that names them, so another choice unticks them.
  for (const block of document.querySelectorAll('.publish')) {
    block.querySelector('select').addEventListener('change', ({ target }) => {
      const boxes = block.querySelectorAll('[name="group_ids"]');
      boxes.forEach(box => { box.checked = target.value === 'groups' && boxes.length === 1; });
    });
  }

  const section = document.querySelector('.sections [aria-current="true"]');
  if (section) section.parentElement.scrollLeft = section.offsetLeft - (section.parentElement.clientWidth - section.offsetWidth) / 2 - section.parentElement.offsetLeft;

  for (const menu of document.querySelectorAll('details.menu')) {
    document.addEventListener('click', event => { if (!menu.contains(event.target)) menu.open = false; });
    document.addEventListener('keydown', event => { if (event.key === 'Escape') menu.open = false; });
  }

  // In a long form, Enter does not submit unfinished work, and leaving with unsaved changes asks for confirmation.
  for (const form of document.querySelectorAll('form.guarded')) {
    let changed = false;
    form.addEventListener('keydown', event => {
      if (event.key === 'Enter' && !event.isComposing && event.target.matches('input:not([type=file])')) event.preventDefault();
    });
    form.addEventListener('input', () => { changed = true; });
    form.addEventListener('submit', () => { changed = false; });
    addEventListener('beforeunload', event => { if (changed) event.preventDefault(); });
  }

  // A link from another page names a heading in words, as in #what-to-bring. Its id has a prefix and no punctuation.
  if (location.hash && !document.querySelector(':target')) {
    const words = new URLSearchParams(`at=${location.hash.slice(1)}`).get('at').toLowerCase().normalize('NFKD');
    document.getElementById(`section-${words.replace(/(?<=[a-z])\p{M}+|[^\p{L}\p{M}\p{N}]/gu, '').normalize()}`)?.scrollIntoView();
  }

  document.querySelector('[aria-invalid="true"]')?.focus();
})();
