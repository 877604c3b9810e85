// Shows in the audience field what choosing an album means: a photo in it is for no more readers than the album is.
(() => {
  const form = document.querySelector('form.upload');
  const { visibility, album_id: album, new_album: newAlbum } = form.elements;
  const width = { private: 0, groups: 1, followers: 1, unlisted: 2, members: 2, public: 3 };

  // The form for adding to one album has no choice of album.
  if (!newAlbum) return;
  album.addEventListener('change', () => {
    if (album.value) newAlbum.value = newAlbum.defaultValue = '';
    const { visibility: wanted, groups } = album.selectedOptions[0].dataset;
    if (!(width[wanted] <= width[visibility.value])) return;
    visibility.value = [...visibility.options].some(option => option.value === wanted) ? wanted : 'private';
    form.querySelectorAll('[name="group_ids"]').forEach(box => { box.checked = groups.split(',').includes(box.value); });
  });
})();
