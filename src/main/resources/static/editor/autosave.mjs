// Saves a form in the browser while it is being filled in, and restores it the next time that its author opens the form.
import { DraftStore } from './drafts.mjs';

const NOT_SAVED = ['csrf_token', 'autosave', 'next', 'media'];
const LONG_TEXT = 20_000;

const fieldsOf = form => [...form.elements].filter(field => field.name && !NOT_SAVED.includes(field.name) && !['file', 'password', 'submit', 'button'].includes(field.type));
const isTickable = field => ['checkbox', 'radio'].includes(field.type);
const isText = field => ['textarea', 'text', 'url'].includes(field.type);
const textsOf = (form, property) => JSON.stringify(fieldsOf(form).filter(isText).map(field => field[property]));
const newId = () => crypto.getRandomValues(new Uint32Array(3)).join('');

function read(form) {
  const fields = fieldsOf(form).filter(field => !isTickable(field) || field.checked);
  const tiles = [...form.querySelectorAll('.tiles [data-media]')].map(tile => tile.outerHTML.replace(' hidden=""', '')).join('');
  return { fields: fields.map(field => [field.name, field.value]), tiles, texts: textsOf(form, 'value') + tiles };
}

// The audience and the version are restored with the text, so it reaches no wider audience and replaces no newer edit unnoticed.
function write(form, saved) {
  form.dispatchEvent(new CustomEvent('draft-restoring', { detail: saved }));
  form.querySelectorAll('.tiles').forEach(tiles => { tiles.innerHTML = saved.tiles; });
  const left = [...saved.fields];
  for (const field of fieldsOf(form)) {
    const at = left.findIndex(([name, value]) => name === field.name && (!isTickable(field) || value === field.value));
    if (isTickable(field)) field.checked = at >= 0;
    else if (at >= 0) field.value = left.splice(at, 1)[0][1];
    if (field.name === 'visibility' && !field.value) field.value = 'private';
    field.closest('.editor-field')?.setAttribute('data-markdown', '');
    field.dispatchEvent(new Event('text-replaced'));
  }
  form.dispatchEvent(new Event('draft-restored'));
}

export default async function autosave(element) {
  const form = element.closest('form');
  const [restored, failed] = element.children;
  const store = new DraftStore(element.dataset, new URL(form.getAttribute('action'), location).pathname + element.dataset.name);
  const id = form.elements.autosave;
  // Otherwise the browser would refill the form too, even with a text that has been sent.
  form.autocomplete = 'off';
  // A form that the site has sent back has its id already, and all of its text is unsaved.
  let isSentBack = Boolean(id.value);
  let isSent = false;
  let queue = Promise.resolve();
  let timer;
  const initial = read(form);
  let initialTexts = textsOf(form, 'defaultValue');
  const isChanged = () => read(form).texts !== initialTexts + initial.tiles;

  function save() {
    clearTimeout(timer);
    queue = queue
      .then(() => isSentBack || isChanged() ? store.save(id.value, read(form)) : store.remove(id.value))
      .then(() => { failed.hidden = true; }, () => { failed.hidden = false; });
    return queue;
  }

  function onChange({ target }) {
    isSent = false;
    clearTimeout(timer);
    if (target.value?.length > LONG_TEXT) timer = setTimeout(save, 500);
    else save();
  }

  function forget() {
    clearTimeout(timer);
    isSentBack = false;
    restored.hidden = true;
    const forgotten = id.value;
    id.value = newId();
    queue = queue.then(() => store.remove(forgotten)).catch(() => {});
  }

  id.value ||= newId();
  ['input', 'change', 'files-changed'].forEach(type => form.addEventListener(type, onChange));
  form.addEventListener('submit', () => { isSent = true; save(); });
  form.addEventListener('form-saved', () => {
    forget();
    initialTexts = textsOf(form, 'defaultValue');
  });
  // Another tab may have opened this draft too, and discarded it. If that tab has sent it, it must not come back.
  document.addEventListener('visibilitychange', () => { if (!document.hidden && !isSent && form.isConnected && !store.wasSent(id.value)) save(); });
  const [keep, discard] = restored.querySelectorAll('button');
  keep.addEventListener('click', () => {
    restored.hidden = true;
    [...form.querySelectorAll('[contenteditable="true"], textarea')].find(field => field.offsetParent)?.focus();
  });
  discard.addEventListener('click', () => {
    if (!confirm(element.dataset.textDiscard)) return;
    forget();
    write(form, initial);
  });

  const found = !isSentBack && await store.newest().catch(() => null);
  if (found && !isChanged() && found.content.texts !== initialTexts + initial.tiles) {
    id.value = found.id;
    write(form, found.content);
    restored.hidden = false;
    form.closest('details')?.setAttribute('open', '');
  } else if (isSentBack || isChanged()) {
    save();
  } else if (found) {
    store.remove(found.id);
  }
}
