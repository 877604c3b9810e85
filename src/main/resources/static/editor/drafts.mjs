// Stores a member's unsent forms in the browser. They are encrypted with a key that only that member's pages have.
// A site without HTTPS has no Web Crypto. Its drafts are not encrypted, and site.js deletes them when the member signs out.
const PREFIX = 'autosave ';
const MAX_AGE_MILLIS = 30 * 24 * 3600_000;

const toBytes = text => Uint8Array.from(atob(text.replaceAll('-', '+').replaceAll('_', '/')), letter => letter.charCodeAt(0));
const toText = bytes => btoa(Array.from(bytes, byte => String.fromCharCode(byte)).join(''));

export class DraftStore {
  constructor({ owner, key }, form) {
    Object.assign(this, { owner, form });
    this.key = crypto.subtle?.importKey('raw', toBytes(key), 'AES-GCM', false, ['encrypt', 'decrypt']);
  }

  async save(id, content) {
    const item = { owner: this.owner, form: this.form, time: Date.now() };
    if (this.key) {
      const iv = crypto.getRandomValues(new Uint8Array(12));
      const sealed = await crypto.subtle.encrypt({ name: 'AES-GCM', iv }, await this.key, new TextEncoder().encode(JSON.stringify(content)));
      Object.assign(item, { iv: toText(iv), sealed: toText(new Uint8Array(sealed)) });
    } else {
      item.content = content;
    }
    localStorage.setItem(PREFIX + id, JSON.stringify(item));
  }

  remove(id) {
    localStorage.removeItem(PREFIX + id);
  }

  wasSent(id) {
    return localStorage.getItem('sent draft') === id;
  }

  // Also deletes everyone's expired drafts.
  async newest() {
    const all = Object.keys(localStorage).filter(name => name.startsWith(PREFIX)).map(name => ({ id: name.slice(PREFIX.length), ...JSON.parse(localStorage.getItem(name)) }));
    const isExpired = item => item.time < Date.now() - MAX_AGE_MILLIS;
    all.filter(isExpired).forEach(item => this.remove(item.id));
    const [item] = all.filter(each => each.owner === this.owner && each.form === this.form && !isExpired(each)).sort((a, b) => b.time - a.time);
    if (!item?.sealed) return item;
    const opened = await crypto.subtle.decrypt({ name: 'AES-GCM', iv: toBytes(item.iv) }, await this.key, toBytes(item.sealed));
    return { id: item.id, content: JSON.parse(new TextDecoder().decode(opened)) };
  }
}
