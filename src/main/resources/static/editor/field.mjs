// Loads the visual editor for a text box once that is on the screen, because the editor is large and most readers write nothing.
const PREFERENCE = 'editor view';

function prefersSource() {
  try {
    return localStorage.getItem(PREFERENCE) === 'source';
  } catch {
    return false;
  }
}

function insertIntoSource(source, markdown) {
  const at = source.selectionEnd;
  const before = source.value.slice(0, at);
  const gap = before === '' || before.endsWith('\n\n') ? '' : before.endsWith('\n') ? '\n' : '\n\n';
  source.setRangeText(`${gap}${markdown}\n\n`, at, at, 'end');
  source.dispatchEvent(new Event('input', { bubbles: true }));
}

const next = (element, type) => new Promise(resolve => element.addEventListener(type, resolve, { once: true }));

const whenVisible = element => new Promise(resolve => new IntersectionObserver((changes, observer) => {
  if (!changes.some(change => change.isIntersecting)) return;
  observer.disconnect();
  resolve();
}, { rootMargin: '200px' }).observe(element));

export default async function enhance(field) {
  const source = field.querySelector('textarea');
  let editor;
  let isEdited = false;
  let isComposing = false;
  source.addEventListener('beforeinput', () => { isEdited = true; });
  source.addEventListener('compositionstart', () => { isComposing = true; });
  source.addEventListener('compositionend', () => { isComposing = false; });

  if ('inlineFiles' in field.dataset) {
    source.form.addEventListener('uploaded', event => {
      event.preventDefault();
      if (source.hidden) editor.insertFile(event.detail);
      else insertIntoSource(source, event.detail);
      field.dataset.markdown = '';
    });
  }
  source.addEventListener('text-replaced', () => { if (source.hidden) editor.open(); });
  field.addEventListener('view-chosen', ({ detail }) => localStorage.setItem(PREFERENCE, detail));

  await whenVisible(field);
  // If the connection is lost while the editor loads, the text box stays and works as it does without scripts.
  const module = await import(field.dataset.editor).catch(() => null);
  if (!module) return;
  editor = new module.Editor(field);
  // Someone may have started in the text box. The editor does not take over in the middle of a word, or of a correction.
  if (isComposing) await next(source, 'compositionend');
  if (prefersSource() || (isEdited && source.defaultValue)) editor.showSource();
  else if (source.value && !source.defaultValue && !('markdown' in field.dataset)) editor.openAsPlainText();
  else await editor.open();
}
