/* The format is in gitformat-commit-graph(5). */
#include "repo/commit_graph.h"

#include <string.h>

#include "util/platform.h"

enum {
    HEADER_SIZE = 8,
    FANOUT_SIZE = 256 * 4,
    CHUNK_ENTRY_SIZE = 12,
    ROW_TAIL_SIZE = 16, /* after the tree: two parents, then level and date */
    NO_PARENT = 0x70000000,
};

/* It marks a number as an index into another chunk, or as the last of a list. */
#define TOP_BIT 0x80000000U

/* One file, and through `base` all below it. */
struct commit_graph {
    const struct commit_graph *base;
    size_t depth;
    size_t oid_size;
    uint32_t first; /* the position of its first commit */
    uint32_t count;
    const char *fanout; /* how many IDs start with each byte or a lower one */
    const char *names;  /* the sorted object IDs */
    const char *rows;
    semver_text edges; /* the further parents of octopus merges */

    /* What to add to each date to make it rise along history. NULL unless all below has it too. */
    const char *corrections;
    semver_text large_corrections;
};

/* Returns the big-endian 32-bit number at `data`, which need not be aligned. */
static uint32_t be32_at(const char *data)
{
    const unsigned char *bytes = (const unsigned char *)data;

    return (uint32_t)bytes[0] << 24 | (uint32_t)bytes[1] << 16 | (uint32_t)bytes[2] << 8 | bytes[3];
}

/* Like be32_at(), for a 64-bit number. */
static uint64_t be64_at(const char *data)
{
    return (uint64_t)be32_at(data) << 32 | be32_at(data + 4);
}

static bool find_in_layer(uint32_t *position, const struct commit_graph *layer,
                          const struct oid *oid)
{
    size_t first = oid->bytes[0];
    uint64_t start = be64_at((const char *)oid->bytes);
    uint32_t low = first ? be32_at(layer->fanout + 4 * (first - 1)) : 0;
    uint32_t high = be32_at(layer->fanout + 4 * first);

    while (low < high && high <= layer->count) {
        uint32_t middle = low + (high - low) / 2;
        const char *name = layer->names + (size_t)middle * oid->size;
        uint64_t other = be64_at(name);
        int order = other == start ? memcmp(name, oid->bytes, oid->size) : other < start ? -1 : 1;

        if (!order) {
            *position = middle;
            return true;
        }
        if (order < 0)
            low = middle + 1;
        else
            high = middle;
    }
    return false;
}

/* Empty if the file lacks it. A chunk ends where the next entry of the table points. */
static semver_text find_chunk(semver_text file, const char *id)
{
    const char *entry = file.data + HEADER_SIZE;

    for (size_t i = 0; i < (unsigned char)file.data[6]; i++, entry += CHUNK_ENTRY_SIZE) {
        uint64_t start = be64_at(entry + 4);
        uint64_t end = be64_at(entry + CHUNK_ENTRY_SIZE + 4);

        if (!memcmp(entry, id, 4) && start <= end && end <= file.length)
            return (semver_text){file.data + start, (size_t)(end - start)};
    }
    return (semver_text){0};
}

uint32_t commit_graph_count(const struct commit_graph *graph)
{
    return graph ? graph->first + graph->count : 0;
}

const struct commit_graph *commit_graph_parse(semver_text file, size_t oid_size,
                                              const struct commit_graph *base)
{
    const unsigned char *header = (const unsigned char *)file.data;
    size_t depth = base ? base->depth + 1 : 0;

    /* Version 1, for our hash, and made for this place in the chain. */
    if (file.length < HEADER_SIZE || memcmp(header, "CGPH\1", 5) != 0 ||
        header[5] != (oid_size == OID_MAX_SIZE ? 2 : 1) || header[7] != depth ||
        file.length < HEADER_SIZE + ((size_t)header[6] + 1) * CHUNK_ENTRY_SIZE)
        return NULL;

    semver_text table = find_chunk(file, "OIDF");
    semver_text names = find_chunk(file, "OIDL");
    semver_text rows = find_chunk(file, "CDAT");
    semver_text corrections = find_chunk(file, "GDA2");
    uint64_t count = table.length == FANOUT_SIZE ? be32_at(table.data + FANOUT_SIZE - 4) : 0;
    if (!count || names.length != count * oid_size ||
        rows.length != count * (oid_size + ROW_TAIL_SIZE) ||
        commit_graph_count(base) + count >= NO_PARENT)
        return NULL;

    struct commit_graph *graph = arena_alloc(1, sizeof *graph);
    *graph = (struct commit_graph){.base = base,
                                   .depth = depth,
                                   .oid_size = oid_size,
                                   .first = commit_graph_count(base),
                                   .count = (uint32_t)count,
                                   .fanout = table.data,
                                   .names = names.data,
                                   .rows = rows.data,
                                   .edges = find_chunk(file, "EDGE"),
                                   .large_corrections = find_chunk(file, "GDO2")};
    if (corrections.length == count * 4 && (!base || base->corrections))
        graph->corrections = corrections.data;
    return graph;
}

/* Each file names those below it. On top of any others, its positions would mean nothing. */
static const struct commit_graph *open_chain(const struct repo *repo)
{
    const char *directory = arena_printf("%s/info/commit-graphs", repo->objects_dir);
    semver_text chain = os_map(arena_printf("%s/commit-graph-chain", directory));
    const struct commit_graph *graph = NULL;
    struct buffer below = {0};
    struct oid name;

    for (semver_text line; text_take_line(&line, &chain) && oid_parse(&name, line);) {
        semver_text file = os_map(arena_printf("%s/graph-%.*s.graph", directory, TEXT_ARGS(line)));
        const struct commit_graph *layer = commit_graph_parse(file, repo->oid_size, graph);

        if (!layer ||
            !text_equal(find_chunk(file, "BASE"), (semver_text){below.data, below.length}))
            break;
        graph = layer;
        buffer_add(&below, name.bytes, name.size);
    }
    buffer_free(&below);
    return graph;
}

const struct commit_graph *commit_graph_open(const struct repo *repo)
{
    if (config_find(&repo->config, "core.commitgraph") &&
        !config_is_true(&repo->config, "core.commitgraph"))
        return NULL;

    semver_text file = os_map(arena_printf("%s/info/commit-graph", repo->objects_dir));
    return file.length ? commit_graph_parse(file, repo->oid_size, NULL) : open_chain(repo);
}

bool commit_graph_find(uint32_t *position, const struct commit_graph *graph, const struct oid *oid)
{
    while (graph && (oid->size != graph->oid_size || !find_in_layer(position, graph, oid)))
        graph = graph->base;
    if (graph)
        *position += graph->first;
    return graph != NULL;
}

static const struct commit_graph *layer_of(const struct commit_graph *graph, uint32_t position)
{
    while (position < graph->first)
        graph = graph->base;
    return graph;
}

struct oid commit_graph_oid(const struct commit_graph *graph, uint32_t position)
{
    const struct commit_graph *layer = layer_of(graph, position);
    struct oid oid = {.size = (unsigned char)layer->oid_size};

    memcpy(oid.bytes, layer->names + (position - layer->first) * layer->oid_size, oid.size);
    return oid;
}

uint32_t commit_graph_first_copy(const struct commit_graph *graph, uint32_t position)
{
    for (; position < graph->first; graph = graph->base) {
        struct oid oid = commit_graph_oid(graph, position);
        uint32_t row = 0;

        if (find_in_layer(&row, graph, &oid))
            return graph->first + row;
    }
    return position;
}

uint32_t commit_graph_parent(const struct commit_graph_entry *entry, size_t index)
{
    return index ? be32_at(entry->other_parents + 4 * (index - 1)) & ~TOP_BIT
                 : be32_at(entry->first_parent);
}

static bool count_parents(struct commit_graph_entry *entry, semver_text edges)
{
    uint32_t second = be32_at(entry->other_parents);
    size_t start = second & ~TOP_BIT;

    if (be32_at(entry->first_parent) == NO_PARENT)
        return true;
    if (!(second & TOP_BIT)) {
        entry->parent_count = second == NO_PARENT ? 1 : 2;
        return true;
    }
    for (size_t i = start; i < edges.length / 4; i++) {
        if (be32_at(edges.data + 4 * i) & TOP_BIT) {
            entry->other_parents = edges.data + 4 * start;
            entry->parent_count = 2 + i - start;
            return true;
        }
    }
    return false;
}

static int64_t correction_of(const struct commit_graph *layer, size_t row)
{
    uint32_t correction = be32_at(layer->corrections + 4 * row);
    size_t index = correction & ~TOP_BIT;

    if (correction & TOP_BIT && index < layer->large_corrections.length / 8)
        return (int64_t)(be64_at(layer->large_corrections.data + 8 * index) & INT64_MAX / 2);
    return correction;
}

static const char *tail_of(const struct commit_graph *layer, uint32_t position)
{
    return layer->rows + (position - layer->first + 1) * (layer->oid_size + ROW_TAIL_SIZE) -
           ROW_TAIL_SIZE;
}

static int64_t date_in(const char *tail)
{
    return (int64_t)(be64_at(tail + 8) & 0x3ffffffff);
}

/* Corrected dates end a walk much sooner than levels, which start anew at each root. */
static int64_t generation_at(const struct commit_graph *graph, uint32_t position)
{
    const struct commit_graph *layer = layer_of(graph, position);
    const char *tail = tail_of(layer, position);

    return graph->corrections ? date_in(tail) + correction_of(layer, position - layer->first)
                              : be32_at(tail + 8) >> 2;
}

bool commit_graph_read(struct commit_graph_entry *out, const struct commit_graph *graph,
                       uint32_t position)
{
    const struct commit_graph *layer = layer_of(graph, position);
    const char *tail = tail_of(layer, position);

    *out = (struct commit_graph_entry){.date = date_in(tail),
                                       .generation = generation_at(graph, position),
                                       .first_parent = tail,
                                       .other_parents = tail + 4};
    if (!count_parents(out, layer->edges))
        return false;
    for (size_t i = 0; i < out->parent_count; i++)
        if (commit_graph_parent(out, i) >= commit_graph_count(layer))
            return false;
    return true;
}

bool commit_graph_is_ordered(const struct commit_graph *graph)
{
    for (uint32_t position = 0; position < commit_graph_count(graph); position++) {
        struct commit_graph_entry entry;

        if (!commit_graph_read(&entry, graph, position))
            return false;
        for (size_t i = 0; i < entry.parent_count; i++)
            if (generation_at(graph, commit_graph_parent(&entry, i)) >= entry.generation)
                return false;
    }
    return true;
}
