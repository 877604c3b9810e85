-- Mail and push messages have no request to take a language from, so the browser's is stored at each sign-in.
alter table users add column browser_language varchar;
