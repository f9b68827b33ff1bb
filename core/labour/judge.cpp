#include "labour/judge.h"

#include "labour/rulebook.h"

namespace homeward::labour {

void judge(WorkLog& log) {
    for (const Rule& rule : rulebook()) {
        if (rule.isOn(log.rules())) {
            std::visit(Overloaded{[](Parameter) {}, [&](auto family) { judge(log, rule, family); }},
                       rule.family);
        }
    }
}

} // namespace homeward::labour
