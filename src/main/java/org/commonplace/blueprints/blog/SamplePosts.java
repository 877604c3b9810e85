package org.commonplace.blueprints.blog;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Clock;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import org.commonplace.blueprints.blog.model.PostChange;
import org.commonplace.blueprints.blog.model.PostService;
import org.commonplace.core.account.User;
import org.commonplace.core.entry.Entry;
import org.commonplace.web.entry.Samples;

@BlogBinding
@ApplicationScoped
public class SamplePosts implements Samples {
    @Inject
    PostService postService;

    @Inject
    Clock clock;

    @Override
    public Map<Entry, String> add(Cast cast) {
        return Map.of(
                post(cast.walker(), 6, "A ridge walk for a short day", "walks", """
                        The light goes by four, so this one is short: up through the beeches, along the ridge, and down to the ford.

                        | Stretch | Distance | Climb |
                        | --- | ---: | ---: |
                        | Car park to the beeches | 2 km | 120 m |
                        | The ridge | 4 km | 60 m |
                        | Down to the ford | 3 km | none |

                        ## What to bring

                        - [x] A flask
                        - [x] Dry socks, for after the ford
                        - [ ] Whatever @sample_cook has baked
                        """),
                "Count me in. Is the ford passable after rain?",
                post(cast.cook(), 3, "What a year of Sunday loaves taught me", "baking", """
                        Fifty loaves, and about forty of them worth eating. Three things mattered more than the flour did.

                        1. **Weigh the water.** A cup is never the same twice.
                        2. **Wait longer than seems right.** A cold night in the fridge does most of the work.
                        3. **Bake it darker.** The flavour is in the crust.

                        > The dough is ready when it is ready, and not when the clock says so.
                        """),
                "",
                post(cast.coder(), 0, "Welcome: everything here is a sample", "welcome", """
                        The three members and all that they wrote are samples, here to show what the site can do.

                        - Sign in, press **New**, and choose who may read what you write.
                        - Search finds posts, notes, photos, recipes and code together. Try *oats*.
                        - Open a recipe and change its servings. The three share a meal plan and a shopping list.
                        - Say whether you are coming to the Saturday walk, or add a photo to the album.
                        - Delete something, and fetch it back from the bin.

                        When you have seen enough, this takes the samples out again:

                        ```sh
                        commonplace demo --remove
                        ```
                        """),
                "Comments look like this, and take **Markdown** too.");
    }

    private Entry post(User author, int daysAgo, String title, String topic, String content) {
        return postService
                .create(
                        author,
                        new PostChange(
                                Optional.of(title),
                                Optional.of(content),
                                Samples.tagged(topic),
                                Optional.empty(),
                                Optional.empty(),
                                Optional.empty(),
                                clock.instant().minus(Duration.ofDays(daysAgo))))
                .entry();
    }
}
