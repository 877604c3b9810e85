package org.commonplace.core.search;

import com.ibm.icu.text.FilteredNormalizer2;
import com.ibm.icu.text.Normalizer2;
import com.ibm.icu.text.UnicodeSet;
import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.apache.lucene.analysis.Analyzer;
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
 * Turns text into search terms: without case, accents or English endings. Chinese, Japanese and Korean have no reliable
 * word breaks, so their terms are pairs of neighbouring characters. The terms are stored: changing how they are made
 * needs a migration that makes them again.
 */
final class Terms {
    private static final int LONGEST = 200;
    private static final int PAIRED =
            CJKBigramFilter.HAN | CJKBigramFilter.HIRAGANA | CJKBigramFilter.KATAKANA | CJKBigramFilter.HANGUL;

    /** What would otherwise hold "l'été", "snake_case" or "example.org" together as one word. */
    private static final Pattern JOINER = Pattern.compile("['’_.:]");

    /** 々 stands for the character before it, as in 佐々木, and folding would drop it. */
    private static final Pattern REPEATED = Pattern.compile("(\\p{IsHan})々");

    /** The marks on kana are not accents: が and か are different letters. */
    private static final Normalizer2 FOLDING = new FilteredNormalizer2(
            ICUFoldingFilter.NORMALIZER, new UnicodeSet("[^[:Hiragana:][:Katakana:]ー]").freeze());

    private Terms() {}

    /** Gives single characters beside the pairs, so that a query of one character finds them. */
    static void ofText(String text, Consumer<String> each) {
        analyse(text, true, each);
    }

    static Set<String> ofQuery(String query) {
        Set<String> terms = new LinkedHashSet<>();
        analyse(query, false, terms::add);
        return terms;
    }

    /** Not through an {@link Analyzer}, which would leave its parts behind in the server's threads. */
    private static void analyse(String text, boolean singles, Consumer<String> each) {
        Tokenizer words = new ICUTokenizer(new DefaultICUTokenizerConfig(false, true));
        String spelledOut = REPEATED.matcher(text).replaceAll("$1$1");
        words.setReader(new StringReader(JOINER.matcher(spelledOut).replaceAll(" ")));
        // Bounded first, because normalising takes time that grows with the square of a word's length.
        TokenStream folded =
                new ICUFoldingFilter(new ICUNormalizer2Filter(new LengthFilter(words, 1, LONGEST)), FOLDING);
        TokenStream stemmed = new PorterStemFilter(new CJKBigramFilter(folded, PAIRED, singles));
        try (TokenStream terms = new LengthFilter(stemmed, 1, LONGEST)) {
            CharTermAttribute term = terms.addAttribute(CharTermAttribute.class);
            terms.reset();
            while (terms.incrementToken()) {
                each.accept(term.toString());
            }
            terms.end();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
