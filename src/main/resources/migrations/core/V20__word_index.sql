-- With every column in the index, a search for the beginning of a word reads no rows of the table.
drop index search_terms_by_word;
create index search_terms_by_word on search_terms (word, weight, entry_id, term);
