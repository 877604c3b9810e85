// Scales a recipe without a reload, remembers the ticks of the cooking view, keeps the screen on, and enables the print button.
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
      if (!html) return portion.submit(); // Reloads the page, because the amounts shown no longer match the input.
      const fresh = new DOMParser().parseFromString(html, 'text/html');
      const chosenList = document.getElementById('list_id');
      if (chosenList) fresh.getElementById('list_id')?.replaceWith(chosenList);
      for (const part of document.querySelectorAll('[id^="scaled-"]')) part.replaceChildren(...fresh.getElementById(part.id).childNodes);
      history.replaceState(null, '', url);
    });
  }

  // A checkbox's state is stored under the text of its line, so it is cleared when the amount changes.
  const list = document.querySelector('[data-ticks]');
  if (list) {
    const key = `ticks ${location.pathname}`;
    const boxes = [...list.querySelectorAll('.tick input')];
    const words = box => box.parentElement.textContent.trim();
    const nameOf = box => `${words(box)} ${boxes.filter(other => words(other) === words(box)).indexOf(box)}`;
    const ticked = JSON.parse(sessionStorage.getItem(key) ?? '[]');
    boxes.forEach(box => { box.checked = ticked.includes(nameOf(box)); });
    list.addEventListener('change', () => sessionStorage.setItem(key, JSON.stringify(boxes.filter(box => box.checked).map(nameOf))));
  }

  // The browser releases the wake lock whenever the page is hidden, so it must be requested again.
  const awake = document.getElementById('awake');
  async function stayAwake() {
    if (document.hidden) return;
    try {
      const lock = await navigator.wakeLock.request('screen');
      awake.textContent = awake.dataset.textOn;
      lock.addEventListener('release', () => { awake.textContent = ''; });
    } catch {
      awake.textContent = isSecureContext ? awake.dataset.textRefused : awake.dataset.textInsecure;
    }
  }
  if (awake) {
    stayAwake();
    document.addEventListener('visibilitychange', stayAwake);
    document.addEventListener('click', () => awake.textContent === awake.dataset.textOn || stayAwake());
  }

  for (const button of document.querySelectorAll('button.print')) {
    button.hidden = false;
    button.addEventListener('click', () => print());
  }
})();
