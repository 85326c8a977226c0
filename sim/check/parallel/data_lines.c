/* A data line that is stuck, bridged or swapped. Such traffic is often legal, so it is told by how much
 * likelier the bytes become. */
#include "check/parallel/wiring.h"
#include "infer/line_fault.h"

static void append_fault(struct finding *finding, struct line_fault fault)
{
    bool high = fault.kind == LINE_HIGH || fault.kind == LINE_PULLED_HIGH;
    if (fault.kind == LINE_LOW || fault.kind == LINE_HIGH)
        APPEND(finding->message, "D%d is %s in every write, as if stuck or loose", fault.line,
               high ? "high" : "low");
    else if (fault.kind == LINES_SWAPPED)
        APPEND(finding->message, "D%d and D%d seem swapped", fault.line, fault.other);
    else if (fault.kind == LINE_PULLED_HIGH || fault.kind == LINE_PULLED_LOW)
        APPEND(finding->message, "D%d is %s whenever D%d is, as if the two were bridged", fault.line,
               high ? "high" : "low", fault.other);
    else
        APPEND(finding->message, "D%d and D%d are alike in every write, as if bridged", fault.line,
               fault.other);
}

/* A swap loses nothing, so it can be undone. */
static void append_meant_text(struct finding *finding, const struct transcript *bytes, struct line_fault swap,
                              bool four_bit)
{
    char text[25] = "";
    for (const struct write *byte = bytes->writes; byte < bytes->writes + bytes->count; byte++) {
        uint8_t meant = line_fault_apply(swap, byte->data, four_bit);
        if (byte->rs && meant >= ' ' && meant <= 'z')
            APPEND(text, "%c", meant);
        else if (*text && !byte->rs)
            break;
    }
    if (*text)
        APPEND(finding->message, ", and the text then reads \"%s\"", text);
}

/* The error on the wake-up's nibbles does not say which lines are at fault. */
static bool is_explained(const struct findings *findings)
{
    return findings_of_rule(findings, "wiring", SEVERITY_WARNING) &&
           !findings_of_rule(findings, "wiring", SEVERITY_ERROR);
}

static AT_END(judge)
{
    struct transcript bytes;
    bool four_bit = inference_meant_bytes(run->inference, &bytes);
    if (run->options->host || run->panel->graphic || is_explained(run->findings))
        return;
    struct line_diagnosis diagnosis = line_diagnose(&bytes, four_bit);
    if (!diagnosis.best.kind)
        return;
    struct finding *finding = rule_count(run->rule, run->findings, SEVERITY_WARNING, wiring_time(run));
    append_fault(finding, diagnosis.best);
    APPEND(finding->message, ". That explains the traffic far better than that the program meant it");
    if (diagnosis.best.kind == LINES_SWAPPED)
        append_meant_text(finding, &bytes, diagnosis.best, four_bit);
    if (diagnosis.rival.kind) {
        APPEND(finding->message, ". Nearly as likely: ");
        append_fault(finding, diagnosis.rival);
    }
    APPEND(finding->message, ". %s", wiring_advice(run));
}

const struct rule data_lines_rule = {
    .name = "wiring",
    .meaning = "One data line that is stuck, or two that are bridged or swapped, would turn the first 512 "
               "strobes into far likelier instructions and text",
    .cure = "Mend the wires that it names, or correct `--map`",
    .scope = SCOPE_PARALLEL,
    .at_end = judge,
};
