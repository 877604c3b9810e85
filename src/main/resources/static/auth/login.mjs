// Applies the box "Stay signed in" to the other ways of signing in too.
export default function (box) {
  function apply() {
    const field = document.querySelector('form.passkey [name="remember"]');
    if (field) field.value = box.checked ? 'on' : '';
    const link = document.getElementById('single-sign-on');
    if (link) {
      const url = new URL(link.href);
      url.searchParams.set('remember', box.checked);
      link.href = url;
    }
  }
  box.addEventListener('change', apply);
  apply();
}
