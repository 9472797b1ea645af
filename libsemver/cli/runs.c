#include "runs.h"

#include <stdlib.h>
#include <string.h>

void runs_add(struct runs *runs, semver_version *versions, size_t count)
{
    struct buffer lines = {0};
    semver_buffer line;
    size_t length = 0;
    semver_error error;

    exit_on_error(semver_sort(versions, count, &error, runs->dialect,
                              runs->is_descending ? SEMVER_DESCENDING : 0),
                  &error);
    for (size_t i = 0; i < count; i++) {
        /* A long list has many of each version, and now they are neighbours. */
        if (!i || semver_neq(&versions[i], &versions[i - 1])) {
            length = semver_format(line.text, sizeof line.text, &versions[i], SEMVER_PART_FULL);
            line.text[length++] = '\n';
        }
        buffer_add(&lines, line.text, length);
    }
    if (count)
        PUSH(runs, lines);
}

struct cursor {
    semver_version version;
    semver_text lines; /* that version, as often as it comes */
    semver_text rest;
};

/* False at the end of the run. */
static bool advance(struct cursor *cursor)
{
    semver_text *rest = &cursor->rest;
    semver_text line;
    semver_error error;

    if (!text_take_until(&line, rest, '\n'))
        return false;
    exit_on_error(semver_parse(&cursor->version, &error, line.data, line.length), &error);
    while (rest->length > line.length && !memcmp(rest->data, line.data, line.length + 1))
        *rest = text_after(*rest, line.length + 1);
    cursor->lines = (semver_text){line.data, (size_t)(rest->data - line.data)};
    return true;
}

static bool goes_before(const struct runs *runs, const struct cursor *a, const struct cursor *b)
{
    int order = semver_compare_as(&a->version, &b->version, runs->dialect);

    return runs->is_descending ? order > 0 : order < 0;
}

static void sift_down(const struct runs *runs, struct cursor *heap, size_t count, size_t at)
{
    struct cursor moving = heap[at];

    for (size_t child = 2 * at + 1; child < count; at = child, child = 2 * at + 1) {
        if (child + 1 < count && goes_before(runs, &heap[child + 1], &heap[child]))
            child++;
        if (!goes_before(runs, &heap[child], &moving))
            break;
        heap[at] = heap[child];
    }
    heap[at] = moving;
}

void runs_print(const struct runs *runs)
{
    struct cursor *heap = xcalloc(runs->count, sizeof *heap);
    size_t count = runs->count;

    for (size_t i = count; i--;) {
        heap[i].rest = (semver_text){runs->items[i].data, runs->items[i].length};
        advance(&heap[i]);
        sift_down(runs, heap, count, i);
    }
    while (count > 1) {
        fwrite(heap->lines.data, 1, heap->lines.length, stdout);
        if (!advance(heap))
            *heap = heap[--count];
        sift_down(runs, heap, count, 0);
    }
    if (count)
        fwrite(heap->lines.data, 1, heap->lines.length + heap->rest.length, stdout);
    free(heap);
}

void runs_free(struct runs *runs)
{
    for (size_t i = 0; i < runs->count; i++)
        buffer_free(&runs->items[i]);
    free(runs->items);
}
