/*
 * Starting a process, and the pipes to it. One cannot wait for several pipes at once here, so a
 * thread reads its errors, and another writes long input.
 */
#include "win32.h"

#include <process.h>

enum {
    MAX_COMMAND_LENGTH = 32766
};

struct process {
    HANDLE handle;
    HANDLE pipes[3];     /* our ends, or NULL */
    HANDLE error_reader; /* the thread that fills `errors` */
    struct buffer errors;
    semver_text input;
};

/*
 * Searches PATH only. Windows would try the current directory first, which a repository controls.
 */
static const wchar_t *find_program(const char *name)
{
    const char *search = os_getenv("PATH");
    struct os_status status;

    if (os_is_absolute(name))
        return utf8_to_wide(name);
    for (semver_text rest = text_of(search ? search : ""), directory;
         text_take_until(&directory, &rest, ';');) {
        if (text_take(&directory, "\"") && directory.length)
            directory.length--;

        const char *path = arena_printf("%.*s\\%s.exe", TEXT_ARGS(directory), name);
        if (directory.length && os_is_absolute(path) && os_stat(&status, path) &&
            status.kind == OS_FILE)
            return utf8_to_wide(path);
    }
    errno = ENOENT;
    return NULL;
}

/*
 * Backslashes are doubled only before a quote. Each word is quoted, or the C library of the other
 * program might take it for a pattern.
 */
static void add_quoted(struct buffer *line, const char *word)
{
    size_t backslashes = 0;

    buffer_add_string(line, line->length ? " \"" : "\"");
    for (;; word++) {
        for (size_t i = 0; (*word == '"' || !*word) && i < backslashes; i++)
            buffer_add_char(line, '\\');
        if (!*word)
            break;
        if (*word == '"')
            buffer_add_char(line, '\\');
        buffer_add_char(line, *word);
        backslashes = *word == '\\' ? backslashes + 1 : 0;
    }
    buffer_add_char(line, '"');
}

static wchar_t *command_line(const char *const *argv)
{
    struct buffer line = {0};

    for (; *argv; argv++)
        add_quoted(&line, *argv);
    return utf8_to_wide(arena_take_buffer(&line));
}

static void add_variable(struct buffer *block, const wchar_t *variable)
{
    buffer_add(block, variable, (wcslen(variable) + 1) * sizeof *variable);
}

/* Fills an environment block: the variables, and then an empty one. Names ignore case. */
static void write_environment(struct buffer *block, const char *const *changes)
{
    wchar_t *ours = GetEnvironmentStringsW();

    for (const wchar_t *variable = ours; variable && *variable; variable += wcslen(variable) + 1) {
        const char *text = wide_to_utf8(variable);
        const char *name = arena_copy((semver_text){text, strcspn(text, "=")});
        const char *const *change = changes;

        while (*change &&
               !text_is_ignoring_case((semver_text){*change, strcspn(*change, "=")}, name))
            change++;
        if (!*change)
            add_variable(block, variable);
    }
    for (; *changes; changes++)
        if (strchr(*changes, '='))
            add_variable(block, utf8_to_wide(*changes));
    add_variable(block, L"");
    FreeEnvironmentStringsW(ours);
}

/* Sets `*theirs` to a handle that the process will inherit, or NULL if we have no such stream. */
static bool open_stream(HANDLE *theirs, HANDLE *ours, unsigned index, bool is_pipe)
{
    static const DWORD streams[] = {STD_INPUT_HANDLE, STD_OUTPUT_HANDLE, STD_ERROR_HANDLE};
    HANDLE self = GetCurrentProcess();

    if (is_pipe)
        return check_win32(CreatePipe(index ? ours : theirs, index ? theirs : ours, NULL, 0) &&
                           SetHandleInformation(*theirs, HANDLE_FLAG_INHERIT, HANDLE_FLAG_INHERIT));
    if (!DuplicateHandle(self, GetStdHandle(streams[index]), self, theirs, 0, TRUE,
                         DUPLICATE_SAME_ACCESS))
        *theirs = NULL;
    return true;
}

static void close_handle(HANDLE *handle)
{
    if (*handle)
        CloseHandle(*handle);
    *handle = NULL;
}

/* False at the end of the pipe. */
static bool read_some(struct buffer *out, HANDLE pipe)
{
    char chunk[16384];
    DWORD count = 0;

    if (!pipe || !ReadFile(pipe, chunk, sizeof chunk, &count, NULL))
        return false;
    buffer_add(out, chunk, count);
    return true;
}

static unsigned __stdcall read_errors(void *context)
{
    struct process *process = context;

    while (read_some(&process->errors, process->pipes[2]))
        continue;
    return 0;
}

static unsigned __stdcall send_input(void *context)
{
    struct process *process = context;

    os_send(process, process->input);
    close_handle(&process->pipes[0]);
    return 0;
}

static HANDLE start_thread(unsigned(__stdcall *job)(void *), struct process *process)
{
    uintptr_t thread = _beginthreadex(NULL, 0, job, process, 0, NULL);

    if (!thread)
        out_of_memory();
    return (HANDLE)thread; /* NOLINT(performance-no-int-to-ptr) */
}

static void wait_for(HANDLE *handle)
{
    if (*handle)
        WaitForSingleObject(*handle, INFINITE);
    close_handle(handle);
}

struct process *os_spawn(const char *const *argv, const char *const *variables, unsigned pipes)
{
    struct process *process = arena_alloc(1, sizeof *process);
    STARTUPINFOW startup = {.cb = sizeof startup, .dwFlags = STARTF_USESTDHANDLES};
    HANDLE *theirs[] = {&startup.hStdInput, &startup.hStdOutput, &startup.hStdError};
    wchar_t *line = command_line(argv);
    const wchar_t *program = find_program(*argv);
    PROCESS_INFORMATION started;

    if (program && wcslen(line) > MAX_COMMAND_LENGTH) {
        errno = E2BIG;
        return NULL;
    }
    for (unsigned i = 0; i < 3; i++)
        if (!program || !open_stream(theirs[i], &process->pipes[i], i, pipes & 1U << i))
            return NULL;

    struct buffer environment = {0};
    write_environment(&environment, variables);

    bool is_started =
        check_win32(CreateProcessW(program, line, NULL, NULL, TRUE, CREATE_UNICODE_ENVIRONMENT,
                                   environment.data, NULL, &startup, &started));
    buffer_free(&environment);
    for (unsigned i = 0; i < 3; i++)
        close_handle(theirs[i]);
    if (!is_started)
        return NULL;
    CloseHandle(started.hThread);
    process->handle = started.hProcess;
    if (pipes & OS_ERRORS)
        process->error_reader = start_thread(read_errors, process);
    return process;
}

bool os_send(struct process *process, semver_text text)
{
    for (DWORD count = 0; text.length; text = text_after(text, count))
        if (!WriteFile(process->pipes[0], text.data,
                       text.length < 65536 ? (DWORD)text.length : 65536, &count, NULL))
            return false;
    return true;
}

bool os_receive(struct buffer *output, struct process *process)
{
    return read_some(output, process->pipes[1]);
}

int os_communicate(struct buffer *output, struct buffer *errors, struct process *process,
                   semver_text input)
{
    HANDLE sender = NULL;
    DWORD status = 0;

    process->input = input;
    if (input.length)
        sender = start_thread(send_input, process);
    else
        close_handle(&process->pipes[0]);
    while (os_receive(output, process))
        continue;
    wait_for(&sender);
    wait_for(&process->error_reader);
    close_handle(&process->pipes[1]);
    close_handle(&process->pipes[2]);
    buffer_add(errors, process->errors.data, process->errors.length);
    buffer_free(&process->errors);

    WaitForSingleObject(process->handle, INFINITE);
    if (!check_win32(GetExitCodeProcess(process->handle, &status)))
        return -1;
    close_handle(&process->handle);
    /* A larger status is an exception code, such as that of Ctrl-C. */
    return status < 256 ? (int)status : 128 + 2;
}

void os_exec(const char *const *argv)
{
    struct process *process = os_spawn(argv, (const char *const[]){NULL}, 0);
    struct buffer none = {0};

    if (process)
        exit(os_communicate(&none, &none, process, text_of("")));
}
