#include "version_file/write.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "base/version.h"
#include "version_file/lex.h"

static int is_lead_byte(int c)
{
    return !isdigit(c);
}

static size_t count_numbers(semver_text version)
{
    size_t count = 0;

    while (text_take_while(&version, isdigit).length && ++count && text_take(&version, "."))
        continue;
    return count;
}

/*
 * What takes the place of a whole version, after any "v". NULL if the format has no way to say it.
 */
static const char *spell(const struct manifest_format *format, semver_text old,
                         const semver_version *version, bool is_short)
{
    const char *numbers = keep_version(version, SEMVER_PART_PRIMARY);
    const char *text =
        format->spell ? format->spell(version) : keep_version(version, SEMVER_PART_FULL);

    if (!text || strncmp(text, numbers, strlen(numbers)) != 0)
        return text;
    if (is_short && !version->patch && count_numbers(old) == 2)
        return arena_printf("%.*s%s", (int)(strlen(numbers) - strlen(".0")), numbers,
                            text + strlen(numbers));
    /*
     * Something may rely on the fourth number, and it does no harm where only three are compared.
     */
    if (count_numbers(old) == 4 && !strcmp(text, numbers) && format->spell)
        return arena_printf("%s.0", numbers);
    return text;
}

/* The first in the file that starts at `from` or later. One place may be listed twice. */
static const struct place *place_from(const struct place *places, const char *from)
{
    const struct place *first = NULL;

    for (; places; places = places->next)
        if (places->text.data >= from && (!first || places->text.data < first->text.data))
            first = places;
    return first;
}

static bool rewrite(struct buffer *out, semver_text rest, const struct manifest *manifest,
                    const struct place *places, const semver_version *version, bool is_short)
{
    for (const struct place *place; (place = place_from(places, rest.data));) {
        semver_text old = place->text;

        text_take_while(&old, is_lead_byte);
        old = text_trim(old);

        const char *text = place->part == SEMVER_PART_FULL
                               ? spell(manifest->format, old, version, is_short)
                               : keep_version(version, place->part);
        if (!text || !old.length)
            return false;
        buffer_add(out, rest.data, (size_t)(old.data - rest.data));
        buffer_add_string(out, text);
        rest = text_after(rest, (size_t)(old.data + old.length - rest.data));
    }
    buffer_add(out, rest.data, rest.length);
    return true;
}

const char *manifest_write(struct buffer *contents, const struct manifest *manifest,
                           const semver_version *version, bool is_short)
{
    semver_text old = {contents->data, contents->length};
    struct declaration declaration = manifest_read(manifest, old);
    struct buffer written = {0};
    semver_buffer declared;

    if (declaration.kind != DECLARED_VERSION ||
        semver_normalize(&declared, NULL, declaration.text.data, declaration.text.length))
        return manifest_objection(manifest, &declaration, version);

    const char *objection = "has no way to spell it";
    if (rewrite(&written, old, manifest, declaration.places, version, is_short)) {
        declaration = manifest_read(manifest, (semver_text){written.data, written.length});
        objection = manifest_objection(manifest, &declaration, version);
    }
    buffer_free(objection ? &written : contents);
    if (objection)
        return arena_printf("has no room for that version: it then %s", objection);
    *contents = written;
    return NULL;
}

static bool is_packed(unsigned long long number, const semver_version *version)
{
    static const unsigned bases[] = {10, 16, 100, 256, 1000};

    for (size_t i = 0; i < COUNT_OF(bases); i++) {
        unsigned long long packed =
            (version->major * bases[i] + version->minor) * bases[i] + version->patch;

        if (packed >= 10 && (number == packed || number == packed * bases[i]))
            return true;
    }
    return false;
}

const char *manifest_packed_macro(semver_text contents, const struct manifest *manifest)
{
    struct declaration declaration = manifest_read(manifest, contents);
    semver_buffer declared;

    if (declaration.kind != DECLARED_VERSION ||
        semver_normalize(&declared, NULL, declaration.text.data, declaration.text.length))
        return NULL;
    for (semver_text line; text_take_line(&line, &contents);) {
        line = text_trim(line);
        if (!text_take(&line, "#") || (line = text_trim(line), !text_take(&line, "define")))
            continue;
        line = text_trim(line);

        const char *name = arena_copy(text_take_while(&line, lex_is_identifier_byte));
        line = text_trim(line);
        text_take(&line, "(");

        const struct place *place = place_from(declaration.places, line.data);
        if (strstr(name, "VER") && !(place && place->text.data == line.data) &&
            is_packed(strtoull(arena_copy(line), NULL, 0), &declared.version))
            return name;
    }
    return NULL;
}
