/*
 * Splits CMake code into commands and their arguments, as cmake-language(7) describes them. Nothing
 * is evaluated. Text that is not valid CMake is skipped, so the lexer never fails.
 */
#ifndef UTIL_CMAKE_LEXER_H
#define UTIL_CMAKE_LEXER_H

#include "util/text.h"

/* A position in CMake code. Set `rest` to the code, and the other members to zero. */
struct cmake_lexer {
    semver_text rest;
    size_t newlines; /* how many lie before `rest` */
    size_t depth;    /* how many parentheses of the current command are open */
};

struct cmake_command {
    semver_text name; /* as it is written; CMake ignores its case */
    size_t line;      /* counted from 1 */
};

struct cmake_argument {
    semver_text text; /* without its quotes or brackets; escapes and variables are as written */
    bool is_literal;  /* it is a bracket argument, in which CMake evaluates nothing */
};

/* Moves to the next command, past any unread arguments. Returns false at the end of the code. */
bool cmake_next_command(struct cmake_command *out, struct cmake_lexer *lexer);

/*
 * Takes the current command's next argument. As in CMake, each nested parenthesis is an argument.
 * Returns false after the last one.
 */
bool cmake_next_argument(struct cmake_argument *out, struct cmake_lexer *lexer);

#endif
