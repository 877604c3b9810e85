// Shows photos without loading a page: over a grid in a dialog, or in place of the one on a photo's own page. It fetches the photo's page.
// Arrow keys and swipes move between photos. A click or F fills the window. Escape leaves that view, or returns to the grid.
(() => {
  const SLIDE_MILLIS = 4000;
  const POLL_MILLIS = 3000;
  const root = document.documentElement;
  const gridTitle = document.title;
  const dialog = document.querySelector('.photo-view') ? null
    : document.body.appendChild(Object.assign(document.createElement('dialog'), { className: 'lightbox', ariaLabel: document.currentScript.dataset.textPhoto }));
  const view = () => document.querySelector('.photo-view');
  const isTyping = () => Boolean(view()?.querySelector('form:focus-within textarea')?.value);
  const isFilled = () => root.classList.contains('filled');
  let playing = false;
  let timer;
  let turn = 0;
  let ahead = {};
  let shownPath = location.pathname;

  const parse = async answer => new DOMParser().parseFromString(await answer.text(), 'text/html');

  // The grid's page has a comment form of its own, so the ids in the dialog get a prefix.
  function adopt(part) {
    for (const element of dialog ? [part, ...part.querySelectorAll('*')] : []) {
      for (const name of ['id', 'for', 'aria-describedby', 'aria-labelledby']) {
        if (element.hasAttribute(name) && !element.matches('.responses')) element.setAttribute(name, `view-${element.getAttribute(name)}`);
      }
    }
    return document.importNode(part, true);
  }

  function start(shown) {
    shown.classList.add('scripted');
    shown.querySelectorAll('[data-action]').forEach(button => { button.hidden = false; });
    const next = shown.querySelector('[rel="next"]:not(.discussion *)')?.href;
    ahead = next ? { url: next, page: fetch(next).then(parse).catch(() => null) } : {};
    ahead.page?.then(page => {
      const image = page?.querySelector('.viewer img');
      if (image) document.importNode(image);
    });
    schedule();
  }

  // Advances a slideshow, or looks whether a video has been converted.
  function schedule() {
    const video = view().querySelector('video');
    clearTimeout(timer);
    if (playing && video) {
      video.onended = () => playing && go('next');
      video.play().catch(() => { timer = setTimeout(go, SLIDE_MILLIS, 'next'); });
    } else if (playing) {
      timer = setTimeout(go, SLIDE_MILLIS, 'next');
    } else if (view().dataset.state === 'processing') {
      timer = setTimeout(() => isTyping() ? schedule() : show(location.href, { onlyIfReady: true }), POLL_MILLIS);
    }
  }

  // Moving to another photo replaces the history entry, so that Back returns to the grid.
  async function show(url, { push = false, onlyIfReady = false } = {}) {
    const mine = ++turn;
    const page = (url === ahead.url && await ahead.page) || await fetch(url).then(parse).catch(() => null);
    const fresh = page?.querySelector('.photo-view');
    if (mine !== turn) return;
    if (onlyIfReady && (!fresh || fresh.dataset.state === 'processing')) return schedule();
    if (!fresh) return location.assign(url);
    const focused = document.activeElement?.rel;
    if (dialog) dialog.replaceChildren(adopt(fresh));
    else view().replaceWith(adopt(fresh));
    history[push ? 'pushState' : 'replaceState']({ photo: true }, '', url);
    shownPath = location.pathname;
    document.title = page.title;
    view().dispatchEvent(new Event('content-added', { bubbles: true }));
    start(view());
    if (dialog && !dialog.open) dialog.showModal();
    (view().querySelector(`.steps [rel="${focused}"]`) ?? dialog?.querySelector('.close'))?.focus({ preventScroll: true });
  }

  function go(rel) {
    const link = view()?.querySelector(`.steps [rel="${rel}"]`);
    if (link && !isTyping()) show(link.href);
    else if (playing) fill(false);
  }

  function fill(wanted, slideshow = false) {
    root.classList.toggle('filled', wanted);
    playing = slideshow;
    if (view()) schedule();
  }

  function leave() {
    if (isFilled()) fill(false);
    else if (dialog) history.back();
    else view().querySelector('.steps .all').click();
  }

  addEventListener('popstate', ({ state }) => {
    // After a reload in the dialog this is the photo's own page, but the grid's history entry still belongs to it.
    if (!dialog) return location.pathname === shownPath || location.reload();
    if (state?.photo) return show(location.href);
    turn++;
    clearTimeout(timer);
    dialog.replaceChildren();
    dialog.close();
    fill(false);
    document.title = gridTitle;
  });
  dialog?.addEventListener('close', () => { if (history.state?.photo && view()) history.back(); });

  document.addEventListener('click', event => {
    const { target } = event;
    if (event.ctrlKey || event.metaKey || event.shiftKey) return;
    const tile = target.closest('.justified a');
    const step = target.closest('.steps [rel]');
    const action = target.closest('[data-action]')?.dataset.action ?? (dialog && target.closest('.steps .all') ? 'close' : '');
    if (tile || step || action) event.preventDefault();
    if (tile || step) show((tile ?? step).href, { push: Boolean(tile) });
    else if (action === 'close') leave();
    else if (action === 'slideshow') fill(true, true);
    else if (target.matches('.viewer .picture')) fill(!isFilled());
    else if (dialog && target.matches('.photo-view .responses a, .photo-view .responses a *')) {
      event.preventDefault();
      view().querySelector('.composer [data-view="visual"] .document, .composer textarea')?.focus();
    }
  });

  document.addEventListener('keydown', event => {
    if (!view()) return;
    if (event.key === 'Escape') event.preventDefault();
    const inControl = event.target.closest('input, textarea, select, [contenteditable], details[open]') || (event.target.matches('video') && event.key !== 'Escape');
    if (event.altKey || event.ctrlKey || event.metaKey || (inControl && (event.key !== 'Escape' || isTyping()))) return;
    ({
      ArrowLeft: () => go('prev'),
      ArrowRight: () => go('next'),
      f: () => fill(!isFilled()),
      Escape: () => (isFilled() || !isTyping()) && leave(),
    })[event.key]?.();
  });

  // A panorama that fills the window is scrolled sideways, and so is a page that is zoomed in. The bottom of a video has its seek bar.
  let touch;
  document.addEventListener('touchstart', ({ touches, target }) => {
    const onSeekBar = target.matches('video') && touches[0].clientY > target.getBoundingClientRect().bottom - 80;
    touch = touches.length === 1 && target.closest(isFilled() ? '.viewer:not(.panorama)' : '.viewer') && !onSeekBar ? touches[0] : null;
  }, { passive: true });
  document.addEventListener('touchend', ({ changedTouches: [end] }) => {
    if (!touch || visualViewport.scale > 1.05) return;
    const across = end.clientX - touch.clientX;
    if (Math.abs(across) > Math.max(50, 2 * Math.abs(end.clientY - touch.clientY))) go(across < 0 ? 'next' : 'prev');
  });

  if (view()) start(view());
})();
