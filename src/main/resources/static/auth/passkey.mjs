// Makes or uses a passkey, and sends the browser's answer in the surrounding form. Older Safari lacks WebAuthn's own JSON methods.
const decode = text => Uint8Array.from(atob(text.replaceAll('-', '+').replaceAll('_', '/')), character => character.charCodeAt(0));
const encode = bytes => btoa(String.fromCharCode(...new Uint8Array(bytes))).replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
const withDecodedId = item => ({ ...item, id: decode(item.id) });

function ask(options) {
  const publicKey = { ...options, challenge: decode(options.challenge) };
  return options.user
    ? navigator.credentials.create({ publicKey: { ...publicKey, user: withDecodedId(options.user), excludeCredentials: options.excludeCredentials.map(withDecodedId) } })
    : navigator.credentials.get({ publicKey });
}

function toJson({ id, type, response }) {
  const parts = ['clientDataJSON', 'attestationObject', 'authenticatorData', 'signature', 'userHandle'].filter(name => response[name]);
  return JSON.stringify({ id, rawId: id, type, response: Object.fromEntries(parts.map(name => [name, encode(response[name])])), clientExtensionResults: {} });
}

export default function (form) {
  const options = JSON.parse(form.dataset.options);
  const button = form.querySelector('button');
  const problem = form.querySelector('.error');
  const { textUnsupported, textCancelled, textFailed, textDuplicate, textAddress } = problem.dataset;
  const wrongAddress = textAddress.replace('{address}', options.rpId ?? options.rp.id);
  const show = text => Object.assign(problem, { textContent: text, hidden: !text });

  if (!window.PublicKeyCredential) {
    // The sign-in page has other ways, and needs no excuse.
    if (options.user) show(isSecureContext ? textUnsupported : wrongAddress);
    return;
  }
  button.hidden = false;
  form.addEventListener('submit', async event => {
    event.preventDefault();
    show('');
    button.disabled = true;
    try {
      form.elements.credential.value = toJson(await ask(options));
      form.submit();
    } catch ({ name }) {
      show({ InvalidStateError: textDuplicate, SecurityError: wrongAddress }[name] ?? (options.user ? textFailed : textCancelled));
    } finally {
      button.disabled = false;
    }
  });
}
