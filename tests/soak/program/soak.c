/* soak FAULTS [FIRST_SEED [FAULTS_PER_SEED]]: seeded faults while the content changes. A seed is one boot, on
 * one wiring. After each fault the glass must come back to what a run with no faults shows, stay there, and
 * raise no more findings. */
#include <stdio.h>
#include <stdlib.h>

#include "soak/program/wiring.h"

enum { SCENES = 4, DEFAULT_FAULTS_PER_SEED = 25 };

#define SCENE_TIME MS(100)
#define BOOT_TIME  MS(400)
#define HEAL_LIMIT MS(2000)
#define WATCH_TIME (HEAL_LIMIT + SCENES * SCENE_TIME)
/* Upkeep may move the cursor for 10 ms, so a scene is looked at twice. */
#define FIRST_LOOK  MS(40)
#define SECOND_LOOK MS(51)

struct run {
    struct board *board;
    unsigned short random[3];
    struct glass expected[SCENES];
    long scenes; /* shown so far; scene n starts at n * SCENE_TIME */
};

struct tally {
    unsigned faults, failures;
    ps_t worst;
};

static ps_t random_below(struct run *run, ps_t limit)
{
    return (ps_t)(erand48(run->random) * (double)limit);
}

/* Sends the next scene, and says when it was seen on the glass, or NEVER. With `learn`, that is what to
 * expect. */
static ps_t show_scene(struct run *run, bool learn)
{
    static struct glass glass;
    ps_t start = run->scenes * SCENE_TIME;
    uint8_t scene = (uint8_t)(run->scenes++ % SCENES);

    board_uart_send(run->board, &scene, 1, start);
    for (ps_t look = start + FIRST_LOOK; look <= start + SECOND_LOOK; look += SECOND_LOOK - FIRST_LOOK) {
        if (!board_run_until(run->board, look))
            return NEVER;
        checker_glass(board_checker(run->board), look, &glass);
        if (learn)
            run->expected[scene] = glass;
        if (glass.visible && !glass_differs(&glass, &run->expected[scene]))
            return look;
    }
    return NEVER;
}

/* Half of the faults begin during a scene's update. Spans run from microseconds to a second. */
static struct fault draw_fault(struct run *run)
{
    enum fault_kind kind;
    do
        kind = (enum fault_kind)random_below(run, FAULT_KIND_COUNT);
    while (!fault_applies(kind, board_panel(run->board)->bus));

    ps_t start = (run->scenes + random_below(run, 4)) * SCENE_TIME;
    struct fault fault = fault_at(kind, start + random_below(run, random_below(run, 2) ? MS(4) : SCENE_TIME));
    if (kind != FAULT_E_GLITCH)
        fault.span = US(10) + random_below(run, MS(1000) >> random_below(run, 14));
    return fault;
}

/* Returns the time to heal, or NEVER. */
static ps_t suffer(struct run *run, struct fault fault, bool *noisy)
{
    ps_t end = fault.start + fault.span, healed = NEVER;
    uint64_t findings = 0;

    board_inject(run->board, fault);
    while (run->scenes * SCENE_TIME < end + WATCH_TIME) {
        ps_t seen = show_scene(run, false);
        if (seen == NEVER || seen < end) {
            healed = NEVER;
        } else if (healed == NEVER) {
            healed = seen - end;
            findings = count_findings(run->board);
        }
    }
    *noisy = healed != NEVER && count_findings(run->board) != findings;
    return healed;
}

static void add_to(struct tally *tally, ps_t healed, bool failed)
{
    tally->faults++;
    tally->failures += failed;
    if (healed != NEVER && healed > tally->worst)
        tally->worst = healed;
}

static void run_seed(unsigned seed, unsigned faults, struct tally by_kind[], struct tally *total)
{
    static struct run run;
    const struct wiring *wiring = &wirings[seed % COUNT_OF(wirings)];
    struct board_options options = wiring_options(wiring, "scenes", seed / COUNT_OF(wirings) % OSC_COUNT);

    run = (struct run){wiring_boot(&options),
                       {0x330e, (unsigned short)seed, (unsigned short)(seed >> 16)},
                       .scenes = BOOT_TIME / SCENE_TIME};
    for (int i = 0; i < SCENES; i++)
        show_scene(&run, true);
    while (faults--) {
        bool noisy;
        struct fault fault = draw_fault(&run);
        ps_t healed = suffer(&run, fault, &noisy);
        bool failed = healed > HEAL_LIMIT || noisy;
        add_to(&by_kind[fault.kind], healed, failed);
        add_to(total, healed, failed);
        if (failed)
            printf("FAILED: seed %u, %s, %s at %s for %s: %s\n", seed, wiring->name, fault_name(fault.kind),
                   format_moment(fault.start).text, format_quantity(fault.span, UNIT_PS).text,
                   noisy ? "findings after it healed" : "not healed in time");
    }
    board_free(run.board);
}

static void print_tally(const char *name, const struct tally *tally)
{
    printf("%-10s %6u %6u   %s\n", name, tally->faults, tally->faults - tally->failures,
           format_quantity(tally->worst, UNIT_PS).text);
}

int main(int argc, char **argv)
{
    unsigned long numbers[] = {0, 0, DEFAULT_FAULTS_PER_SEED};
    bool usable = argc >= 2 && argc <= 4;
    for (int i = 1; usable && i < argc; i++) {
        char *end;
        numbers[i - 1] = strtoul(argv[i], &end, 10);
        usable = end != argv[i] && !*end && numbers[i - 1] <= INT32_MAX;
    }
    if (!usable || !numbers[0] || !numbers[2]) {
        fprintf(stderr, "usage: soak FAULTS [FIRST_SEED [FAULTS_PER_SEED]]\n");
        return EXIT_UNUSABLE;
    }

    struct tally by_kind[FAULT_KIND_COUNT] = {0}, total = {0};
    setvbuf(stdout, NULL, _IOLBF, 0);
    for (unsigned seed = (unsigned)numbers[1]; total.faults < numbers[0]; seed++) {
        unsigned long left = numbers[0] - total.faults;
        run_seed(seed, (unsigned)(left < numbers[2] ? left : numbers[2]), by_kind, &total);
    }
    printf("%-10s %6s %6s   %s\n", "Kind", "Faults", "Healed", "Worst time to heal (limit: 2 s)");
    for (enum fault_kind kind = 0; kind < FAULT_KIND_COUNT; kind++)
        print_tally(fault_name(kind), &by_kind[kind]);
    print_tally("all", &total);
    return total.failures ? EXIT_FINDINGS : EXIT_CLEAN;
}
