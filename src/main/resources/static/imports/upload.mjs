// Sends the chosen files in parts, and then the form with their UUIDs in place of the files.
import { transferFile } from '../uploads/transfer.mjs';

const megabytes = new Intl.NumberFormat(document.documentElement.lang, { style: 'unit', unit: 'megabyte', maximumFractionDigits: 1 });

export default function uploadExport(form) {
  const { dataset, elements } = form;
  const [transfer, bar, status, problem, button] = ['.transfer', 'progress', '[role=status]', '[role=alert]', 'button'].map(part => form.querySelector(part));
  let isSending = false;

  function show(sent) {
    bar.value = sent;
    const [done, total] = [sent, bar.max].map(bytes => megabytes.format(bytes / 2 ** 20));
    status.textContent = dataset.textProgress.replace('{done}', done).replace('{total}', total);
  }

  async function send(files) {
    const uploads = [];
    let before = 0;
    bar.max = files.reduce((sum, file) => sum + file.size, 0);
    for (const file of files) {
      show(before);
      uploads.push(await transferFile(file, {
        urls: dataset,
        token: elements.csrf_token.value,
        signal: new AbortController().signal,
        onProgress: bytes => show(before + bytes),
        onWaiting: () => { status.textContent = dataset.textWaiting; },
      }).catch(error => { throw new Error(`${file.name}: ${error.message}`); }));
      before += file.size;
    }
    return uploads;
  }

  form.addEventListener('submit', async event => {
    event.preventDefault();
    if (isSending) return;
    [isSending, button.disabled, transfer.hidden, problem.textContent] = [true, true, false, ''];
    // A phone suspends the page, and with it the upload, when its screen turns off.
    const wakeLock = navigator.wakeLock?.request('screen').catch(() => null);
    try {
      elements.uploads.value = (await send([...elements.file.files])).join();
      elements.file.value = '';
      isSending = false;
      form.submit();
    } catch (error) {
      problem.textContent = error.message;
    }
    [isSending, button.disabled, transfer.hidden] = [false, false, true];
    (await wakeLock)?.release();
  });
  addEventListener('beforeunload', event => { if (isSending) event.preventDefault(); });
}
