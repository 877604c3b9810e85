// Marks a recipe as a favourite without a page load.
export default function toggleFavourites(root) {
  root.addEventListener('submit', async event => {
    const form = event.target;
    if (!form.matches('.favourite')) return;
    event.preventDefault();
    const button = form.querySelector('button');
    const isFavourite = button.ariaPressed !== 'true';
    const answer = await fetch(form.action, { method: 'POST', body: new URLSearchParams(new FormData(form)), redirect: 'manual' }).catch(() => null);
    if (answer?.type !== 'opaqueredirect') return form.submit(); // Repeating the request is harmless, and a normal submission shows any error.
    button.ariaPressed = String(isFavourite);
    form.action = isFavourite ? form.dataset.remove : form.dataset.add;
  });
}
