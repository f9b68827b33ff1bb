#pragma once

#include "labour/rule.h"

#include <span>

namespace homeward::labour {

/// Every rule, in the order of the editor. docs/architecture.md shows how to add one.
std::span<const Rule> rulebook();

/// The part of it that binds only duties, and that core/duties judges.
std::vector<Rule> termsOfAgreement();

/// Throws std::out_of_range if there is none.
const Rule& ruleNamed(std::string_view key);

} // namespace homeward::labour
