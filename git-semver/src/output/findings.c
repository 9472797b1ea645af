#include "output/findings.h"

#include <string.h>

#include "base/report.h"
#include "util/json.h"

void findings_write_json(struct buffer *out, const struct findings *findings)
{
    json_open(out, "findings", '[');
    for (size_t i = 0; i < findings->count; i++) {
        const struct finding *finding = &findings->items[i];

        json_open(out, NULL, '{');
        if (finding->tag)
            json_string(out, "tag", finding->tag);
        json_string(out, "rule", finding->rule);
        json_string(out, "severity", finding->severity == SEVERITY_ERROR ? "error" : "warn");
        json_string(out, "message", finding->message);
        json_close(out, '}');
    }
    json_close(out, ']');
}

/* Hundreds of old tags may have the same error, and its hints are printed only once. */
static bool next_has_same_hints(const struct findings *findings, size_t index)
{
    const char *own = findings->items[index].hints;
    const char *next = index + 1 < findings->count ? findings->items[index + 1].hints : NULL;

    return own && next && !strcmp(own, next);
}

int findings_status(const struct findings *findings)
{
    for (size_t i = 0; i < findings->count; i++)
        if (findings->items[i].severity == SEVERITY_ERROR)
            return EXIT_NO;
    return EXIT_DONE;
}

int findings_report(const struct findings *findings, struct buffer *json)
{
    for (size_t i = 0; !json && i < findings->count; i++) {
        const struct finding *finding = &findings->items[i];

        say(finding->severity == SEVERITY_ERROR ? LABEL_ERROR : LABEL_WARNING, "%s [%s]",
            finding->message, finding->rule);
        if (!next_has_same_hints(findings, i))
            say_hints(finding->hints);
    }
    if (json) {
        json_open(json, NULL, '{');
        findings_write_json(json, findings);
        json_close(json, '}');
    }
    return findings_status(findings);
}
