/* rules.h: the name of every finding and note that is not a timing row's symbol. docs/rules.md explains
 * them. */
#ifndef CHECK_RULES_H
#define CHECK_RULES_H

#define RULES(X)                                                                                             \
    X(RULE_NO_TRAFFIC, "no-traffic")                                                                         \
    X(RULE_BUSY, "busy")                                                                                     \
    X(RULE_READ_BUSY, "read-while-busy")                                                                     \
    X(RULE_BUSY_STUCK, "busy-stuck")                                                                         \
    X(RULE_INIT_WAIT, "init-wait")                                                                           \
    X(RULE_NOT_READY, "not-ready")                                                                           \
    X(RULE_NACK, "nack")                                                                                     \
    X(RULE_WRITE_ONLY, "write-only")                                                                         \
    X(RULE_CONTROL_BYTE, "control-byte")                                                                     \
    X(RULE_REPEATED_START, "repeated-start")                                                                 \
    X(RULE_TRANSFER_CUT, "transfer-cut")                                                                     \
    X(RULE_SDA_STUCK, "sda-stuck")                                                                           \
    X(RULE_SCL_STUCK, "scl-stuck")                                                                           \
    X(RULE_NIBBLE_PHASE, "nibble-phase")                                                                     \
    X(RULE_RUNT_PULSE, "runt-pulse")                                                                         \
    X(RULE_BUS_WIDTH, "bus-width")                                                                           \
    X(RULE_WIRING, "wiring")                                                                                 \
    X(RULE_UNKNOWN_LEVEL, "unknown-level")                                                                   \
    X(RULE_RW_GROUNDED, "rw-grounded")                                                                       \
    X(RULE_STALE_READ, "stale-read")                                                                         \
    X(RULE_RESERVED, "reserved-instruction")                                                                 \
    X(RULE_INSTRUCTION_TABLE, "instruction-table")                                                           \
    X(RULE_TEXT_AS_INSTRUCTIONS, "text-as-instructions")                                                     \
    X(RULE_ADDRESS, "ram-address")                                                                           \
    X(RULE_CGRAM_DATA, "cgram-data")                                                                         \
    X(RULE_ICON_RAM, "icon-ram")                                                                             \
    X(RULE_UNDEFINED_RAM, "undefined-ram")                                                                   \
    X(RULE_UNSET_REGISTER, "unset-register")                                                                 \
    X(RULE_HIDDEN_TEXT, "hidden-text")                                                                       \
    X(RULE_ONE_LINE_MODE, "one-line-mode")                                                                   \
    X(RULE_ENCODING, "encoding")                                                                             \
    X(RULE_MIRRORED, "mirrored")                                                                             \
    X(RULE_DISPLAY_OFF, "display-off")                                                                       \
    X(RULE_LCD_VOLTAGE, "lcd-voltage")

#define TOPICS(X)                                                                                            \
    X(TOPIC_START, "start")                                                                                  \
    X(TOPIC_END, "end")                                                                                      \
    X(TOPIC_ADDRESS, "address")                                                                              \
    X(TOPIC_OTHER_DEVICES, "other-devices")                                                                  \
    X(TOPIC_BUS_CLEAR, "bus-clear")                                                                          \
    X(TOPIC_CLOCK_STRETCH, "clock-stretch")                                                                  \
    X(TOPIC_BACKPACK, "backpack")                                                                            \
    X(TOPIC_BACKLIGHT, "backlight")                                                                          \
    X(TOPIC_RESET, "reset")                                                                                  \
    X(TOPIC_RESYNC, "resync")                                                                                \
    X(TOPIC_READS, "reads")                                                                                  \
    X(TOPIC_OSCILLATOR, "oscillator")                                                                        \
    X(TOPIC_DRIVE, "drive")                                                                                  \
    X(TOPIC_ROW_END, "row-end")                                                                              \
    X(TOPIC_GEOMETRY, "geometry")                                                                            \
    X(TOPIC_SHIFT, "shift")                                                                                  \
    X(TOPIC_RAM, "ram")                                                                                      \
    X(TOPIC_ROM, "rom")                                                                                      \
    X(TOPIC_BLANK, "blank")                                                                                  \
    X(TOPIC_CLEAN, "clean")

#define AS_ENUMERATOR(identifier, name) identifier,
enum rule { RULES(AS_ENUMERATOR) RULE_COUNT };
enum topic { TOPICS(AS_ENUMERATOR) TOPIC_COUNT };

extern const char *const rule_names[RULE_COUNT], *const topic_names[TOPIC_COUNT];
#endif
