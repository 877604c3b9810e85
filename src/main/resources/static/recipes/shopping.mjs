// Sends the ticks on a shopping list as they are made, and shows those of others. It asks for the list's version, and reads the page when that changes.
import { UnsentTicks } from './unsent.mjs';

const POLL_MILLIS = 2000;
const TIMEOUT_MILLIS = 15_000;
const TICKS_PER_REQUEST = 500;

const boxesIn = element => [...element.querySelectorAll('.tick input')];
const outline = part => `${part.textContent} ${boxesIn(part).map(box => box.value)}`;
const request = (url, options) => fetch(url, { redirect: 'manual', cache: 'no-store', signal: AbortSignal.timeout(TIMEOUT_MILLIS), ...options });

class ShoppingList {
  #timer;
  #isSyncing = false;
  #isDue = false;
  #isOffline = false;
  #needsToken = false;
  #clockOffset = -Infinity;

  constructor(root) {
    Object.assign(this, { root, adder: root.querySelector('.add-item'), status: root.querySelector('.sync-status'), unsent: new UnsentTicks(root.dataset.list) });
    this.#setClock(root.dataset.now);
    // A box may have been ticked before this script arrived.
    boxesIn(root).filter(box => box.checked !== box.defaultChecked).forEach(box => this.#record(box));
    this.#showUnsent();
    root.classList.add('live');
    root.addEventListener('change', ({ target }) => {
      if (!target.matches('.tick input')) return;
      this.#record(target);
      this.#sync();
    });
    root.addEventListener('submit', event => {
      if (event.target === this.adder) this.#add();
      // Without a connection, any other form would leave the list, which could then not be opened again.
      if (this.#isOffline || event.target.matches('.add-item, .ticks')) event.preventDefault();
    });
    for (const name of ['online', 'offline', 'visibilitychange']) addEventListener(name, () => this.#sync());
    this.#sync();
  }

  // An answer is late by its time on the way, so the largest offset is the most exact.
  #setClock(serverMillis) {
    this.#clockOffset = Math.max(this.#clockOffset, serverMillis - Date.now());
  }

  #record(box) {
    this.unsent.add(box.value, box.checked, Date.now() + this.#clockOffset, this.root.dataset.version);
  }

  #showUnsent() {
    const unsent = this.unsent.all();
    boxesIn(this.root).filter(box => unsent.has(box.value)).forEach(box => { box.checked = UnsentTicks.isTicked(unsent.get(box.value)); });
  }

  // One request runs at a time, so that an older answer never replaces a newer one.
  async #sync() {
    clearTimeout(this.#timer);
    this.#isDue = true;
    if (this.#isSyncing) return;
    this.#isSyncing = true;
    while (this.#isDue) {
      this.#isDue = false;
      const problem = navigator.onLine ? await this.#exchange().catch(() => 'textOffline') : 'textOffline';
      this.#isOffline = problem === 'textOffline';
      const text = problem ? this.status.dataset[problem] : '';
      if (this.status.textContent !== text) this.status.textContent = text;
    }
    this.#isSyncing = false;
    this.#timer = setTimeout(() => this.#sync(), POLL_MILLIS);
  }

  // Returns the name of the text that says what went wrong, if anything did.
  async #exchange() {
    const sent = new Map([...this.unsent.all()].slice(0, TICKS_PER_REQUEST));
    if (!sent.size && document.hidden) return null;
    const body = new URLSearchParams([['csrf_token', this.adder.elements.csrf_token.value], ...[...sent.values()].map(tick => ['tick', tick])]);
    const answer = await request(this.root.dataset.state, sent.size ? { method: 'POST', body, keepalive: true } : {});
    if (answer.type === 'opaqueredirect' || answer.status === 403) return 'textSignedOut';
    if (answer.status === 400) this.unsent.remove(sent);
    if (!answer.ok) return answer.status === 404 ? 'textGone' : 'textOffline';
    // A proxy or a Wi-Fi portal can answer in the site's place, so the ticks stay until the site's own answer has been read.
    const { version, now } = await answer.json();
    this.unsent.remove(sent);
    this.#setClock(now);
    if (String(version) !== this.root.dataset.version) await this.#refresh();
    return null;
  }

  async #refresh() {
    const html = await (await request(this.root.dataset.page)).text();
    const fresh = new DOMParser().parseFromString(html, 'text/html').querySelector('.shopping');
    this.#setClock(fresh.dataset.now);
    this.root.dataset.version = fresh.dataset.version;
    // The same item with the same token counts as a double click. That is right only until it has been added.
    if (this.#needsToken) this.adder.elements.csrf_token.value = fresh.querySelector('[name="csrf_token"]').value;
    this.#needsToken = false;
    for (const part of this.root.querySelectorAll('[data-replaced]')) this.#update(part, fresh.querySelector(`#${part.id}`));
    this.#showUnsent();
  }

  #update(part, fresh) {
    if (outline(part) === outline(fresh)) {
      const boxes = boxesIn(fresh);
      boxesIn(part).forEach((box, index) => { box.checked = boxes[index].checked; });
      return;
    }
    const focused = part.contains(document.activeElement) && document.activeElement.id;
    if (part.querySelector('.staples[open]')) fresh.querySelector('.staples')?.setAttribute('open', '');
    part.replaceChildren(...fresh.childNodes);
    if (focused) document.getElementById(focused)?.focus({ preventScroll: true });
  }

  async #add() {
    const { adder } = this;
    if (adder.ariaBusy === 'true') return;
    const { text } = adder.elements;
    const sent = text.value;
    adder.ariaBusy = 'true';
    const answer = await request(adder.action, { method: 'POST', body: new URLSearchParams(new FormData(adder)) }).catch(() => null);
    adder.ariaBusy = 'false';
    const help = adder.querySelector('#text-help');
    if (!answer) return help.replaceChildren(Object.assign(document.createElement('p'), { className: 'error', role: 'alert', textContent: adder.dataset.textFailed }));
    if (answer.type !== 'opaqueredirect') return adder.submit(); // A normal submission shows the reason, and keeps the text.
    help.replaceChildren();
    text.ariaInvalid = 'false';
    if (text.value.startsWith(sent)) text.value = text.value.slice(sent.length);
    this.#needsToken = true;
    this.#sync();
  }
}

export default root => new ShoppingList(root);
