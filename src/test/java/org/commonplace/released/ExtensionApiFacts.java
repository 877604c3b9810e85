package org.commonplace.released;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.commonplace.annotation.ExtensionApi;
import org.commonplace.annotation.Internal;

/** Lists what a compiled extension can rely on, one fact a line, so that an incompatible change removes a line. */
public final class ExtensionApiFacts {
    private static final Pattern OWN_TYPE = Pattern.compile("org\\.commonplace(\\.[\\w$]+)+");

    private ExtensionApiFacts() {}

    /** The types that are marked as extension API, with their nested types. */
    static List<Class<?>> markedTypes() {
        return new ClassFileImporter()
                .withImportOption(new ImportOption.DoNotIncludeTests()).importPackages("org.commonplace").stream()
                        .<Class<?>>map(JavaClass::reflect)
                        .filter(ExtensionApiFacts::isMarked)
                        .toList();
    }

    public static boolean isMarked(Class<?> type) {
        return isVisible(type, type.getModifiers())
                && (type.isMemberClass()
                        ? isMarked(type.getEnclosingClass())
                        : type.isAnnotationPresent(ExtensionApi.class)
                                || type.getPackage().isAnnotationPresent(ExtensionApi.class));
    }

    /** The names of Commonplace's own types in the signatures of a type. */
    static Stream<String> typesUsedBy(Class<?> type) {
        return signatures(type)
                .flatMap(fact -> OWN_TYPE.matcher(fact.replaceFirst("\\.\\w+(\\(|$)", " "))
                        .results())
                .map(MatchResult::group);
    }

    static Stream<String> of(Class<?> type) {
        // A new abstract method would break the subclasses that exist.
        Stream<String> required = Stream.of(type.getMethods(), type.getDeclaredMethods())
                .flatMap(Stream::of)
                .filter(method -> Modifier.isAbstract(method.getModifiers()) && method.getDefaultValue() == null)
                .filter(method -> method.getDeclaringClass() != Annotation.class)
                .map(method -> method.getName() + "/" + method.getParameterCount())
                .distinct()
                .sorted();
        String kind = type.toGenericString().replace("sealed ", "");
        return Stream.concat(Stream.of(kind + " requires " + required.toList()), signatures(type))
                .map(fact -> fact.replaceAll("^public |\\b(org\\.commonplace|java\\.lang|java\\.util)\\.", ""));
    }

    private static Stream<String> signatures(Class<?> type) {
        return Stream.of(
                        Stream.concat(
                                        Stream.ofNullable(type.getGenericSuperclass()),
                                        Stream.of(type.getGenericInterfaces()))
                                .filter(parent -> !parent.getTypeName().startsWith("java.lang."))
                                .map(parent -> type.getName() + " is a " + parent.getTypeName() + " "),
                        visible(type.getDeclaredFields()).map(Field::toGenericString),
                        visible(type.getDeclaredConstructors())
                                .map(made -> made.toGenericString().replaceFirst("\\(", ".new(")),
                        visible(type.getDeclaredMethods())
                                .filter(method -> !method.getName().matches("equals|hashCode|toString"))
                                .map(Method::toGenericString))
                .flatMap(facts -> facts)
                .map(fact -> fact.replace("synchronized ", ""));
    }

    private static <M extends Member & AnnotatedElement> Stream<M> visible(M[] members) {
        return Stream.of(members).filter(member -> !member.isSynthetic() && isVisible(member, member.getModifiers()));
    }

    private static boolean isVisible(AnnotatedElement element, int modifiers) {
        return (Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers))
                && !element.isAnnotationPresent(Internal.class);
    }
}
