#pragma once

#include "cli/call.h"
#include "project/project.h"

namespace homeward::cli {

// The flags of `record`. Each function makes the changes that its own flags ask for, and throws Refusal.

/// Gives lines on the holds that were made, or that would help.
QStringList recordFacts(const Call& call, Project& project, Date date);

/// Gives lines on the hire or other work that was added.
QStringList recordWork(const Call& call, Project& project, Date date);

void recordHandovers(const Call& call, Project& project, Date date);
void recordBuses(const Call& call, Project& project, Date date);
void recordPay(const Call& call, roster::Pay& pay);

} // namespace homeward::cli
