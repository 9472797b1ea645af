/* The preprocessor's output for the headers: the files, the macros and the code. */
#ifndef ABI_EXTRACT_PREPROCESSED_H
#define ABI_EXTRACT_PREPROCESSED_H

#include "headers.h"
#include "macros.h"

struct preprocessed {
    struct table files;          /* every included file, by its real path */
    struct strings headers;      /* the real paths of the public headers */
    struct strings line_aliases; /* the file names in #line directives of public headers */
    struct table macros; /* maps a name to its struct macro, for all still defined at the end */
    struct {
        struct macro **items;
        size_t count;
        size_t capacity;
    } public_macros;    /* each #define of a public header, except include guards */
    struct tokens code; /* the code of the public headers */
};

/* Parses the output of compiler_preprocess(). */
struct preprocessed *preprocessed_parse(const struct dump_options *options, semver_text output);

/* Whether a file, named as the debug information names it, is a public header. */
bool preprocessed_file_is_public(const struct preprocessed *preprocessed, const char *name);

/* Whether the macro is defined after all headers were read. */
bool preprocessed_defines(const struct preprocessed *preprocessed, const char *macro);

/* Returns how often the token occurs in the code of the public headers. */
size_t preprocessed_count_token(const struct preprocessed *preprocessed, const char *token);

#endif
