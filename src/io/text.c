#include "io/text.h"

#include "io/input.h"

typedef unsigned char Byte;

/* The characters that Windows-1252 has in place of Latin-1's controls 0x80 to 0x9F. */
static const uint16_t WINDOWS_1252[32] = {
    0x20AC, 0x81,   0x201A, 0x192,  0x201E, 0x2026, 0x2020, 0x2021, 0x2C6,  0x2030, 0x160,
    0x2039, 0x152,  0x8D,   0x17D,  0x8F,   0x90,   0x2018, 0x2019, 0x201C, 0x201D, 0x2022,
    0x2013, 0x2014, 0x2DC,  0x2122, 0x161,  0x203A, 0x153,  0x9D,   0x17E,  0x178};

enum { BYTE_ORDER_MARK = 0xFEFF, LAST_CHARACTER = 0x10FFFF, DOS_END_OF_FILE = 0x1A };

static bool is_surrogate(uint32_t code)
{
    return code >= 0xD800 && code <= 0xDFFF;
}

static char *put_character(char *out, uint32_t code)
{
    static const Byte LEADS[] = {0, 0xC0, 0xE0, 0xF0};
    int more = (code >= 0x80) + (code >= 0x800) + (code >= 0x10000);
    *out++ = (char)(LEADS[more] | code >> (6 * more));
    while (more-- > 0)
        *out++ = (char)(0x80 | (code >> (6 * more) & 0x3F));
    return out;
}

static bool is_utf8(const Byte *at, const Byte *end)
{
    static const uint32_t LEAST[] = {0, 0x80, 0x800, 0x10000};
    while (at < end) {
        uint32_t code = *at++;
        if (code < 0x80)
            continue;
        int more = (code >= 0xC0) + (code >= 0xE0) + (code >= 0xF0);
        if (more == 0 || code >= 0xF8 || end - at < more)
            return false;
        code &= 0x3Fu >> more;
        for (int i = 0; i < more; i++) {
            if ((*at & 0xC0) != 0x80)
                return false;
            code = code << 6 | (*at++ & 0x3F);
        }
        if (code < LEAST[more] || code > LAST_CHARACTER || is_surrogate(code))
            return false;
    }
    return true;
}

static char *put_line(char *out, const Byte *at, const Byte *end)
{
    if (is_utf8(at, end))
        return mempcpy(out, at, (size_t)(end - at));
    for (; at < end; at++)
        out = put_character(out, *at >= 0x80 && *at < 0xA0 ? WINDOWS_1252[*at - 0x80] : *at);
    return out;
}

static Status decode_narrow(Context *context, const Byte *at, size_t size, char **text,
                            size_t *length)
{
    if (size >= 3 && memcmp(at, "\xEF\xBB\xBF", 3) == 0) {
        at += 3;
        size -= 3;
    }
    size_t accented = 0;
    for (size_t i = 0; i < size; i++)
        accented += at[i] >> 7;
    ALLOC(context, *text, size + (TEXT_GROWTH - 1) * accented + 1);
    char *out = *text;
    for (const Byte *end = at + size, *stop; at < end; at = stop) {
        stop = accented ? memchr(at, '\n', (size_t)(end - at)) : NULL;
        stop = stop ? stop + 1 : end;
        out = put_line(out, at, stop);
    }
    *length = (size_t)(out - *text);
    return STATUS_OK;
}

typedef struct {
    size_t width; /* of a code unit, in bytes */
    bool big_endian;
} Encoding;

static uint32_t code_unit(const Byte *at, Encoding encoding)
{
    uint32_t unit = 0;
    for (size_t i = 0; i < encoding.width; i++)
        unit = unit << 8 | at[encoding.big_endian ? i : encoding.width - 1 - i];
    return unit;
}

static Encoding detect_encoding(const Byte *bytes, size_t size)
{
    static const Encoding WIDE[] = {{4, false}, {4, true}, {2, false}, {2, true}};
    for (int i = 0; i < COUNT_OF(WIDE); i++) {
        uint32_t first = size >= WIDE[i].width ? code_unit(bytes, WIDE[i]) : 0;
        if (first == BYTE_ORDER_MARK || (first >= '\t' && first <= '~'))
            return WIDE[i];
    }
    return (Encoding){1, false};
}

/* A unit that is no character becomes a null, which is refused with its line. */
static Status decode_wide(Context *context, const Byte *bytes, size_t size, Encoding encoding,
                          char **text, size_t *length)
{
    size_t width = encoding.width;
    ALLOC(context, *text, size / 2 * TEXT_GROWTH + 2);
    char *out = *text;
    size_t at = code_unit(bytes, encoding) == BYTE_ORDER_MARK ? width : 0;
    for (; at < size; at += width) {
        uint32_t code = at + width <= size ? code_unit(bytes + at, encoding) : 0;
        uint32_t next = at + 2 * width <= size ? code_unit(bytes + at + width, encoding) : 0;
        if (code >> 10 == 0xD800 >> 10 && next >> 10 == 0xDC00 >> 10) {
            code = 0x10000 + ((code & 0x3FF) << 10 | (next & 0x3FF));
            at += width;
        }
        out = put_character(out, code > LAST_CHARACTER || is_surrogate(code) ? 0 : code);
    }
    *length = (size_t)(out - *text);
    return STATUS_OK;
}

/* CR LF and a lone CR become LF. Returns the new length. */
static size_t unify_line_ends(char *text, size_t length)
{
    char *out = memchr(text, '\r', length);
    if (!out)
        return length;
    for (const char *at = out; at < text + length; at++) {
        if (at[0] != '\r')
            *out++ = *at;
        else if (at[1] != '\n')
            *out++ = '\n';
    }
    return (size_t)(out - text);
}

Status text_decode(Context *context, const char *name, const char *bytes, size_t size, char **text,
                   size_t *length)
{
    AUTO char *decoded = NULL;
    size_t used = 0;
    Encoding encoding = detect_encoding((const Byte *)bytes, size);
    TRY(encoding.width == 1
            ? decode_narrow(context, (const Byte *)bytes, size, &decoded, &used)
            : decode_wide(context, (const Byte *)bytes, size, encoding, &decoded, &used));
    used = unify_line_ends(decoded, used);
    if (used > 0 && decoded[used - 1] == DOS_END_OF_FILE)
        used--;
    decoded[used] = '\0';
    if (strlen(decoded) < used) {
        long line = 1;
        for (const char *at = decoded; *at; at++)
            line += *at == '\n';
        return BAD_INPUT(context, "%s:%ld: this is not text; the file is binary or damaged", name,
                         line);
    }
    if (length)
        *length = used;
    *text = TAKE(decoded);
    return STATUS_OK;
}

Status text_read(Context *context, const char *path, char **text, size_t *length)
{
    OWNED(Input) input = NULL;
    TRY(input_open(context, path, &input));
    return text_decode(context, path, input->bytes, input->size, text, length);
}

void text_decode_name(const char *bytes, size_t size, char *name, size_t capacity)
{
    const Byte *at = (const Byte *)bytes, *end = at + strnlen(bytes, size);
    while (end > at && end[-1] == ' ')
        end--;
    bool valid = is_utf8(at, end);
    char *out = name;
    for (const Byte *next; at < end; at = next) {
        for (next = at + 1; valid && next < end && (*next & 0xC0) == 0x80;)
            next++;
        char character[4];
        size_t used = (size_t)(put_line(character, at, next) - character);
        if ((size_t)(out - name) + used >= capacity)
            break;
        out = mempcpy(out, character, used);
    }
    *out = '\0';
}
