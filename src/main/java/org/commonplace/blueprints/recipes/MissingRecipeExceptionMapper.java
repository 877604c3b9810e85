package org.commonplace.blueprints.recipes;

import static org.commonplace.core.i18n.Message.msg;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.core.Response;
import java.util.Map;
import org.commonplace.core.Refusal;
import org.commonplace.core.i18n.Message;
import org.commonplace.kit.Exchange;
import org.commonplace.kit.Link;
import org.commonplace.kit.Links;
import org.commonplace.web.Failure;
import org.commonplace.web.RequestLanguage;
import org.commonplace.web.kind.MissingEntryMapper;
import org.commonplace.web.page.ErrorPageRenderer;

@RecipesBinding
@ApplicationScoped
public class MissingRecipeExceptionMapper extends MissingEntryMapper {
    @Inject
    Exchange exchange;

    @Inject
    ErrorPageRenderer pages;

    @Inject
    RequestLanguage texts;

    @Inject
    Links addresses;

    public MissingRecipeExceptionMapper() {
        super(
                msg("Recipe not found"),
                msg(
                        "It may have been deleted, or may be for other readers. A copy that you saved is still among the recipes."),
                msg("See all recipes"));
    }

    /** On the pages of lists and meals, it is not a recipe that is missing. */
    @Override
    public Response toResponse(Refusal.Missing missing) {
        if (isIn(ShoppingListController.class)) {
            return page(missing, msg("See your shopping lists"), addresses.to(".shoppingLists"));
        }
        return isIn(MealPlanController.class)
                ? page(missing, msg("See the meal plan"), addresses.to(".mealPlan"))
                : super.toResponse(missing);
    }

    private boolean isIn(Class<?> controller) {
        return exchange.route().filter(route -> route.resource() == controller).isPresent();
    }

    private Response page(Refusal.Missing missing, Message label, Link link) {
        ErrorPageRenderer.Advice advice = new ErrorPageRenderer.Advice(
                texts.translate(msg("It may have been removed, or may belong to a group that you are not in.")),
                texts.translate(label),
                link);
        return pages.render(
                Failure.of(missing, texts::translate),
                Map.of("heading", texts.translate(msg("Not found")), "advice", advice));
    }
}
