/* Words and numbers of an untrusted file. Nothing is read past its end, and a failure names the
 * file and the line, or the byte in a binary file. */
#pragma once

#include "mesh/mesh.h"

typedef struct {
    Context *context;
    const char *name; /* of the file */
    const char *start, *at, *end;
    bool aster_syntax; /* commas separate, % starts a comment, and = is a word */
    bool binary;
} Scanner;

/* Empty at the end of the file. */
typedef struct {
    const char *text;
    size_t length;
} Word;

#define SCAN_ERROR(scanner, ...) (scan_message(scanner, __VA_ARGS__), STATUS_BAD_INPUT)
void scan_message(const Scanner *scanner, const char *format, ...) PRINTF_LIKE(2, 3);

/* The failure to find `expected`, such as "a node number", where `found` stands. */
#define SCAN_UNEXPECTED(scanner, found, expected) \
    (scan_explain(scanner, found, expected), STATUS_BAD_INPUT)
void scan_explain(const Scanner *scanner, Word found, const char *expected);

/* The next word, on this line or a later one. */
Word scan_word(Scanner *scanner);
Word scan_peek(const Scanner *scanner);

/* What is left of this line, without the blanks around it; moves to the start of the next. */
Word scan_rest_of_line(Scanner *scanner);

bool scan_at_line_end(const Scanner *scanner);

/* Fails if this line holds another word, which would mean that its record was misread. */
MUST_CHECK Status scan_end_record(Scanner *scanner);

MUST_CHECK Status scan_keyword(Scanner *scanner, const char *keyword);
MUST_CHECK Status scan_integer(Scanner *scanner, const char *what, int64_t *value);

/* A finite number, in C's notation or Fortran's. */
MUST_CHECK Status scan_real(Scanner *scanner, const char *what, double *value);

/* Refuses a count of things, each of `least_bytes` or more, that the rest of the file cannot hold.
 * Nothing is allocated for a count that has not passed. */
MUST_CHECK Status scan_check_count(const Scanner *scanner, int64_t count, size_t least_bytes,
                                   const char *things);

/* Ignores case. */
bool word_is(Word word, const char *text);

/* A word as a string that is safe to show, cut if it is long. */
Name word_shown(Word word);
