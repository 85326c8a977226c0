#include <criterion/criterion.h>

#include "sample.h"
#include "support/command.h"

static json_t *json_of(const struct sample *sample)
{
    return parse_json(sample_text(sample, report_json));
}

/* `wanted` may leave members out. */
static void expect_members(json_t *object, const char *wanted)
{
    json_t *members = parse_json(wanted);
    for (void *member = json_object_iter(members); member; member = json_object_iter_next(members, member)) {
        const char *key = json_object_iter_key(member);
        cr_expect(json_equal(json_object_get(object, key), json_object_iter_value(member)),
                  "%s differs from %s", key, wanted);
    }
}

static json_t *item(json_t *root, const char *list, size_t index)
{
    return json_array_get(json_object_get(root, list), index);
}

Test(json, the_screen_is_full_width_with_user_glyphs_in_the_private_area)
{
    struct sample *sample = sample_of("bo1602d");
    sample_write(sample, 0, "21\u00b0 \ue000");
    sample->result.glass.icons[15] = 0x11;
    sample->result.glass.drive_mv = 4850;
    json_t *root = json_of(sample);
    expect_members(root,
                   "{\"format\":1, \"verdict\":\"pass\", \"drive_v\":4.85, \"backlight\":true,"
                   "\"screen\":[\"21\u00b0 \ue000           \", \"                \"],"
                   "\"icons\":[0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,17],"
                   "\"bus\":{\"starts\":5,\"repeated_starts\":1,\"stops\":4,\"bytes\":70,\"nacks\":2}}");
    cr_expect_eq(json_array_size(json_object_get(root, "dots")), 16);
    cr_expect_eq(json_string_length(item(root, "dots", 1)), 80);
    cr_expect_eq(strncmp(json_string_value(item(root, "dots", 1)) + 20, ".#...", 5), 0);
}

Test(json, fields_that_a_panel_lacks_are_absent)
{
    json_t *graphic = json_of(sample_of("bo9864b")), *bus = json_of(sample_of("i2c-fast"));
    cr_expect_null(json_object_get(graphic, "screen"));
    cr_expect_eq(json_array_size(json_object_get(graphic, "dots")), 64);
    cr_expect(!json_object_get(bus, "screen") && !json_object_get(bus, "dots"));
    expect_members(json_of(sample_of("bc2004b")), "{\"bus\":{\"strobes\":88}}");
}

Test(json, rows_carry_their_unit_and_nulls_where_nothing_was_measured)
{
    json_t *root = json_of(sample_of("bo2002a"));
    expect_members(
        item(root, "timing", SAMPLE_TLOW),
        "{\"rule\":\"tLOW\", \"unit\":\"ns\", \"bound\":\"min\", \"limit\":2500, \"worst\":2583.333,"
        "\"margin\":83.333, \"time_ns\":412002583.333, \"count\":1234, \"status\":\"pass\","
        "\"source\":\"Table 9.1\", \"assumed\":false}");
    expect_members(item(root, "timing", SAMPLE_FSCL),
                   "{\"unit\":\"kHz\", \"bound\":\"max\", \"limit\":300, \"worst\":292.683}");
    expect_members(item(root, "timing", SAMPLE_TSU_STA),
                   "{\"status\":\"not measured\", \"limit\":600, \"worst\":null, \"margin\":null,"
                   "\"time_ns\":null, \"count\":0}");
    expect_members(item(root, "timing", SAMPLE_RESET_WAIT), "{\"status\":\"unresolved\", \"assumed\":true}");
}

Test(json, a_warning_fails_only_when_strict)
{
    struct sample *sample = sample_of("bo2002a");
    sample_find(sample, "busy", SEVERITY_WARNING, "Wait longer.");
    expect_members(
        json_of(sample),
        "{\"verdict\":\"pass\", \"findings\":[{\"rule\":\"busy\", \"count\":3, \"bearing\":\"glass\","
        "\"severity\":\"warning\", \"time_ns\":1500000, \"message\":\"Wait longer.\", \"waived\":false}]}");
    sample->report.strict = true;
    expect_members(json_of(sample), "{\"verdict\":\"fail\"}");
}

Test(json, an_untimed_capture_has_no_times)
{
    struct sample *sample = sample_of("bo2002a");
    sample_find(sample, "nack", SEVERITY_ERROR, "No answer.");
    sample->result.timed = false;
    expect_members(item(json_of(sample), "findings", 0), "{\"time_ns\":null}");
}
