// Arrow keys and swipes move between photos. A click or F toggles the full-window view. Escape leaves that view, or returns to the grid.
(() => {
  const viewer = document.querySelector('.viewer');
  const steps = document.querySelector('.steps');
  const isFilled = () => location.hash === '#full';
  const show = () => document.documentElement.classList.toggle('filled', isFilled());

  function fill(wanted) {
    history.replaceState(null, '', wanted ? '#full' : location.pathname + location.search);
    show();
  }

  // Replaces the current history entry, so that Back returns to the grid instead of stepping through every photo.
  function go(rel) {
    const link = steps.querySelector(`[rel="${rel}"]`);
    const typing = document.querySelector('textarea')?.value;
    if (link && !typing) location.replace(link.href + (isFilled() ? '#full' : ''));
  }

  viewer.classList.add('scripted');
  viewer.addEventListener('click', () => fill(!isFilled()));
  show();

  document.addEventListener('keydown', event => {
    if (event.altKey || event.ctrlKey || event.metaKey || event.target.closest('input, textarea, select, details[open]')) return;
    ({
      ArrowLeft: () => go('prev'),
      ArrowRight: () => go('next'),
      f: () => fill(!isFilled()),
      Escape: () => isFilled() ? fill(false) : document.querySelector('textarea')?.value || steps.querySelector('.all').click(),
    })[event.key]?.();
  });

  let start;
  viewer.addEventListener('touchstart', ({ touches }) => { start = touches.length === 1 ? touches[0] : null; }, { passive: true });
  viewer.addEventListener('touchend', ({ changedTouches: [end] }) => {
    // When the page is zoomed in, a swipe pans the view and must not change the photo.
    if (!start || visualViewport.scale > 1.05) return;
    const across = end.clientX - start.clientX;
    if (Math.abs(across) > Math.max(50, 2 * Math.abs(end.clientY - start.clientY))) go(across < 0 ? 'next' : 'prev');
  });
})();
