#pragma once

#include "cli/call.h"

namespace homeward::cli {

struct Flag {
    std::string name;
    std::string value; ///< Empty for a switch, which takes none.
    std::string help;
    std::string group = "Options";
};

using Flags = std::vector<Flag>;

inline Flags operator+(Flags first, const Flags& second) {
    first.insert(first.end(), second.begin(), second.end());
    return first;
}

struct Subcommand {
    std::string name;
    std::string summary;
    int (*run)(const Call&);
    std::string onlyFile; ///< Empty where the input is a line.
    Flags flags;
    std::string examples;
};

std::vector<Subcommand> subcommands();

/// Each flag that names a plain table has flags that correct how it is read.
Flags withTableFlags(Flags flags);

} // namespace homeward::cli
