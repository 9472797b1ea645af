/*
 * usage: micro VERSIONS RANGES
 * Prints "<job> <nanoseconds an item> <checksum>" for each job. rust/ does the same with the peer.
 */
#include <semver.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

enum {
    VERSIONS = 200000,
    RANGES = 1000, /* as many as a resolver has at hand */
    ROUNDS = 15,
    WIDTH = 64,
};

static semver_text version_texts[VERSIONS];
static semver_text range_texts[RANGES];
static semver_version versions[VERSIONS];
static semver_version sorted[VERSIONS];
static semver_range *ranges[RANGES];

static void read_lines(semver_text *lines, size_t count, char *text, const char *path)
{
    FILE *stream = fopen(path, "r");

    for (size_t i = 0; i < count; i++) {
        if (!stream || !fgets(text, WIDTH, stream))
            abort();
        lines[i] = (semver_text){text, strcspn(text, "\n")};
        text += lines[i].length;
    }
    if (stream)
        fclose(stream);
}

static uint64_t parse_versions(void)
{
    uint64_t sum = 0;

    for (size_t i = 0; i < VERSIONS; i++) {
        semver_version version;

        if (!semver_parse(&version, NULL, version_texts[i].data, version_texts[i].length))
            sum += version.major + version.minor + version.patch;
    }
    return sum;
}

static uint64_t parse_ranges(void)
{
    uint64_t sum = 0;

    for (size_t i = 0; i < VERSIONS; i++) {
        semver_text text = range_texts[i % RANGES];
        semver_range *range = NULL;

        sum += !semver_range_parse(&range, NULL, text.data, text.length, SEMVER_DIALECT_NPM, 0);
        semver_range_free(range);
    }
    return sum;
}

static uint64_t match(void)
{
    uint64_t sum = 0;

    for (size_t i = 0; i < VERSIONS; i++)
        sum += semver_satisfies(&versions[i], ranges[i % RANGES]);
    return sum;
}

static uint64_t sort(void)
{
    uint64_t sum = 0;

    if (semver_sort(sorted, VERSIONS, NULL, SEMVER_DIALECT_NPM, 0))
        abort();
    for (size_t i = 0; i < VERSIONS; i += 97)
        sum += i * (sorted[i].minor + sorted[i].patch + sorted[i].prerelease.length);
    return sum;
}

static double now(void)
{
    struct timespec time;

    timespec_get(&time, TIME_UTC);
    return (double)time.tv_sec * 1e9 + (double)time.tv_nsec;
}

static int ascending(const void *a, const void *b)
{
    return (*(const double *)a > *(const double *)b) - (*(const double *)a < *(const double *)b);
}

static void measure(const char *name, uint64_t (*job)(void))
{
    double times[ROUNDS];
    uint64_t checksum = 0;

    for (int round = 0; round < ROUNDS; round++) {
        if (job == sort)
            memcpy(sorted, versions, sizeof sorted);

        double start = now();
        checksum = job();
        times[round] = (now() - start) / VERSIONS;
    }
    qsort(times, ROUNDS, sizeof *times, ascending);
    printf("%s %.2f %llu\n", name, times[ROUNDS / 2], (unsigned long long)checksum);
}

int main(int argc, char **argv)
{
    static char version_bytes[VERSIONS * WIDTH];
    static char range_bytes[RANGES * WIDTH];

    if (argc != 3)
        return 2;
    read_lines(version_texts, VERSIONS, version_bytes, argv[1]);
    read_lines(range_texts, RANGES, range_bytes, argv[2]);
    for (size_t i = 0; i < VERSIONS; i++)
        if (semver_parse(&versions[i], NULL, version_texts[i].data, version_texts[i].length))
            return 1;
    for (size_t i = 0; i < RANGES; i++)
        if (semver_range_parse(&ranges[i], NULL, range_texts[i].data, range_texts[i].length,
                               SEMVER_DIALECT_NPM, 0))
            return 1;
    measure("parse", parse_versions);
    measure("range", parse_ranges);
    measure("match", match);
    measure("sort", sort);
    return 0;
}
