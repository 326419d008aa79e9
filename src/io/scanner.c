#include "io/scanner.h"

#include <inttypes.h>
#include <locale.h>
#include <stdarg.h>
#include <stdio.h>
#include <strings.h>

#include "io/text.h"

enum { MAX_DIGITS = 18, MAX_SHOWN = 40, MAX_NUMBER_LENGTH = 100 };

/* Where `place` is: "line 12" or "byte 3400". The end of a file is on its last line. */
static long position(const Scanner *scanner, const char *place)
{
    if (scanner->binary)
        return place - scanner->start;
    long line = 1;
    for (const char *at = scanner->start; at < LESSER(place, scanner->end - 1); at++)
        line += *at == '\n';
    return line;
}

void scan_message(const Scanner *scanner, const char *format, ...)
{
    char text[MESSAGE_SIZE];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(text, sizeof text, format, arguments);
    va_end(arguments);
    set_message(scanner->context, "%s:%s%ld: %s", scanner->name, scanner->binary ? " byte " : "",
                position(scanner, scanner->at), text);
}

static bool is_digit(char c)
{
    return c >= '0' && c <= '9';
}

static bool has_decimal_comma(Word word)
{
    for (size_t i = 1; i + 1 < word.length; i++)
        if (word.text[i] == ',' && is_digit(word.text[i - 1]) && is_digit(word.text[i + 1]))
            return true;
    return false;
}

/* The line on which a word stands. */
static Word line_around(const Scanner *scanner, Word word)
{
    Scanner line = *scanner;
    for (line.at = word.text; line.at > line.start && line.at[-1] != '\n';)
        line.at--;
    return scan_rest_of_line(&line);
}

void scan_explain(const Scanner *scanner, Word found, const char *expected)
{
    if (found.text + found.length == scanner->end) {
        scan_message(scanner, "the file ends where %s is expected; it is truncated", expected);
        return;
    }
    bool comma = !scanner->binary && has_decimal_comma(line_around(scanner, found));
    scan_message(scanner, "expected %s, but found \"%s\"%s", expected, word_shown(found).text,
                 comma ? "; if the numbers have a decimal comma, write them with a point" : "");
}

static bool is_blank(char c)
{
    return c == ' ' || (c >= '\t' && c <= '\r');
}

static bool is_aster_mark(const Scanner *scanner, char c)
{
    return scanner->aster_syntax && (c == ',' || c == '%' || c == '=');
}

static const char *line_end(const Scanner *scanner, const char *at)
{
    const char *end = memchr(at, '\n', (size_t)(scanner->end - at));
    return end ? end : scanner->end;
}

/* The start of the next word, or the end of the line if that comes first. */
static const char *skip_in_line(const Scanner *scanner, const char *at)
{
    for (; at < scanner->end && *at != '\n'; at++) {
        if (scanner->aster_syntax && *at == '%')
            return line_end(scanner, at);
        if (!is_blank(*at) && !(scanner->aster_syntax && *at == ','))
            break;
    }
    return at;
}

Word scan_peek(const Scanner *scanner)
{
    const char *start = skip_in_line(scanner, scanner->at);
    while (start < scanner->end && *start == '\n')
        start = skip_in_line(scanner, start + 1);
    const char *stop = start;
    while (stop < scanner->end && !is_blank(*stop) && !is_aster_mark(scanner, *stop))
        stop++;
    bool equals_sign = stop == start && stop < scanner->end;
    return (Word){start, (size_t)(stop - start) + equals_sign};
}

Word scan_word(Scanner *scanner)
{
    Word word = scan_peek(scanner);
    scanner->at = word.text + word.length;
    return word;
}

Word scan_rest_of_line(Scanner *scanner)
{
    const char *start = scanner->at, *stop = line_end(scanner, start);
    scanner->at = stop < scanner->end ? stop + 1 : stop;
    while (start < stop && is_blank(*start))
        start++;
    while (stop > start && is_blank(stop[-1]))
        stop--;
    return (Word){start, (size_t)(stop - start)};
}

bool scan_at_line_end(const Scanner *scanner)
{
    const char *at = skip_in_line(scanner, scanner->at);
    return at == scanner->end || *at == '\n';
}

Status scan_end_record(Scanner *scanner)
{
    if (scan_at_line_end(scanner))
        return STATUS_OK;
    return SCAN_ERROR(scanner,
                      "expected the end of the line, but found \"%s\"; this record or the one "
                      "before it has the wrong number of values",
                      word_shown(scan_peek(scanner)).text);
}

Status scan_keyword(Scanner *scanner, const char *keyword)
{
    Word word = scan_word(scanner);
    return word_is(word, keyword) ? STATUS_OK : SCAN_UNEXPECTED(scanner, word, keyword);
}

Status scan_integer(Scanner *scanner, const char *what, int64_t *value)
{
    Word word = scan_word(scanner);
    size_t first = word.length > 0 && (word.text[0] == '-' || word.text[0] == '+'), at = first;
    int64_t magnitude = 0;
    for (; at < word.length && at - first < MAX_DIGITS && is_digit(word.text[at]); at++)
        magnitude = 10 * magnitude + (word.text[at] - '0');
    if (at == first || at < word.length)
        return SCAN_UNEXPECTED(scanner, word, what);
    *value = word.text[0] == '-' ? -magnitude : magnitude;
    return STATUS_OK;
}

static bool parse_real(Word word, double *value)
{
    char text[MAX_NUMBER_LENGTH + 1], *stop;
    if (word.length == 0 || word.length > MAX_NUMBER_LENGTH)
        return false;
    for (size_t i = 0; i < word.length; i++) {
        char c = word.text[i];
        bool exponent = c == 'e' || c == 'E' || c == 'd' || c == 'D';
        if (!is_digit(c) && !exponent && c != '.' && c != '-' && c != '+')
            return false;
        text[i] = (char)(exponent ? 'e' : c);
    }
    text[word.length] = '\0';
    /* A program that embeds the library may have set a locale with a decimal comma. */
    locale_t plain = newlocale(LC_ALL_MASK, "C", (locale_t)0);
    if (!plain)
        return false;
    *value = strtod_l(text, &stop, plain);
    freelocale(plain);
    return *stop == '\0' && isfinite(*value);
}

Status scan_real(Scanner *scanner, const char *what, double *value)
{
    Word word = scan_word(scanner);
    return parse_real(word, value) ? STATUS_OK : SCAN_UNEXPECTED(scanner, word, what);
}

Status scan_check_count(const Scanner *scanner, int64_t count, size_t least_bytes,
                        const char *things)
{
    if (count < 0 || count >= INT32_MAX)
        return SCAN_ERROR(scanner, "%" PRId64 " %s are announced, but the limit is 0 to %d", count,
                          things, INT32_MAX - 1);
    if ((size_t)count > (size_t)(scanner->end - scanner->at) / least_bytes)
        return SCAN_ERROR(scanner,
                          "%" PRId64 " %s are announced, but the file ends at %s %ld; it is "
                          "truncated or damaged",
                          count, things, scanner->binary ? "byte" : "line",
                          position(scanner, scanner->end));
    return STATUS_OK;
}

bool word_is(Word word, const char *text)
{
    return word.length == strlen(text) && strncasecmp(word.text, text, word.length) == 0;
}

Name word_shown(Word word)
{
    Name shown;
    text_decode_name(word.text, LESSER(word.length, NAME_SIZE), shown.text, MAX_SHOWN);
    for (char *at = shown.text; *at; at++)
        if ((unsigned char)*at < ' ')
            *at = '?';
    return shown;
}
