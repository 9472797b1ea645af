/* What the files of this folder share. Each includes it first. */
#ifndef UTIL_WIN32_H
#define UTIL_WIN32_H

#define WIN32_LEAN_AND_MEAN
#include <windows.h>

#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <wchar.h>

#include "util/platform.h"

/* Between UTF-8 and UTF-16. The results are kept. */
wchar_t *wide_of(const char *text);
char *narrow_of(const wchar_t *text);

/* A path for the system, which takes a long one only in a form of its own. */
const wchar_t *wide_path(const char *path);

/* NULL if it fails. As on POSIX, others may go on using the file. */
HANDLE open_handle(const char *path, DWORD uses, DWORD creation, DWORD flags);

/* Passes on whether a call of the system has succeeded, and else sets errno. */
bool succeeded(bool result);

#endif
