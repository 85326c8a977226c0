#include "check/rule_list.h"

#define DECLARATION(name) extern const struct rule name##_rule;
#define ADDRESS(name)     &name##_rule,
RULES(DECLARATION)

const struct rule *const rules[RULE_COUNT] = {RULES(ADDRESS)};
