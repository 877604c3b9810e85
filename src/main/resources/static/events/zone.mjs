// A member who has no time zone starts with the browser's.
export default select => {
  const own = Intl.DateTimeFormat().resolvedOptions().timeZone;
  if (select.value === 'UTC' && [...select.options].some(option => option.value === own)) select.value = own;
};
