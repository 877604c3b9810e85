// Keeps this browser's push subscription and the site's record of it the same. The member's choice is stored in the browser.
export const isSupported = 'serviceWorker' in navigator && 'PushManager' in window && 'Notification' in window;

const toText = key => btoa(String.fromCharCode(...new Uint8Array(key))).replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');

export class Subscription {
  constructor({ device, owner }) {
    Object.assign(this, { device, name: `push ${owner}` });
  }

  // It is "on", "off", or null before the member has decided.
  get choice() {
    return localStorage.getItem(this.name);
  }

  async isOn() {
    const own = await this.#own();
    return Boolean(own) && (await this.#request()).endpoints.includes(own.endpoint);
  }

  async turnOn() {
    const { public_key: applicationServerKey, csrf_token } = await this.#request();
    const earlier = await this.#own();
    if (earlier && toText(earlier.options.applicationServerKey) !== applicationServerKey) await earlier.unsubscribe();
    const { pushManager } = await navigator.serviceWorker.ready;
    const { endpoint, keys } = (await pushManager.subscribe({ userVisibleOnly: true, applicationServerKey })).toJSON();
    await this.#request({ csrf_token, endpoint, ...keys });
    localStorage.setItem(this.name, 'on');
  }

  async turnOff() {
    localStorage.setItem(this.name, 'off');
    await (await this.#own())?.unsubscribe();
    await this.#request({ csrf_token: (await this.#request()).csrf_token });
  }

  // A new sign-in has no subscription yet, and a browser may replace its own at any time.
  async renew() {
    if (isSupported && this.choice === 'on' && Notification.permission === 'granted' && !await this.isOn()) await this.turnOn();
  }

  async #own() {
    return (await navigator.serviceWorker.getRegistration())?.pushManager.getSubscription();
  }

  async #request(fields) {
    const answer = await fetch(this.device, fields && { method: 'POST', body: new URLSearchParams(fields) });
    if (answer.ok) return answer.json();
    const page = new DOMParser().parseFromString(await answer.text(), 'text/html');
    throw Object.assign(new Error(answer.statusText), { reason: page.querySelector('.lead')?.textContent });
  }
}
