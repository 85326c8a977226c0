/* soak FAULTS [FIRST_SEED [FAULTS_PER_SEED]]: seeded faults while the content changes. A seed is one boot, on
 * one wiring. Every third fault has a second on top of it, or of its repair. Afterwards the glass must come
 * back to what a run with no faults shows, stay there, and raise no more findings. */
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

#include "base/minmax.h"
#include "board/firmware/firmware_file.h"
#include "support/board/rig.h"

enum { SCENES = 4, DEFAULT_FAULTS_PER_SEED = 25, PAIR_ONE_IN = 3, FLASH_ONE_IN = 4 };

#define SCENE_TIME  MS(100)
#define BOOT_TIME   MS(800)
#define REPAIR_TIME MS(300)
#define HEAL_LIMIT  MS(2000)
#define WATCH_TIME  (HEAL_LIMIT + SCENES * SCENE_TIME)
/* Upkeep may move the cursor for 10 ms, so a scene is looked at twice. */
#define FIRST_LOOK  MS(40)
#define SECOND_LOOK MS(51)
/* At 100 kHz a scene takes 40 ms to send, and a step of upkeep 30 ms, so no driver could meet those looks. */
#define SLOW_BUS_HZ    100000
#define SLOW_BUS_LOOKS MS(45), MS(56), MS(78), MS(99)

struct run {
    struct board *board;
    unsigned short random[3];
    struct glass expected[SCENES];
    long periods; /* of SCENE_TIME, so far */
    uint8_t scene;
    enum fault_kind kind;
    bool from_flash;
    const ps_t *looks; /* ends with 0 */
};

struct trouble {
    struct fault faults[2];
    int count;
    ps_t end;
};

struct tally {
    unsigned faults, failures;
    ps_t worst;
};

static ps_t random_below(struct run *run, ps_t limit)
{
    return (ps_t)(erand48(run->random) * (double)limit);
}

/* Lets a scene's time pass, and says when the scene was seen on the glass, or NEVER. Unless the content is
 * `changing`, it is still the last one. With `learn`, what shows is what to expect from then on. */
static ps_t watch_scene(struct run *run, bool changing, bool learn)
{
    static struct glass glass;
    ps_t start = run->periods++ * SCENE_TIME;
    if (changing) {
        run->scene = (run->scene + 1) % SCENES;
        board_uart_send(run->board, &run->scene, 1, start);
    }
    /* The scenes come round, so a frozen glass shows every fourth without having healed. */
    bool is_left_over =
        changing && !learn && glass.visible && !glass_differs(&glass, &run->expected[run->scene]);
    for (const ps_t *offset = run->looks; *offset; offset++) {
        ps_t look = start + *offset;
        if (!board_run_until(run->board, look))
            return NEVER;
        checker_glass(board_checker(run->board), look, &glass);
        if (learn)
            run->expected[run->scene] = glass;
        if (!is_left_over && glass.visible && !glass_differs(&glass, &run->expected[run->scene]))
            return look;
    }
    return NEVER;
}

static bool can_happen(const struct run *run, enum fault_kind kind)
{
    return fault_applies(kind, panel_front_bus(board_panel(run->board))) &&
           (kind != FAULT_FLASH_NOISE || run->from_flash);
}

/* Spans run from 10 us to a second. */
static void add_fault(struct run *run, struct trouble *trouble, enum fault_kind kind, ps_t start)
{
    struct fault fault = fault_at(kind, start);
    ps_t longest = MS(1000) >> random_below(run, 14);
    if (kind != FAULT_E_GLITCH)
        fault.span = US(10) + random_below(run, longest);
    trouble->faults[trouble->count++] = fault;
    trouble->end = larger(trouble->end, fault.start + fault.span);
}

/* The kinds take turns. Half of the faults begin during an update. */
static struct trouble draw_trouble(struct run *run)
{
    struct trouble trouble = {0};
    do
        run->kind = (run->kind + 1) % FAULT_KIND_COUNT;
    while (!can_happen(run, run->kind));

    ps_t start = (run->periods + random_below(run, 2)) * SCENE_TIME;
    start += random_below(run, random_below(run, 2) ? MS(3) : SCENE_TIME);
    if (run->kind == FAULT_FLASH_NOISE) { /* the flash is read only after a reset */
        trouble.faults[trouble.count++] = fault_at(FAULT_CPU_RESET, start);
        add_fault(run, &trouble, run->kind, start + random_below(run, MS(150)));
        return trouble;
    }
    add_fault(run, &trouble, run->kind, start);
    if (random_below(run, PAIR_ONE_IN) == 0) {
        enum fault_kind second;
        do
            second = (enum fault_kind)random_below(run, FAULT_KIND_COUNT);
        while (!can_happen(run, second));
        add_fault(run, &trouble, second,
                  start + random_below(run, trouble.end - start + (REPAIR_TIME >> random_below(run, 8))));
    }
    return trouble;
}

/* Returns the time to heal, or NEVER. The content changes until every scene has been right since the fault.
 * Spikes alone must not show at all. */
static ps_t suffer(struct run *run, const struct trouble *trouble, bool *noisy)
{
    ps_t end = trouble->end, healed = NEVER;
    uint64_t findings = 0, findings_before = count_findings(run->board);
    bool harmless = trouble->count == 1 && trouble->faults[0].kind == FAULT_SPIKES, shown = false;

    for (int i = 0; i < trouble->count; i++)
        board_inject(run->board, trouble->faults[i]);
    for (int right = 0; run->periods * SCENE_TIME < end + WATCH_TIME;) {
        ps_t seen = watch_scene(run, right < SCENES, false);
        shown |= seen == NEVER;
        if (seen == NEVER || seen < end) {
            healed = NEVER;
            right = 0;
        } else if (right++ == 0) {
            healed = seen - end;
            findings = count_findings(run->board);
        } else if (right == 2 && healed < SECOND_LOOK) {
            /* The first scene may be older than the fault, and a stray nibble shows only with the next byte.
             */
            findings = count_findings(run->board);
        }
    }
    *noisy = harmless ? shown || count_findings(run->board) != findings_before
                      : healed != NEVER && count_findings(run->board) != findings;
    for (ps_t pause = random_below(run, 13); pause; pause--) /* so as to meet upkeep at any point */
        watch_scene(run, false, false);
    return healed;
}

static void add_to(struct tally *tally, ps_t healed, bool failed)
{
    tally->faults++;
    tally->failures += failed;
    if (healed != NEVER && healed > tally->worst)
        tally->worst = healed;
}

/* The board asks of a bitstream only that it is there. */
static struct board *boot_from_flash(struct board_options options)
{
    uint8_t preamble[] = {0x7e, 0xaa, 0x99, 0x7e};
    char path[] = "build/soak-XXXXXX";
    struct error error = {"cannot write a flash image in build/"};
    struct firmware elf = {0};
    struct blob image = {0};
    int file = mkstemp(path);
    if (file < 0 || !elf_load(options.firmware_path, &elf, &error) ||
        !image_build(&(struct blob){preamble, sizeof preamble}, &elf, &image, &error) ||
        write(file, image.bytes, image.size) != (ssize_t)image.size) {
        fprintf(stderr, "soak: %s\n", error.message);
        exit(EXIT_UNUSABLE);
    }
    options.firmware_path = NULL;
    options.flash_path = path;
    struct board *board = wiring_boot(&options);
    close(file);
    unlink(path);
    free(elf.contents.bytes);
    free(image.bytes);
    return board;
}

static void print_failure(unsigned seed, const struct wiring *wiring, const struct trouble *trouble,
                          bool noisy)
{
    printf("FAILED: seed %u, %s", seed, wiring->name);
    for (const struct fault *fault = trouble->faults; fault < trouble->faults + trouble->count; fault++)
        printf(", %s at %s for %s", fault_name(fault->kind), format_moment(fault->start).text,
               format_quantity(fault->span, UNIT_PS).text);
    printf(": %s\n", noisy ? "findings or a wrong picture where there should be none" : "not healed in time");
}

static void run_seed(unsigned seed, unsigned faults, struct tally by_kind[], struct tally *pairs,
                     struct tally *total)
{
    static const ps_t looks[] = {FIRST_LOOK, SECOND_LOOK, 0}, slow_looks[] = {SLOW_BUS_LOOKS, 0};
    static struct run run;
    const struct wiring *wiring = &all_wirings[seed % COUNT_OF(all_wirings)];
    struct board_options options = wiring_options(wiring, "scenes", seed / COUNT_OF(all_wirings) % OSC_COUNT);
    options.no_reset_pin = options.panel->chip->lights; /* the harder case, and the commoner */
    const struct limit *rate = &options.panel->timing.limits[PARAM_FSCL];
    bool from_flash = (seed + seed / COUNT_OF(all_wirings)) % FLASH_ONE_IN == 0;

    run = (struct run){from_flash ? boot_from_flash(options) : wiring_boot(&options),
                       {(unsigned short)(seed * 40503), (unsigned short)seed, (unsigned short)(seed >> 16)},
                       .periods = BOOT_TIME / SCENE_TIME,
                       .from_flash = from_flash,
                       .looks = rate->has_max && rate->max <= SLOW_BUS_HZ ? slow_looks : looks};
    run.kind = (enum fault_kind)(seed % FAULT_KIND_COUNT);
    for (int i = 0; i < SCENES; i++)
        watch_scene(&run, true, true);
    while (faults--) {
        bool noisy;
        struct trouble trouble = draw_trouble(&run);
        ps_t healed = suffer(&run, &trouble, &noisy);
        bool failed = healed > HEAL_LIMIT || noisy;
        add_to(&by_kind[run.kind], healed, failed);
        if (trouble.count == 2)
            add_to(pairs, healed, failed);
        add_to(total, healed, failed);
        if (failed)
            print_failure(seed, wiring, &trouble, noisy);
    }
    board_free(run.board);
}

static void print_tally(const char *name, const struct tally *tally)
{
    printf("%-11s %6u %6u   %s\n", name, tally->faults, tally->faults - tally->failures,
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

    struct tally by_kind[FAULT_KIND_COUNT] = {0}, pairs = {0}, total = {0};
    setvbuf(stdout, NULL, _IOLBF, 0);
    for (unsigned seed = (unsigned)numbers[1]; total.faults < numbers[0]; seed++) {
        unsigned long left = numbers[0] - total.faults;
        run_seed(seed, (unsigned)(left < numbers[2] ? left : numbers[2]), by_kind, &pairs, &total);
    }
    printf("%-11s %6s %6s   %s\n", "Kind", "Faults", "Healed", "Worst time to heal (limit: 2 s)");
    for (enum fault_kind kind = 0; kind < FAULT_KIND_COUNT; kind++)
        print_tally(fault_name(kind), &by_kind[kind]);
    print_tally("in pairs", &pairs);
    print_tally("all", &total);
    return total.failures ? EXIT_FINDINGS : EXIT_CLEAN;
}
