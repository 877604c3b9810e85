// Installs the service worker for a member, renews their push subscription, and offers to add the site to the home screen.
import { Subscription } from '../notifications/subscription.mjs';

export default async function startApp(button) {
  const { worker, session } = button.dataset;
  addEventListener('beforeinstallprompt', offer => {
    button.hidden = false;
    button.onclick = () => {
      button.hidden = true;
      offer.prompt();
    };
  });

  // Notifications that are still on the screen are private too.
  document.querySelector('form.sign-out')?.addEventListener('submit', async () => {
    (await (await navigator.serviceWorker?.getRegistration())?.getNotifications() ?? []).forEach(notification => notification.close());
  });

  try {
    await navigator.serviceWorker.register(worker);
    if (sessionStorage.getItem('push renewed') !== session) await new Subscription(button.dataset).renew();
    sessionStorage.setItem('push renewed', session);
  } catch {
    // A site without HTTPS has no service worker, and works without one. Anything else is tried again on the next page.
  }
}
