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

/* Converts UTF-8 to UTF-16. The result is in the arena. */
wchar_t *utf8_to_wide(const char *text);

/* Converts UTF-16 to UTF-8. The result is in the arena. */
char *wide_to_utf8(const wchar_t *text);

/* Like utf8_to_wide(), for a path. A long one gets the prefix that lifts the MAX_PATH limit. */
const wchar_t *wide_path(const char *path);

/*
 * Like CreateFileW(), but shares the file as POSIX does. Returns NULL, with errno set, on failure.
 */
HANDLE open_handle(const char *path, DWORD uses, DWORD creation, DWORD flags);

/* Returns the result of a Win32 call. If that is false, sets errno from GetLastError(). */
bool check_win32(bool result);

#endif
