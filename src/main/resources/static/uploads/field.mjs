// Uploads the files that are chosen, dropped or pasted, while the rest of the form is filled in. Submitting waits for them.
// The event "uploaded" has each file's Markdown. A listener that cancels it takes the file over, and the file leaves the list.
import { transferFile } from './transfer.mjs';

const AT_ONCE = 2;

export default function uploadFiles(field) {
  const form = field.closest('form');
  const { dataset } = field;
  const [tiles, status, problems] = ['.tiles', '.progress', '.problems'].map(part => field.querySelector(part));
  const takesAttachments = Boolean(form.elements.attachment);
  const waiting = [];
  const running = new Set();
  let done = 0;
  let held;
  let latest;
  let leaving = false;
  let wakeLock;

  const element = (name, properties) => Object.assign(document.createElement(name), properties);
  const isBusy = () => waiting.length + running.size > 0;

  function update() {
    const total = done + waiting.length + running.size;
    const media = [...tiles.querySelectorAll('[data-media]')].map(tile => tile.dataset.media).join();
    if (media !== form.elements.media.value) {
      form.elements.media.value = media;
      form.dispatchEvent(new Event('files-changed'));
    }
    tiles.querySelectorAll('button').forEach(button => { button.hidden = false; });
    const progress = dataset.textProgress.replace('{done}', done).replace('{total}', total);
    status.textContent = total === 0 ? '' : held && isBusy() ? `${progress}. ${dataset.textQueued}` : progress;
  }

  function report(file, text, retry) {
    const line = element('p', { className: 'error', textContent: `${file.name}: ${text}` });
    if (retry) {
      line.append(element('button', { type: 'button', className: 'small', textContent: dataset.textRetry, onclick: () => { line.remove(); retry(); } }));
    }
    problems.append(line);
  }

  // The site decides by a file's content. This only spares the wait for a refusal that is certain.
  function checkSize(file) {
    const guess = file.type.startsWith('video/') ? 'Video' : /^image\/(jpeg|png|gif|webp|hei[cf])/.test(file.type) ? 'Picture' : file.type && takesAttachments ? 'Attachment' : 'Video';
    if (file.size > Number(dataset[`${guess.toLowerCase()}Bytes`])) throw new Error(dataset[`text${guess}TooLarge`]);
  }

  // A photo never becomes an attachment unasked, because an attachment keeps its location. Sound may come in the same container as a video.
  function categoryOf(file, picker) {
    if (!takesAttachments || picker === 'file' || (!picker && /^(image|video)\//.test(file.type))) return '';
    return file.type.startsWith('audio/') ? 'attachment' : 'any';
  }

  async function send({ file, picker, tile, controller }, previous) {
    try {
      checkSize(file);
      const finished = await transferFile(file, {
        urls: dataset,
        token: form.elements.csrf_token.value,
        as: categoryOf(file, picker),
        signal: controller.signal,
        onProgress: bytes => { tile.querySelector('progress').value = bytes; update(); },
        onWaiting: () => { status.textContent = dataset.textWaiting; },
      });
      // Files that go into a text keep the order in which they were chosen.
      if (form.querySelector('[data-inline-files]')) await previous;
      if (tiles.querySelector(`[data-media="${finished.dataset.media}"]`)) {
        report(file, dataset.textTwice);
      } else {
        done++;
        if (field.dispatchEvent(new CustomEvent('uploaded', { bubbles: true, cancelable: true, detail: finished.dataset.markdown }))) tile.before(finished);
      }
    } catch (error) {
      if (!controller.signal.aborted) {
        report(file, error.message, error.temporary && (() => add([file], picker)));
        if (held) held.failed = true;
      }
    }
    tile.remove();
  }

  function next() {
    while (running.size < AT_ONCE && waiting.length > 0) {
      const job = waiting.shift();
      running.add(job);
      latest = send(job, latest);
      latest.then(() => { running.delete(job); next(); });
    }
    update();
    if (isBusy()) {
      // A phone suspends the page, and with it the upload, when its screen turns off.
      wakeLock ??= navigator.wakeLock?.request('screen').catch(() => null);
      return;
    }
    wakeLock?.then(lock => lock?.release());
    wakeLock = undefined;
    const submission = held;
    held = undefined;
    if (submission?.failed) status.textContent = dataset.textIncomplete;
    else if (submission) form.requestSubmit(submission.submitter);
  }

  function add(files, picker) {
    form.dispatchEvent(new Event('files-chosen'));
    for (const file of files) {
      const tile = element('li');
      const job = { file, picker, tile, controller: new AbortController() };
      tile.append(
        element('span', { className: 'name', translate: false, textContent: file.name }),
        element('progress', { max: file.size || 1, value: 0, ariaLabel: file.name }),
        element('button', { type: 'button', textContent: '✕', ariaLabel: dataset.textRemove.replace('{file}', () => file.name), onclick: () => job.controller.abort() }));
      tiles.append(tile);
      waiting.push(job);
    }
    next();
  }

  tiles.addEventListener('click', ({ target }) => {
    const tile = target.closest('button')?.closest('li');
    if (tile?.dataset.media) done = Math.max(0, done - 1);
    tile?.remove();
    update();
  });

  function take(picker) {
    const files = [...picker.files];
    picker.value = '';
    add(files, picker.name);
  }
  field.addEventListener('change', ({ target }) => take(target));

  // A page can have several comment forms, so each takes only what is dropped on it.
  const area = field.matches('.compact') ? form : document;
  area.addEventListener('dragover', event => {
    if (!event.dataTransfer.types.includes('Files')) return;
    event.preventDefault();
    field.classList.add('dropping');
  });
  area.addEventListener('dragleave', () => field.classList.remove('dropping'));
  for (const [type, source] of [['drop', 'dataTransfer'], ['paste', 'clipboardData']]) {
    area.addEventListener(type, event => {
      field.classList.remove('dropping');
      // Word processors also put an image of copied text on the clipboard. It must not be uploaded.
      if (event[source].files.length === 0 || (type === 'paste' && event[source].types.includes('text/rtf'))) return;
      event.preventDefault();
      add([...event[source].files]);
    });
  }

  form.addEventListener('submit', event => {
    leaving = !isBusy();
    if (leaving) return;
    event.preventDefault();
    held = { submitter: event.submitter };
    update();
  });
  addEventListener('beforeunload', event => { if (!leaving && tiles.children.length > 0) event.preventDefault(); });

  form.addEventListener('form-saved', () => {
    [done, leaving] = [0, false];
    update();
  });
  form.addEventListener('draft-restored', update);

  field.classList.add('scripted');
  field.querySelectorAll('[type="file"]').forEach(take);
}
