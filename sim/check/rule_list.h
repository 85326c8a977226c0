/* rule_list.h: the rules, and the topics of their notes. */
#ifndef CHECK_RULE_LIST_H
#define CHECK_RULE_LIST_H
#include "check/rule.h"

/* Each file defines NAME_rule. They are called in this order, which decides that of the notes, and of
 * findings at one moment: a cause comes before its effects. */
#define RULES(X)                                                                                             \
    X(assumptions)                                                                                           \
    X(swapped_lines)                                                                                         \
    X(scl_stuck)                                                                                             \
    X(sda_stuck)                                                                                             \
    X(transfer_cut)                                                                                          \
    X(i2c_unknown_level)                                                                                     \
    X(control_byte)                                                                                          \
    X(control_byte_repeated)                                                                                 \
    X(repeated_start)                                                                                        \
    X(no_stop)                                                                                               \
    X(write_only)                                                                                            \
    X(nack)                                                                                                  \
    X(i2c_no_traffic)                                                                                        \
    X(chip_address)                                                                                          \
    X(other_devices)                                                                                         \
    X(expander)                                                                                              \
    X(spi_unknown_level)                                                                                     \
    X(part_byte)                                                                                             \
    X(spi_no_traffic)                                                                                        \
    X(stuck_dc)                                                                                              \
    X(wake_up_wiring)                                                                                        \
    X(parallel_wiring)                                                                                       \
    X(data_lines)                                                                                            \
    X(wake_up_bytes)                                                                                         \
    X(read_conflict)                                                                                         \
    X(runt_pulse)                                                                                            \
    X(bus_width)                                                                                             \
    X(parallel_unknown_level)                                                                                \
    X(nibble_phase)                                                                                          \
    X(resync)                                                                                                \
    X(parallel_no_traffic)                                                                                   \
    X(second_enable)                                                                                         \
    X(busy)                                                                                                  \
    X(read_while_busy)                                                                                       \
    X(busy_stuck)                                                                                            \
    X(not_ready)                                                                                             \
    X(no_reset)                                                                                              \
    X(reset_pulse)                                                                                           \
    X(init_wait)                                                                                             \
    X(early_start)                                                                                           \
    X(not_initialised)                                                                                       \
    X(wrong_rs)                                                                                              \
    X(unused_cgram_address)                                                                                  \
    X(text_as_instructions)                                                                                  \
    X(stale_read)                                                                                            \
    X(rw_grounded)                                                                                           \
    X(ddram_address)                                                                                         \
    X(reserved_instruction)                                                                                  \
    X(liberty)                                                                                               \
    X(wrong_table)                                                                                           \
    X(cgram_data)                                                                                            \
    X(glyph_address)                                                                                         \
    X(icon_ram)                                                                                              \
    X(hidden_text)                                                                                           \
    X(row_order)                                                                                             \
    X(encoding)                                                                                              \
    X(undefined_glyph)                                                                                       \
    X(follower_voltage)                                                                                      \
    X(text_display_off)                                                                                      \
    X(one_line_mode)                                                                                         \
    X(shifted_away)                                                                                          \
    X(no_text)                                                                                               \
    X(entry_mode)                                                                                            \
    X(flicker)                                                                                               \
    X(late_lines)                                                                                            \
    X(unplaced)                                                                                              \
    X(picture_as_instructions)                                                                               \
    X(argument_as_data)                                                                                      \
    X(wrong_h)                                                                                               \
    X(stray_argument)                                                                                        \
    X(page_address)                                                                                          \
    X(page_overrun)                                                                                          \
    X(window_count)                                                                                          \
    X(column_offset)                                                                                         \
    X(glass_rows)                                                                                            \
    X(scrolling)                                                                                             \
    X(start_line)                                                                                            \
    X(pump_order)                                                                                            \
    X(pump_voltage)                                                                                          \
    X(dots_display_off)                                                                                      \
    X(undefined_pages)                                                                                       \
    X(unset_register)                                                                                        \
    X(hidden_dots)                                                                                           \
    X(any_wiring)                                                                                            \
    X(mirrored)                                                                                              \
    X(start_up_as_data)                                                                                      \
    X(wrong_panel)                                                                                           \
    X(pin_order)                                                                                             \
    X(no_answer)                                                                                             \
    X(scaled_waits)                                                                                          \
    X(sample_rate)                                                                                           \
    X(no_time_base)                                                                                          \
    X(clean)                                                                                                 \
    X(decode)

#define RULE_ENUMERATOR(name) RULE_##name,
enum { RULES(RULE_ENUMERATOR) RULE_COUNT };

extern const struct rule *const rules[RULE_COUNT];
extern const struct topic topics[]; /* the last has no name */
#endif
