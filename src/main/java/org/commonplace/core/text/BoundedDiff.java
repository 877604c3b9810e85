package org.commonplace.core.text;

import com.github.difflib.DiffUtils;
import com.github.difflib.algorithm.DiffAlgorithmListener;
import com.github.difflib.patch.Patch;
import java.util.List;
import java.util.Optional;

/** Compares two sequences, unless they differ so much that it would be slow. */
public final class BoundedDiff {
    /** The time for a diff grows with this limit, and its memory with the square of it. */
    private static final int MAX_EDITS = 1_500;

    private BoundedDiff() {}

    public static Optional<Patch<String>> of(List<String> from, List<String> to) {
        try {
            return Optional.of(DiffUtils.diff(from, to, new EditLimit()));
        } catch (TooManyEditsException tooManyEdits) {
            return Optional.empty();
        }
    }

    private static final class TooManyEditsException extends RuntimeException {}

    private static final class EditLimit implements DiffAlgorithmListener {
        @Override
        public void diffStart() {}

        @Override
        public void diffStep(int edits, int max) {
            if (edits > MAX_EDITS) {
                throw new TooManyEditsException();
            }
        }

        @Override
        public void diffEnd() {}
    }
}
