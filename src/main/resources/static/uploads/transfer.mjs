// Sends one file to the site. A large file goes in parts, and continues where it stopped after a lost connection or a reload.
const MAX_ATTEMPTS = 8;
const STALL_MILLIS = 180_000;
const TEMPORARY_STATUSES = [0, 408, 429, 502, 503, 504];
// The layout puts these texts on the script tag of site.js.
const { textDisconnected, textRejected } = document.querySelector('script[data-text-rejected]').dataset;

// Resolves with the answer's first element. An error is marked as temporary if the same request may succeed later.
function post(url, body, { token, signal }, onProgress = () => {}) {
  return new Promise((resolve, reject) => {
    signal.throwIfAborted();
    const request = new XMLHttpRequest();
    const abort = () => request.abort();
    let stall = setTimeout(abort, STALL_MILLIS);
    request.open('POST', url);
    request.responseType = 'document';
    request.setRequestHeader('X-CSRF-Token', token);
    request.upload.onprogress = event => {
      clearTimeout(stall);
      stall = setTimeout(abort, STALL_MILLIS);
      onProgress(event.loaded);
    };
    request.onloadend = () => {
      clearTimeout(stall);
      signal.removeEventListener('abort', abort);
      const { status, response } = request;
      if (status === 200 && response?.body.firstElementChild) return resolve(response.body.firstElementChild);
      const reason = response?.querySelector('.lead')?.textContent ?? (status === 0 ? textDisconnected : textRejected.replace('{status}', status));
      reject(Object.assign(new Error(reason), { status, temporary: TEMPORARY_STATUSES.includes(status) }));
    };
    signal.addEventListener('abort', abort);
    request.send(body);
  });
}

function formOf(fields) {
  const body = new FormData();
  Object.entries(fields).forEach(([name, value]) => body.append(name, value));
  return body;
}

const pause = millis => new Promise(resolve => {
  addEventListener('online', resolve, { once: true });
  setTimeout(resolve, millis);
});

// A browser may forbid storage. The upload then still continues after a lost connection, but not after a reload.
function remember(key, value) {
  try {
    if (value) localStorage.setItem(key, value);
    else if (value === null) localStorage.removeItem(key);
    return localStorage.getItem(key) ?? '';
  } catch {
    return '';
  }
}

// Without `urls.finish` it resolves with the upload's UUID, for a form to send.
export async function transferFile(file, options) {
  const { urls, as, token, signal, onProgress, onWaiting } = options;
  const partBytes = Number(urls.partBytes);
  const key = `upload ${file.size} ${file.lastModified} ${file.name}`;
  let upload = remember(key);
  let failures = 0;

  async function sendInParts() {
    let state = (await post(urls.start, formOf({ name: file.name, size: file.size, upload }), options)).dataset;
    upload = state.upload;
    remember(key, upload);
    for (let offset = Number(state.offset); offset < file.size; offset = Number(state.offset)) {
      const part = file.slice(offset, offset + partBytes, 'application/octet-stream');
      state = (await post(`${urls.part}?upload=${upload}&offset=${offset}`, part, options, sent => onProgress(offset + sent))).dataset;
      failures = 0;
    }
    if (!urls.finish) return upload;
    const finished = await post(urls.finish, formOf({ as, upload }), options);
    remember(key, null);
    return finished;
  }

  signal.addEventListener('abort', () => {
    remember(key, null);
    if (upload) fetch(urls.cancel, { method: 'POST', headers: { 'X-CSRF-Token': token }, body: formOf({ upload }) }).catch(() => {});
  });

  for (;;) {
    try {
      return await (file.size > partBytes || !urls.finish ? sendInParts() : post(urls.finish, formOf({ as, file }), options, onProgress));
    } catch (error) {
      // Attempts while the device is offline are not counted, so the upload waits for as long as that lasts.
      if (signal.aborted || !error.temporary || (navigator.onLine && ++failures >= MAX_ATTEMPTS)) throw error;
      if (error.status === 0) onWaiting();
      await pause(navigator.onLine ? Math.min(500 * 2 ** failures, 20_000) : 5000);
    }
  }
}
