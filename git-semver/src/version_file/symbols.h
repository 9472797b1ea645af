/* The macros or variables of a file, and the version that their literal values form. */
#ifndef VERSION_FILE_SYMBOLS_H
#define VERSION_FILE_SYMBOLS_H

#include "version_file/declaration.h"

/* One definition of a macro or variable. */
struct symbol {
    semver_text name;
    semver_text value;
    bool computed; /* the value is not a literal, or is set conditionally */
};

/* The kinds of token in a symbol's value. */
enum piece {
    PIECE_TEXT,
    PIECE_WORD, /* a reference if there is such a symbol, and otherwise text */
    PIECE_REFERENCE,
    PIECE_COMPUTED,
};

/* The definitions in one file, as a scratch list. */
struct symbols {
    struct symbol *items;
    size_t count;
    size_t capacity;

    /* Consumes one token of a non-empty value. NULL if values are plain text. */
    enum piece (*take_piece)(semver_text *out, semver_text *rest);
};

/* Replaces the references in a value, and returns the version that results. */
struct declaration symbols_expand(const struct symbols *symbols, semver_text value);

/*
 * Returns the version in the symbol `name`, in <name>_MAJOR and its siblings, or in both. If `name`
 * is NULL, all symbols that are named like a version are read, and must agree.
 */
struct declaration symbols_find_version(const struct symbols *symbols, const char *name);

#endif
