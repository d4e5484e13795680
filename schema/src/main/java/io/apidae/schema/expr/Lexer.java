package io.apidae.schema.expr;

import io.apidae.schema.model.Text;
import io.apidae.schema.source.Place;
import io.apidae.schema.source.Typography;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Cuts an expression into tokens. */
final class Lexer {
    private static final Pattern TOKEN =
            Pattern.compile("(?<NUMBER>0[xXbB]\\w*|(?:[0-9][0-9_]*(?:\\.[0-9_]*)?|\\.[0-9]+)(?:[eE][+-]?[0-9]+)?\\w*)"
                    + "|(?<NAME>[\\p{L}_][\\p{L}\\p{N}_]*)"
                    + "|`(?<QUOTED>[^`]*+(?:``[^`]*+)*+)`"
                    + "|(?<LABEL>'[^']*+(?:''[^']*+)*+'|\"[^\"]*\")"
                    + "|(?<SYMBOL>\\*\\*|//|<<|>>|<=|>=|==|!=|&&|\\|\\||[-+*/%<>!~&|^?:.,()\\[\\]])");
    private static final Map<String, String> WORD_OPERATORS = Map.of("and", "&&", "or", "||", "not", "!");

    enum Kind {
        NUMBER,
        NAME,
        QUOTED,
        LABEL,
        SYMBOL,
        END
    }

    record Token(Kind kind, String text, Place place) {
        boolean is(String symbol) {
            return kind == Kind.SYMBOL && text.equals(symbol);
        }
    }

    private Lexer() {}

    static List<Token> tokens(Text source) {
        String text = source.text();
        Matcher match = TOKEN.matcher(text);
        List<Token> tokens = new ArrayList<>();
        int at = 0;
        while (at < text.length()) {
            Place place = source.place().plusColumns(at);
            char next = text.charAt(at);
            if (Character.isWhitespace(next) || Character.isSpaceChar(next)) {
                at++;
            } else if (match.region(at, text.length()).lookingAt()) {
                tokens.add(token(match, place));
                at = match.end();
            } else {
                throw new ExpressionException(place, stray(next));
            }
        }
        tokens.add(new Token(Kind.END, "", source.place().plusColumns(at)));
        return tokens;
    }

    private static Token token(Matcher match, Place place) {
        String text = match.group();
        if (WORD_OPERATORS.containsKey(text)) {
            return new Token(Kind.SYMBOL, WORD_OPERATORS.get(text), place);
        }
        Kind kind = Arrays.stream(Kind.values())
                .filter(each -> match.group(each.name()) != null)
                .findFirst()
                .orElseThrow();
        if (kind == Kind.QUOTED || kind == Kind.LABEL) {
            String quote = text.substring(0, 1);
            text = text.substring(1, text.length() - 1).replace(quote + quote, quote);
        }
        return new Token(kind, text, place);
    }

    private static String stray(char character) {
        return switch (character) {
            case '=' -> "'=' is no operator; to compare, write '=='";
            case '\'', '"', '`' -> "this quote is never closed";
            default -> {
                String hint = Typography.hint(String.valueOf(character));
                yield "unexpected '" + character + "' in an expression"
                        + (hint.isEmpty() ? "; put a name that holds it in `backquotes`" : hint);
            }
        };
    }
}
