package org.commonplace.core.backup;

import jakarta.json.JsonNumber;
import jakarta.json.JsonString;
import jakarta.json.JsonValue;
import jakarta.json.spi.JsonProvider;
import java.math.BigDecimal;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Types;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.util.Base64;
import java.util.Locale;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;
import org.commonplace.core.text.ExternalNames;
import org.commonplace.core.text.Texts;

/** The column types that both databases support, and how a backup writes their values in JSON. */
enum ColumnType {
    INTEGER(Types.BIGINT, Long.class, Long::valueOf),
    DECIMAL(Types.NUMERIC, BigDecimal.class, BigDecimal::new),
    DOUBLE(Types.DOUBLE, Double.class, Double::valueOf),
    BOOLEAN(Types.BOOLEAN, Boolean.class, Boolean::valueOf),
    TEXT(Types.VARCHAR, String.class, text -> text),
    BYTES(Types.VARBINARY, byte[].class, text -> Base64.getDecoder().decode(text)),
    UUID(Types.OTHER, java.util.UUID.class, java.util.UUID::fromString),
    INSTANT(Types.TIMESTAMP_WITH_TIMEZONE, OffsetDateTime.class, OffsetDateTime::parse),
    TIMESTAMP(Types.TIMESTAMP, LocalDateTime.class, LocalDateTime::parse),
    DATE(Types.DATE, LocalDate.class, LocalDate::parse),
    TIME(Types.TIME, LocalTime.class, LocalTime::parse);

    /** The provider is cached, because {@code Json.createValue} would look it up on every call. */
    private static final JsonProvider JSON = JsonProvider.provider();

    private final int sqlType;
    private final Class<?> javaType;

    @SuppressWarnings("ImmutableEnumChecker") // None of these functions has state.
    private final Function<String, Object> parser;

    ColumnType(int sqlType, Class<?> javaType, Function<String, Object> parser) {
        this.sqlType = sqlType;
        this.javaType = javaType;
        this.parser = parser;
    }

    /** Finds a type by its name in {@code information_schema}. */
    static Optional<ColumnType> named(String name) {
        return Optional.ofNullable(
                switch (name.toLowerCase(Locale.ROOT)) {
                    case "smallint", "integer", "bigint" -> INTEGER;
                    case "numeric" -> DECIMAL;
                    case "real", "double precision" -> DOUBLE;
                    case "boolean" -> BOOLEAN;
                    case "character", "character varying", "text", "character large object" -> TEXT;
                    case "bytea", "binary varying" -> BYTES;
                    case "uuid" -> UUID;
                    case "timestamp with time zone" -> INSTANT;
                    case "timestamp", "timestamp without time zone" -> TIMESTAMP;
                    case "date" -> DATE;
                    case "time", "time without time zone" -> TIME;
                    default -> null;
                });
    }

    JsonValue read(ResultSet row, int column) throws SQLException {
        Object value = switch (this) {
            case INTEGER -> row.getLong(column);
            case DOUBLE -> row.getDouble(column);
            case TEXT -> row.getString(column);
            case BYTES -> row.getBytes(column);
            default -> row.getObject(column, javaType);
        };
        if (row.wasNull()) {
            return JsonValue.NULL;
        }
        return switch (this) {
            case INTEGER -> JSON.createValue((Long) value);
            case BOOLEAN -> (Boolean) value ? JsonValue.TRUE : JsonValue.FALSE;
            case BYTES -> JSON.createValue(Base64.getEncoder().encodeToString((byte[]) value));
            case INSTANT ->
                JSON.createValue(((OffsetDateTime) value).toInstant().toString());
            default -> JSON.createValue(value.toString());
        };
    }

    /** Throws {@link IllegalArgumentException} or {@link DateTimeException} for a value of another type. */
    void write(PreparedStatement insert, int column, JsonValue value) throws SQLException {
        if (value.equals(JsonValue.NULL)) {
            insert.setNull(column, sqlType);
            return;
        }
        String text = value instanceof JsonString string ? string.getString() : value.toString();
        boolean fits = switch (this) {
            case INTEGER -> value instanceof JsonNumber;
            case BOOLEAN -> value.equals(JsonValue.TRUE) || value.equals(JsonValue.FALSE);
            default -> value instanceof JsonString && Texts.isStorable(text);
        };
        if (!fits) {
            throw new IllegalArgumentException(
                    "value %d is not of the type %s".formatted(column, ExternalNames.of(this)));
        }
        insert.setObject(column, parser.apply(text));
    }
}
