/* The macros or variables of a file, and the version that their literal values make. */
#ifndef VERSION_FILE_SYMBOLS_H
#define VERSION_FILE_SYMBOLS_H

#include "version_file/declaration.h"

struct symbol {
    semver_text name;
    semver_text value;
    bool computed; /* its value, if it has one, cannot be relied on */
};

/* What a value is made of. */
enum piece {
    PIECE_TEXT,
    PIECE_WORD, /* a reference if there is such a symbol, and else text */
    PIECE_REFERENCE,
    PIECE_COMPUTED,
};

/* The caller frees `items`. */
struct symbols {
    struct symbol *items;
    size_t count;
    size_t capacity;

    /* Takes from a value that is not empty. NULL where values are plain text. */
    enum piece (*take_piece)(semver_text *out, semver_text *rest);
};

/* The version that a value makes, once its references are replaced. */
struct declaration symbols_expand(const struct symbols *symbols, semver_text value);

/*
 * The version in the symbol `name`, in <name>_MAJOR and its siblings, or in both. Without a name,
 * it is that of all symbols which are named like a version, and they must agree.
 */
struct declaration symbols_find_version(const struct symbols *symbols, const char *name);

#endif
