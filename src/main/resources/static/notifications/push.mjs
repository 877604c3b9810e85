// The buttons of notifications/push.jte.
import { isSupported, Subscription } from './subscription.mjs';

export default async function offerPush(section) {
  const subscription = new Subscription(section.dataset);
  const isOffer = 'onlyToOffer' in section.dataset;
  const error = section.querySelector('.error');

  async function show() {
    const state = !isSupported ? 'unsupported' : Notification.permission === 'denied' ? 'denied' : await subscription.isOn().catch(() => false) ? 'on' : 'off';
    section.querySelectorAll('[data-state]').forEach(part => { part.hidden = part.dataset.state !== state; });
    return state;
  }

  section.addEventListener('click', async ({ target }) => {
    if (!target.matches('button')) return;
    error.textContent = '';
    try {
      // Safari asks for permission only in direct answer to a tap, so that comes first.
      if (target.value === 'off') await subscription.turnOff();
      else if (await Notification.requestPermission() === 'granted') await subscription.turnOn();
    } catch (failure) {
      error.textContent = failure.reason ?? section.dataset.textFailed;
    }
    await show();
    section.hidden = isOffer && target.value === 'off';
    section.querySelector('button:not([hidden])')?.focus();
  });

  if (isOffer && subscription.choice) return;
  await subscription.renew().catch(() => {});
  section.hidden = await show() !== 'off' && isOffer;
}
