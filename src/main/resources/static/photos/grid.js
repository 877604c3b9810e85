// Loads more photos before the reader reaches the end of a grid, and makes selecting many of them quicker.
(() => {
  const gallery = document.querySelector('.gallery');
  if (!gallery) return;
  const sections = gallery.querySelector('.sections-of-photos');
  const bar = gallery.querySelector('.selection');
  const boxesIn = root => [...root.querySelectorAll('.pick input')];

  function count() {
    if (bar) bar.querySelector('output').textContent = bar.dataset.textCount.replace('{count}', boxesIn(gallery).filter(box => box.checked).length);
  }

  function addSelectAll(section) {
    if (!bar || section.querySelector('.all-of-section') || boxesIn(section).length === 0) return;
    const button = Object.assign(document.createElement('button'), { type: 'button', className: 'small all-of-section', textContent: bar.dataset.textAll });
    button.addEventListener('click', async () => {
      // The rest of the last section may not have been loaded yet.
      while (section === sections.lastElementChild && boxesIn(section).length < 1000 && await loadMore());
      const wanted = boxesIn(section).some(box => !box.checked);
      boxesIn(section).forEach(box => { box.checked = wanted; });
      count();
    });
    section.querySelector('.grid').before(button);
  }

  let loading;
  // Resolves with whether it has added anything. After a failure the link stays, and works as an ordinary link.
  function loadMore() {
    const link = gallery.querySelector('.more a');
    if (!link) return false;
    return loading ??= fetch(link.href).then(answer => answer.text()).then(html => {
      const page = new DOMParser().parseFromString(html, 'text/html');
      for (const section of page.querySelectorAll('.sections-of-photos > section')) {
        const last = sections.lastElementChild;
        if (last.dataset.section === section.dataset.section) last.querySelector('.grid').append(...section.querySelector('.grid').children);
        else sections.append(section);
        addSelectAll(sections.lastElementChild);
      }
      const next = page.querySelector('.gallery .more a');
      if (next) link.href = next.getAttribute('href');
      else if (page.querySelector('.gallery')) link.parentElement.remove();
      else return false;
      return true;
    }).catch(() => false).finally(() => { loading = undefined; });
  }

  // An album's comments are below its photos, so a reader who has gone there is not pushed down by more photos.
  const more = gallery.querySelector('.more');
  if (more) {
    const observer = new IntersectionObserver(async ([{ isIntersecting, boundingClientRect }]) => {
      if (!isIntersecting || (location.hash.startsWith('#comment') && boundingClientRect.top < innerHeight) || !await loadMore()) return;
      observer.unobserve(more);
      observer.observe(more);
    }, { rootMargin: '0px 0px 1500px' });
    observer.observe(more);
  }

  if (!bar) return;
  let anchor;
  gallery.addEventListener('click', ({ target, shiftKey }) => {
    const boxes = boxesIn(gallery);
    if (target.id === 'selecting' && !target.checked) boxes.forEach(box => { box.checked = false; });
    if (boxes.includes(target)) {
      const [from, to] = [boxes.indexOf(shiftKey && anchor ? anchor : target), boxes.indexOf(target)].sort((one, other) => one - other);
      boxes.slice(from, to + 1).forEach(box => { box.checked = target.checked; });
      anchor = target;
    }
    count();
  });

  // A form may have only so many fields, so the ids go as one.
  gallery.addEventListener('formdata', ({ formData }) => formData.set('ids', formData.getAll('ids').join()));
  [...sections.children].forEach(addSelectAll);
  count();
})();
