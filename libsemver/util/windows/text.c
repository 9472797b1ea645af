/* Converting between UTF-8 and UTF-16, and from Win32 error codes to errno. */
#include "win32.h"

#include <limits.h>

/* NULL if the text is not in that code page. `*count` leaves out the NUL. */
static wchar_t *decode(int *count, semver_text text, UINT page, DWORD flags)
{
    wchar_t *wide = arena_alloc(text.length + 1, sizeof *wide);

    if (text.length > INT_MAX / 4)
        out_of_memory();
    *count = MultiByteToWideChar(page, flags, text.data, (int)text.length, wide, (int)text.length);
    return *count || !text.length ? wide : NULL;
}

static semver_text encode(const wchar_t *wide, int count)
{
    char *text = arena_alloc((size_t)count + 1, 3);

    return (semver_text){
        text, (size_t)WideCharToMultiByte(CP_UTF8, 0, wide, count, text, 3 * count, NULL, NULL)};
}

wchar_t *utf8_to_wide(const char *text)
{
    int count = 0;

    return decode(&count, text_of(text), CP_UTF8, 0);
}

char *wide_to_utf8(const wchar_t *text)
{
    return (char *)encode(text, (int)wcslen(text)).data;
}

static bool take_number(UINT *out, semver_text name, const char *prefix)
{
    char *end = NULL;

    if (!text_take(&name, prefix))
        return false;
    *out = (UINT)strtoul(name.data, &end, 10);
    return *out && !*end;
}

/* Git passes an encoding's name to iconv. 0 if Windows has no code page that we know for it. */
static UINT code_page_of(const char *encoding)
{
    static const struct {
        const char *names;
        UINT page;
    } pages[] = {
        {"latin-1 latin1", 28591}, {"latin2", 28592},
        {"koi8-r", 20866},         {"koi8-u", 21866},
        {"euc-jp eucjp", 20932},   {"shift_jis shift-jis sjis", 932},
        {"gbk gb2312", 936},       {"gb18030", 54936},
        {"euc-kr", 949},           {"big5", 950},
    };
    semver_text name = text_of(arena_lower_case(text_of(encoding)));
    UINT number = 0;

    for (size_t i = 0; i < COUNT_OF(pages); i++)
        if (text_is_one_of(name, pages[i].names))
            return pages[i].page;
    if (take_number(&number, name, "iso-8859-") || take_number(&number, name, "iso8859-"))
        return 28590 + number;
    return take_number(&number, name, "windows-") || take_number(&number, name, "cp") ? number : 0;
}

semver_text os_to_utf8(semver_text text, const char *encoding)
{
    UINT page = code_page_of(encoding);
    int count = 0;
    const wchar_t *wide = page ? decode(&count, text, page, MB_ERR_INVALID_CHARS) : NULL;

    return wide ? encode(wide, count) : text;
}

const wchar_t *wide_path(const char *path)
{
    enum {
        MAX_UNPREFIXED = 247, /* for a directory */
        ROOM = 8              /* for the prefix */
    };
    const wchar_t *given = utf8_to_wide(path);
    DWORD size = GetFullPathNameW(given, 0, NULL, NULL);

    if (size <= MAX_UNPREFIXED || !wcsncmp(given, L"\\\\?\\", 4))
        return given;

    wchar_t *full = (wchar_t *)arena_alloc(ROOM + size, sizeof *full) + ROOM;
    GetFullPathNameW(given, size, full, NULL);
    if (*full == L'\\')
        return wmemcpy(full - 6, L"\\\\?\\UNC", 7);
    return wmemcpy(full - 4, L"\\\\?\\", 4);
}

bool check_win32(bool result)
{
    static const struct {
        DWORD code;
        int number;
    } errors[] = {
        {ERROR_FILE_NOT_FOUND, ENOENT},   {ERROR_PATH_NOT_FOUND, ENOENT},
        {ERROR_INVALID_NAME, ENOENT},     {ERROR_INVALID_DRIVE, ENOENT},
        {ERROR_DIRECTORY, ENOTDIR},       {ERROR_ACCESS_DENIED, EACCES},
        {ERROR_SHARING_VIOLATION, EBUSY}, {ERROR_LOCK_VIOLATION, EBUSY},
        {ERROR_WRITE_PROTECT, EROFS},     {ERROR_FILE_EXISTS, EEXIST},
        {ERROR_ALREADY_EXISTS, EEXIST},   {ERROR_DIR_NOT_EMPTY, ENOTEMPTY},
        {ERROR_NOT_SAME_DEVICE, EXDEV},   {ERROR_DISK_FULL, ENOSPC},
        {ERROR_HANDLE_DISK_FULL, ENOSPC}, {ERROR_NOT_ENOUGH_MEMORY, ENOMEM},
        {ERROR_BAD_EXE_FORMAT, ENOEXEC},  {ERROR_FILENAME_EXCED_RANGE, ENAMETOOLONG},
    };
    DWORD code = GetLastError();

    if (result)
        return true;
    errno = EIO;
    for (size_t i = 0; i < COUNT_OF(errors); i++)
        if (errors[i].code == code)
            errno = errors[i].number;
    return false;
}
