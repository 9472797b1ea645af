/* The linker routes the library's malloc() and free() through the wrappers here. */
#include <stdlib.h>

#include "values.h"

/* NOLINTBEGIN(bugprone-reserved-identifier) */
void *__real_malloc(size_t size);
void __real_free(void *memory);

static _Thread_local struct {
    int until_failure; /* 1 fails the next allocation, and 0 none */
    int calls;
    int live;
} heap;

void *__wrap_malloc(size_t size)
{
    heap.calls++;
    if (heap.until_failure && !--heap.until_failure)
        return NULL;
    heap.live++;
    return __real_malloc(size);
}

void __wrap_free(void *memory)
{
    heap.live -= memory != NULL;
    __real_free(memory);
}
/* NOLINTEND(bugprone-reserved-identifier) */

/* Calls each function that allocates, up to the first that fails. */
static semver_status allocate_everywhere(semver_error *error)
{
    semver_version versions[100] = {{.major = 2}, {.major = 1}};
    semver_range *ranges[3] = {0};
    char *strings[3] = {0};
    bool failed =
        semver_range_parse(&ranges[0], error, TEXT("^1.0.0-a || 3"), SEMVER_DIALECT_NPM, 0) ||
        semver_range_union(&ranges[1], error, ranges[0], ranges[0]) ||
        semver_range_intersection(&ranges[2], error, ranges[0], ranges[1]) ||
        semver_range_render(&strings[0], error, ranges[0]) ||
        semver_range_simplify(&strings[1], error, ranges[2], 0) ||
        semver_range_explain(&strings[2], error, versions, ranges[0]) ||
        semver_sort(versions, 100, error, SEMVER_DIALECT_NPM, 0);

    for (int i = 0; i < 3; i++) {
        semver_range_free(ranges[i]);
        semver_string_free(strings[i]);
    }
    return failed ? error->kind : SEMVER_OK;
}

Test(memory, any_one_allocation_may_fail)
{
    semver_error error;

    heap.calls = 0;
    cr_assert_eq(allocate_everywhere(&error), SEMVER_OK);

    int allocations = heap.calls;
    cr_assert_geq(allocations, 7);
    for (int failing = 1; failing <= allocations; failing++) {
        heap.live = 0;
        heap.until_failure = failing;
        cr_assert_eq(allocate_everywhere(&error), SEMVER_ERROR_MEMORY);
        cr_assert_eq(heap.live, 0);
        cr_assert_str_eq(error.message, "out of memory");
    }
}

Test(memory, a_malformed_range_leaks_nothing)
{
    semver_range *set = NULL;

    heap.live = 0;
    cr_assert_eq(semver_range_parse(&set, NULL, TEXT("^1 || !"), SEMVER_DIALECT_NPM, 0),
                 SEMVER_ERROR_SYNTAX);
    cr_assert(heap.live == 0 && !set);
}

Test(memory, reading_comparing_and_matching_allocate_nothing)
{
    const semver_range *set = range("^1.0.0-a");
    semver_version a;
    semver_buffer b;
    bool yes = false;

    heap.calls = 0;
    cr_assert(!semver_parse(&a, NULL, TEXT("1.0.0-b+c")) &&
              !semver_normalize(&b, NULL, TEXT("1.1w")) && semver_lt(&a, &b.version) &&
              semver_satisfies(&a, set) &&
              !semver_inc(&b, NULL, &a, SEMVER_LEVEL_PRERELEASE, NULL) &&
              !semver_range_subset(&yes, &b, NULL, set, set));
    cr_assert_eq(heap.calls, 0);
}
