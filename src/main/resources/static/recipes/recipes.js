// Scaling without leaving the page, ticks that outlast a reload, a screen that stays on, and the print button.
(() => {
  const portion = document.querySelector('form.portion');
  if (portion) {
    let latest = 0;
    portion.querySelector('button').hidden = true;
    portion.addEventListener('input', async () => {
      const turn = ++latest;
      if (!(portion.querySelector('#portion').value > 0) || !portion.checkValidity()) return;
      const url = `${location.pathname}?${new URLSearchParams(new FormData(portion))}`;
      const html = await fetch(url).then(answer => answer.ok ? answer.text() : null, () => null);
      if (turn !== latest) return;
      if (!html) return portion.submit(); // Amounts for another number must not stay beside this one.
      const fresh = new DOMParser().parseFromString(html, 'text/html');
      for (const part of document.querySelectorAll('[id^="scaled-"]')) part.replaceChildren(...fresh.getElementById(part.id).childNodes);
      history.replaceState(null, '', url);
    });
  }

  // A tick is known by its line's words, so that it goes when the amount changes.
  const list = document.querySelector('[data-ticks]');
  if (list) {
    const store = list.dataset.ticks === 'local' ? localStorage : sessionStorage;
    const key = `ticks ${location.pathname}`;
    const boxes = [...list.querySelectorAll('.tick input')];
    const words = box => box.parentElement.textContent.trim();
    const nameOf = box => `${words(box)} ${boxes.filter(other => words(other) === words(box)).indexOf(box)}`;
    const ticked = JSON.parse(store.getItem(key) ?? '[]');
    boxes.forEach(box => { box.checked = ticked.includes(nameOf(box)); });
    list.addEventListener('change', () => store.setItem(key, JSON.stringify(boxes.filter(box => box.checked).map(nameOf))));
    document.querySelector('form[action$="/clear"]')?.addEventListener('submit', () => store.removeItem(key));
  }

  // The browser lets go of the lock whenever the page is hidden.
  const awake = document.getElementById('awake');
  async function stayAwake() {
    if (document.hidden) return;
    try {
      const lock = await navigator.wakeLock.request('screen');
      awake.textContent = 'The screen stays on.';
      lock.addEventListener('release', () => { awake.textContent = ''; });
    } catch {
      awake.textContent = isSecureContext ? 'This browser may still dim the screen.' : 'The screen can be kept on only over HTTPS.';
    }
  }
  if (awake) {
    stayAwake();
    document.addEventListener('visibilitychange', stayAwake);
    document.addEventListener('click', () => awake.textContent === 'The screen stays on.' || stayAwake());
  }

  for (const button of document.querySelectorAll('button.print')) {
    button.hidden = false;
    button.addEventListener('click', () => print());
  }
})();
