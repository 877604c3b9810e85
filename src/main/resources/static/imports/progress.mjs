// Updates the progress of an import, and loads the page again when the import has reached its next state.
const POLL_MILLIS = 1500;

export default function followProgress(progress) {
  async function poll() {
    const answer = navigator.onLine && await fetch(location.href).catch(() => null);
    if (answer && answer.status < 500) {
      const latest = new DOMParser().parseFromString(await answer.text().catch(() => ''), 'text/html').querySelector('.import-progress');
      if (latest?.dataset.state !== progress.dataset.state) return location.reload();
      progress.replaceChildren(...latest.children);
    }
    setTimeout(poll, POLL_MILLIS);
  }
  setTimeout(poll, POLL_MILLIS / 3);
}
