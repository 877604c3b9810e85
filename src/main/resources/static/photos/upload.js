// Queues selected, dropped or pasted pictures, each with its own title and alt text, and uploads them one at a time with a progress bar.
(() => {
  const form = document.querySelector('form.upload');
  const { file: input, tags, visibility, album_id: album, new_album: newAlbum } = form.elements;
  const list = form.querySelector('.queue');
  const button = form.querySelector('.actions button');
  const status = form.querySelector('.actions [role="status"]');
  const waiting = new Map();
  let drawing = Promise.resolve();
  let added = 0;

  document.getElementById('caption').hidden = true;

  const label = button.textContent;
  const count = () => { button.textContent = waiting.size > 1 ? form.dataset.textUploadMany.replace('{count}', waiting.size) : label; };

  async function draw(canvas, file) {
    const image = await createImageBitmap(file, { resizeWidth: 2 * canvas.width, resizeQuality: 'medium' });
    const side = Math.min(image.width, image.height);
    canvas.getContext('2d')
      .drawImage(image, (image.width - side) / 2, (image.height - side) / 2, side, side, 0, 0, canvas.width, canvas.height);
    image.close();
  }

  uploads.gather(input, files => {
    for (const file of files) {
      const row = form.querySelector('template').content.firstElementChild.cloneNode(true);
      row.querySelector('.name').textContent = file.name;
      row.querySelector('button').addEventListener('click', () => {
        waiting.delete(row);
        row.remove();
        count();
      });
      // Previews are drawn one at a time to save memory on phones. Errors are ignored: the site may accept a format that the browser cannot draw.
      drawing = drawing.then(() => draw(row.querySelector('canvas'), file)).catch(() => {});
      waiting.set(row, file);
      list.append(row);
    }
    count();
  });

  async function send(row, file) {
    if (file.size > form.dataset.bytes) throw new Error(form.dataset.textTooLarge);
    const fields = { title: row.querySelector('.title').value, alt: row.querySelector('.alt').value };
    [tags, visibility, album, newAlbum].forEach(field => { fields[field.name] = field.value; });
    fields.group_ids = new FormData(form).getAll('group_ids').join();
    const bar = row.querySelector('progress');
    // When the whole file has been sent, the bar becomes indeterminate while the server processes it.
    const page = await uploads.send(form.dataset.one, form, { ...fields, file },
      done => done < 1 ? bar.setAttribute('value', done) : bar.removeAttribute('value'));
    const link = page.querySelector('a');
    if (newAlbum.value.trim() && link.dataset.album) {
      album.add(new Option(newAlbum.value, link.dataset.album, false, true));
      newAlbum.value = '';
    }
    row.querySelectorAll('input, button').forEach(control => control.remove());
    row.querySelector('.name').after(link);
    return link;
  }

  form.addEventListener('submit', async event => {
    event.preventDefault();
    button.disabled = true;
    let last;
    for (const [row, file] of waiting) {
      const [bar, error] = [row.querySelector('progress'), row.querySelector('.error')];
      status.textContent = form.dataset.textUploading.replace('{file}', () => file.name);
      error.textContent = '';
      bar.hidden = false;
      row.scrollIntoView({ block: 'nearest' });
      try {
        last = await send(row, file);
        waiting.delete(row);
        added++;
      } catch (refusal) {
        error.textContent = refusal.message;
      }
      bar.hidden = true;
    }
    button.disabled = false;
    count();
    if (waiting.size > 0) {
      status.textContent = form.dataset.textFailed.replace('{added}', added).replace('{failed}', waiting.size);
    } else if (last) {
      location.assign(last.dataset.albumUrl ?? (added === 1 ? last.href : form.dataset.stream));
    } else {
      status.textContent = form.dataset.textEmpty;
    }
  });

  // Photos usually have the same audience as their album. Choosing an album only narrows the audience, because the field may be off the screen.
  const width = { private: 0, groups: 1, followers: 1, unlisted: 2, members: 2, public: 3 };
  album.addEventListener('change', () => {
    const { visibility: wanted, groups } = album.selectedOptions[0].dataset;
    if (!(width[wanted] < width[visibility.value])) return;
    visibility.value = [...visibility.options].some(option => option.value === wanted) ? wanted : 'private';
    form.querySelectorAll('[name="group_ids"]').forEach(box => { box.checked = groups.split(',').includes(box.value); });
  });
  addEventListener('beforeunload', event => { if (waiting.size > 0) event.preventDefault(); });
})();
