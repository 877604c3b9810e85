// Adds, edits and removes comments without a page load, and shows those of others as they arrive. It reads the site's ordinary pages.
const POLL_MILLIS = 4000;
const IDLE_POLL_MILLIS = 30_000;
const IDLE_AFTER_MILLIS = 600_000;
const TIMEOUT_MILLIS = 30_000;
const MAX_KEEPALIVE_BYTES = 60_000;
const MAX_PAGES = 40;

const parse = async answer => new DOMParser().parseFromString(await answer.text(), 'text/html');
const announce = element => element.dispatchEvent(new Event('content-added', { bubbles: true }));
const focusText = form => form.querySelector('[data-view="visual"] .document, textarea').focus();

class Discussion {
  #pages = 1;
  #turn = 0;
  #needsToken = false;
  #activity;
  #changedAt = Date.now();

  constructor(root) {
    Object.assign(this, { root, list: root.querySelector('.comment-list'), composer: root.querySelector('.composer') });
    root.addEventListener('click', event => this.#onClick(event));
    root.addEventListener('beforeinput', event => { if (event.target.closest('form[aria-busy="true"]')) event.preventDefault(); });
    root.addEventListener('submit', event => {
      if (event.defaultPrevented) return; // It is sent again when its uploads have finished.
      event.preventDefault();
      this.#submit(event.target);
    });
    this.composer?.addEventListener('draft-restored', () => this.#replyTo(this.composer.elements.reply_to.value));
    if (this.composer) this.#replyTo(this.composer.elements.reply_to.value);
    setTimeout(() => this.#poll(), POLL_MILLIS);
  }

  #find(id) {
    return [...this.list.children].find(comment => comment.dataset.comment === id);
  }

  #onClick(event) {
    const control = event.target.closest('.reply, .edit, .cancel, a.answered, .later a, .answering button');
    if (!control || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    const comment = control.closest('.comment');
    if (control.matches('.edit')) this.#edit(comment, control.href);
    else if (control.matches('.cancel')) this.#closeEditor(comment);
    else if (control.matches('.answered')) this.#find(control.hash.replace('#comment-', ''))?.scrollIntoView({ block: 'center' });
    else if (control.matches('.later a')) this.#refresh(this.#pages + 1).catch(() => location.assign(control.href));
    else {
      this.#replyTo(comment?.dataset.comment);
      focusText(this.composer);
      this.composer.scrollIntoView({ block: 'nearest' });
    }
  }

  #replyTo(id) {
    const comment = this.#find(id);
    const line = this.composer.querySelector('.answering');
    this.composer.elements.reply_to.value = comment ? id : '';
    line.hidden = !comment;
    line.firstElementChild.textContent = comment ? line.dataset.text.replace('{name}', () => comment.querySelector('.author bdi').textContent) : '';
  }

  async #edit(comment, url) {
    const found = (await fetch(url).then(parse).catch(() => null))?.querySelector('.comment-editor');
    if (!found) return location.assign(url);
    if (comment.querySelector('.comment-editor')) return;
    const form = comment.appendChild(document.importNode(found, true));
    announce(form);
    focusText(form);
  }

  #closeEditor(comment) {
    const form = comment.querySelector('.comment-editor');
    form.dispatchEvent(new Event('form-saved'));
    form.remove();
    comment.querySelector('.edit').focus();
  }

  // The request outlives the page, so that a comment which is still on its way is not offered again as unsent.
  async #submit(form) {
    if (form.ariaBusy === 'true') return;
    const body = new URLSearchParams([...new FormData(form)].filter(([, value]) => typeof value === 'string'));
    const options = { method: 'POST', body, redirect: 'manual', keepalive: String(body).length < MAX_KEEPALIVE_BYTES, signal: AbortSignal.timeout(TIMEOUT_MILLIS) };
    form.ariaBusy = 'true';
    const answer = await fetch(form.action, options).catch(() => null);
    const isAccepted = answer?.type === 'opaqueredirect';
    const refusal = answer && !isAccepted ? await parse(answer).catch(() => null) : null;
    form.ariaBusy = 'false';
    form.querySelectorAll('.refusal, [id$="-help"] .error').forEach(earlier => earlier.remove());
    if (!isAccepted) return this.#showRefusal(form, refusal);
    const edited = form.matches('.comment-editor') && form.closest('.comment');
    if (form === this.composer) this.#clearComposer(body.get('content'));
    else if (edited) this.#closeEditor(edited);
    await this.#refresh(form === this.composer ? MAX_PAGES : this.#pages).catch(() => {});
    if (edited) this.#find(edited.dataset.comment)?.querySelector('.edit').focus();
    else if (form !== this.composer) this.list.focus({ preventScroll: true });
  }

  // An input method can add words even while the comment is on its way, and those stay.
  #clearComposer(sent) {
    const { content } = this.composer.elements;
    content.value = content.value.startsWith(sent) ? content.value.slice(sent.length).trimStart() : content.value;
    content.defaultValue = '';
    content.dispatchEvent(new Event('text-replaced'));
    this.#replyTo('');
    this.#needsToken = true;
    this.composer.dispatchEvent(new Event('form-saved'));
    content.dispatchEvent(new Event('input', { bubbles: true }));
  }

  #showRefusal(form, page) {
    const conflict = page?.querySelector('#conflict');
    const text = (page?.querySelector('[id$="-help"] .error') ?? page?.querySelector('.notice.problem, .lead'))?.textContent ?? this.root.dataset.textFailed;
    const refusal = Object.assign(document.createElement('div'), { className: 'refusal', role: 'alert' });
    refusal.append(Object.assign(document.createElement('p'), { className: 'error', textContent: text }));
    if (conflict) {
      refusal.append(document.importNode(conflict, true));
      form.elements.version.value = page.querySelector('[name="version"]').value;
    }
    if (page?.querySelector('#reply_to-help .error')) this.#replyTo('');
    form.prepend(refusal);
  }

  // Loads as many pages of comments as are shown. If the last comment is among them, it loads all that follow too.
  async #refresh(wanted) {
    const turn = ++this.#turn;
    const limit = this.root.querySelector('.later') ? wanted : MAX_PAGES;
    const pages = [];
    for (let url = this.root.dataset.page; url && pages.length < limit; url = pages.at(-1).querySelector('.later a')?.getAttribute('href')) {
      pages.push(await fetch(url).then(parse));
      if (!pages.at(-1).querySelector('.comment-list')) throw new Error('The entry is gone');
    }
    if (turn !== this.#turn) return;
    this.#pages = pages.length;
    this.#merge(pages.flatMap(page => [...page.querySelectorAll('.comment')]));
    this.#updateAround(pages.at(-1));
  }

  // A comment that has not changed, or that is being edited, is left alone, so that nobody loses the focus or their text.
  #merge(fresh) {
    const ids = new Set(fresh.map(comment => comment.dataset.comment));
    const isBeingEdited = comment => comment.querySelector('.comment-editor');
    [...this.list.children].filter(comment => !ids.has(comment.dataset.comment) && !isBeingEdited(comment)).forEach(comment => comment.remove());
    let previous;
    for (const comment of fresh) {
      let shown = this.#find(comment.dataset.comment);
      if (!shown || (shown.dataset.version !== comment.dataset.version && !isBeingEdited(shown))) {
        shown?.remove();
        shown = document.importNode(comment, true);
        if (previous) previous.after(shown);
        else this.list.prepend(shown);
        announce(shown);
      }
      previous = shown;
    }
  }

  #updateAround(page) {
    const [later, responses, token] = ['.later', '.responses', '.composer [name="csrf_token"]'].map(part => page.querySelector(part));
    this.root.querySelector('h2').textContent = page.querySelector('.discussion h2').textContent;
    this.root.querySelector('.later')?.remove();
    if (later) this.list.after(document.importNode(later, true));
    const row = responses && document.getElementById(responses.id);
    if (row && row.textContent !== responses.textContent) row.replaceWith(document.importNode(responses, true));
    // The same words with the same token count as a double click. That is right only until they have been accepted.
    if (token && this.#needsToken) this.composer.elements.csrf_token.value = token.value;
    this.#needsToken = false;
  }

  async #poll() {
    if (!this.root.isConnected) return;
    const answer = document.hidden || !navigator.onLine ? null : await fetch(this.root.dataset.activity).catch(() => null);
    if (answer?.redirected || answer?.status === 404) return;
    const activity = answer?.ok && await answer.text().catch(() => null);
    if (activity && activity !== this.#activity) {
      this.#changedAt = Date.now();
      await this.#refresh(this.#pages).then(() => { this.#activity = activity; }, () => {});
    }
    setTimeout(() => this.#poll(), Date.now() - this.#changedAt > IDLE_AFTER_MILLIS ? IDLE_POLL_MILLIS : POLL_MILLIS);
  }
}

export default root => new Discussion(root);
