#pragma once

#include "cli/call.h"
#include "project/project.h"

namespace homeward::cli {

/// With a town's places, and the flags that bear on duties and rotas. Throws Refusal.
Project loadForDuties(const Call& call);

/// What --duties and --rota ask for, if either is given.
std::optional<roster::Basis> basisOf(const Call& call);

} // namespace homeward::cli
