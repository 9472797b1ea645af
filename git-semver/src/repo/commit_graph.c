/* The format is in gitformat-commit-graph(5). All numbers are big-endian. */
#include "repo/commit_graph.h"

#include <fcntl.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/stat.h>
#include <unistd.h>

enum {
    HEADER_SIZE = 8,
    CHUNK_ENTRY_SIZE = 12,
    FANOUT_SIZE = 256 * 4,
    ROW_TAIL_SIZE = 16, /* after the tree: two parents, then generation and date */
    NO_PARENT = 0x70000000,
};

struct commit_graph {
    size_t oid_size;
    size_t count;
    const unsigned char *fanout; /* how many names start with each byte or a lower one */
    const unsigned char *names;
    const unsigned char *rows;
};

static uint32_t number_at(const unsigned char *bytes)
{
    return (uint32_t)bytes[0] << 24 | (uint32_t)bytes[1] << 16 | (uint32_t)bytes[2] << 8 | bytes[3];
}

/* NULL unless the file has the chunk, with `size` bytes of it. */
static const unsigned char *find_chunk(semver_text file, const char *id, uint64_t size)
{
    const unsigned char *bytes = (const unsigned char *)file.data;
    const unsigned char *entry = bytes + HEADER_SIZE;

    for (size_t i = 0; i < bytes[6]; i++, entry += CHUNK_ENTRY_SIZE) {
        uint64_t offset = (uint64_t)number_at(entry + 4) << 32 | number_at(entry + 8);

        if (!memcmp(entry, id, 4))
            return offset <= file.length && size <= file.length - offset ? bytes + offset : NULL;
    }
    return NULL;
}

const struct commit_graph *commit_graph_parse(semver_text file, size_t oid_size)
{
    const unsigned char *header = (const unsigned char *)file.data;

    /* Version 1, for our hash, and not a layer on top of other files. */
    if (file.length < HEADER_SIZE || memcmp(header, "CGPH\1", 5) != 0 ||
        header[5] != (oid_size == OID_MAX_SIZE ? 2 : 1) || header[7] ||
        file.length < HEADER_SIZE + (size_t)header[6] * CHUNK_ENTRY_SIZE)
        return NULL;

    const unsigned char *fanout = find_chunk(file, "OIDF", FANOUT_SIZE);
    uint64_t count = fanout ? number_at(fanout + FANOUT_SIZE - 4) : 0;
    const unsigned char *names = find_chunk(file, "OIDL", count * oid_size);
    const unsigned char *rows = find_chunk(file, "CDAT", count * (oid_size + ROW_TAIL_SIZE));
    if (!fanout || !names || !rows || count >= NO_PARENT)
        return NULL;

    struct commit_graph *commit_graph = keep_alloc(1, sizeof *commit_graph);
    *commit_graph = (struct commit_graph){oid_size, (size_t)count, fanout, names, rows};
    return commit_graph;
}

const struct commit_graph *commit_graph_open(const struct repo *repo)
{
    void *bytes = MAP_FAILED;
    struct stat status;

    if (config_find(&repo->config, "core.commitgraph") &&
        !config_is_true(&repo->config, "core.commitgraph"))
        return NULL;

    int fd = open(keep_printf("%s/info/commit-graph", repo->objects_dir), O_RDONLY);
    if (fd < 0)
        return NULL;
    if (!fstat(fd, &status))
        bytes = mmap(NULL, (size_t)status.st_size, PROT_READ, MAP_PRIVATE, fd, 0);
    close(fd);
    if (bytes == MAP_FAILED)
        return NULL;
    return commit_graph_parse((semver_text){bytes, (size_t)status.st_size}, repo->oid_size);
}

/* SIZE_MAX if the commit is not there. */
static size_t position_of(const struct commit_graph *commit_graph, const struct oid *oid)
{
    size_t first = oid->bytes[0];
    size_t low = first ? number_at(commit_graph->fanout + 4 * (first - 1)) : 0;
    size_t high = number_at(commit_graph->fanout + 4 * first);

    while (low < high && high <= commit_graph->count) {
        size_t middle = low + (high - low) / 2;
        int order = memcmp(commit_graph->names + middle * commit_graph->oid_size, oid->bytes,
                           commit_graph->oid_size);

        if (!order)
            return middle;
        if (order < 0)
            low = middle + 1;
        else
            high = middle;
    }
    return SIZE_MAX;
}

bool commit_graph_find(struct commit_graph_entry *out, const struct commit_graph *commit_graph,
                       const struct oid *oid)
{
    size_t size = commit_graph->oid_size;
    size_t position = position_of(commit_graph, oid);

    if (position == SIZE_MAX)
        return false;

    const unsigned char *row = commit_graph->rows + position * (size + ROW_TAIL_SIZE) + size;
    *out = (struct commit_graph_entry){.date = (int64_t)(row[11] & 3) << 32 | number_at(row + 12)};
    for (size_t i = 0; i < 2 && number_at(row + 4 * i) != NO_PARENT; i++) {
        size_t parent = number_at(row + 4 * i);

        /* Past the last commit lie the references to longer lists of parents. */
        if (parent >= commit_graph->count)
            return false;
        out->parents[i].size = (unsigned char)size;
        memcpy(out->parents[i].bytes, commit_graph->names + parent * size, size);
        out->parent_count++;
    }
    return true;
}
