package org.commonplace.core.search;

import com.ibm.icu.text.FilteredNormalizer2;
import com.ibm.icu.text.Normalizer2;
import com.ibm.icu.text.UnicodeSet;
import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.TokenFilter;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.Tokenizer;
import org.apache.lucene.analysis.cjk.CJKBigramFilter;
import org.apache.lucene.analysis.en.PorterStemFilter;
import org.apache.lucene.analysis.icu.ICUFoldingFilter;
import org.apache.lucene.analysis.icu.ICUNormalizer2Filter;
import org.apache.lucene.analysis.icu.segmentation.DefaultICUTokenizerConfig;
import org.apache.lucene.analysis.icu.segmentation.ICUTokenizer;
import org.apache.lucene.analysis.miscellaneous.LengthFilter;
import org.apache.lucene.analysis.tokenattributes.CharTermAttribute;

/**
 * Splits text into search terms, with case folding, accent folding and English stemming. Chinese, Japanese and Korean have no
 * reliable word breaks, so their terms are bigrams (pairs of adjacent characters). The terms are stored, so a change to this
 * analysis needs a migration that rebuilds the index.
 */
final class SearchTermAnalyzer {
    private static final int MAX_TERM_LENGTH = 200;
    private static final int BIGRAM_SCRIPTS =
            CJKBigramFilter.HAN | CJKBigramFilter.HIRAGANA | CJKBigramFilter.KATAKANA | CJKBigramFilter.HANGUL;

    /** These characters are replaced by spaces, so that "l'été", "snake_case" and "example.org" are split into words. */
    private static final Pattern JOINER = Pattern.compile("['’_.:]");

    /** 々 stands for the character before it, as in 佐々木, and folding would drop it. */
    private static final Pattern ITERATION_MARK = Pattern.compile("(\\p{IsHan})々");

    /** The marks on kana are not accents: が and か are different letters. */
    private static final Normalizer2 FOLDING = new FilteredNormalizer2(
            ICUFoldingFilter.NORMALIZER, new UnicodeSet("[^[:Hiragana:][:Katakana:]ー]").freeze());

    private SearchTermAnalyzer() {}

    /** Emits each word with its term. It emits single CJK characters as well as bigrams, so that a query of one character matches. */
    static void ofText(String text, BiConsumer<String, String> each) {
        analyse(text, true, each);
    }

    /** Returns the term of each word of a query. The words are folded, but not stemmed. */
    static Map<String, String> termsByWord(String query) {
        Map<String, String> terms = new LinkedHashMap<>();
        analyse(query, false, terms::put);
        return terms;
    }

    /** Does not use an {@link Analyzer}, because that would leave thread-local state in the server's threads. */
    private static void analyse(String text, boolean withUnigrams, BiConsumer<String, String> each) {
        Tokenizer words = new ICUTokenizer(new DefaultICUTokenizerConfig(false, true));
        String spelledOut = ITERATION_MARK.matcher(text).replaceAll("$1$1");
        words.setReader(new StringReader(JOINER.matcher(spelledOut).replaceAll(" ")));
        // Long words are dropped first, because normalizing takes quadratic time in a word's length.
        TokenStream folded =
                new ICUFoldingFilter(new ICUNormalizer2Filter(new LengthFilter(words, 1, MAX_TERM_LENGTH)), FOLDING);
        WordRecorder unstemmed = new WordRecorder(new CJKBigramFilter(folded, BIGRAM_SCRIPTS, withUnigrams));
        TokenStream stemmed = new PorterStemFilter(unstemmed);
        try (TokenStream terms = new LengthFilter(stemmed, 1, MAX_TERM_LENGTH)) {
            CharTermAttribute term = terms.addAttribute(CharTermAttribute.class);
            terms.reset();
            while (terms.incrementToken()) {
                each.accept(unstemmed.word, term.toString());
            }
            terms.end();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static final class WordRecorder extends TokenFilter {
        private final CharTermAttribute term = addAttribute(CharTermAttribute.class);
        private String word = "";

        WordRecorder(TokenStream input) {
            super(input);
        }

        @Override
        public boolean incrementToken() throws IOException {
            boolean found = input.incrementToken();
            word = term.toString();
            return found;
        }
    }
}
