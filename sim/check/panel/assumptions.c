/* Says what a recording was taken to start from. */
#include "check/rule.h"

static void note_backpack(const struct run *run)
{
    const struct backpack *pins = &run->options->backpack;
    const char *port = backpack_output_prefix(pins);
    NOTE(run, "backpack",
         "%s %s at 0x%02X drives the panel, with RS on %s%d, E on %s%d and D4 to D7 on %s%d, %s%d, %s%d, "
         "%s%d.%s",
         pins->chip == EXPANDER_PCF8574 ? "A" : "An", expander_type_of(pins->chip)->name, pins->address, port,
         pins->rs, port, pins->e, port, pins->d4, port, pins->d5, port, pins->d6, port, pins->d7,
         pins->detect_pins ? " That order is the driver's: a board that is wired otherwise stays blank, so "
                             "give --backpack if you know yours."
                           : "");
}

static ON_EVENT(note_opening)
{
    static const char *const origins[] = {
        [ORIGIN_INITIALISATION] =
            "The capture opens with an initialisation, so the controller is assumed to start in its reset "
            "state. It does not show power-on, so that wait is not judged.",
        [ORIGIN_REFRESH] = "The capture opens with settings and a repaint but no Clear, so the panel is "
                           "assumed to be running already, and the start-up waits are not judged.",
        [ORIGIN_RUNNING] = "The capture starts after the initialisation, so no start-up was seen. Assumed: "
                           "the display is on, "
                           "unshifted, and set up to suit the panel. What was written earlier is missing.",
    };
    const struct opening *opening = event->opening;
    if (run->options->backpack.present)
        note_backpack(run);
    if (opening->probe_writes)
        NOTE(run, "backpack", "The first %zu write%s to it, before the start-up, only test%s the expander.",
             opening->probe_writes, PLURAL(opening->probe_writes), opening->probe_writes == 1 ? "s" : "");
    if (run->device->origin == ORIGIN_RESET)
        return;
    NOTE(run, "start", "%s%s%s%s", origins[opening->origin],
         opening->four_bit ? " The bus is taken to be in 4-bit mode." : "",
         opening->phase_guessed ? " Which nibbles make a byte is a guess."
         : !opening->strays     ? ""
         : opening->four_bit    ? " It starts in the middle of a byte."
                                : " What comes before the nibbles 3, 3, 3 is passed over.",
         opening->table ? " Instruction table 1 is taken to be in force." : "");
    if (opening->drive_unseen)
        NOTE(run, "unseen",
             "The capture may open in the wait after the LCD voltage was set, so that is assumed to suit the "
             "glass. If this is the whole start-up, the booster and follower are missing, and the glass is "
             "blank.");
    if (opening->skips_wake_up)
        NOTE(run, "resync",
             "The initialisation lacks the nibbles 3, 3, 3, 2, so it works only on a controller that is %s. "
             "In any other state it loses the nibble phase.",
             !opening->four_bit ? "fresh from power-on" : "in 4-bit mode already, as is assumed here");
}

static ON_EVENT(note_missing_rise)
{
    if (!event->strobe->whole)
        NOTE(run, "start",
             "E was unknown or already high before the strobe that ends at %s. The panel takes it, but its "
             "width and set-up could not be measured.",
             MOMENT(event->time));
}

const struct rule assumptions_rule = {
    .scope = SCOPE_EXECUTION, .on = {[EVENT_OPENING] = note_opening, [EVENT_STROBE] = note_missing_rise}};
