#pragma once

#include "project/imported.h"

namespace homeward {

struct Oddity {
    QString question;
    bool isGross = false; ///< Hardly any real line is like this, whatever its headers say.
};

/// Lengths far from their fellows', or one direction many times the other. Where the times are a guess, also
/// many trips that each last most of a day, as two lists of departures do when they are taken for one of
/// trips.
std::vector<Oddity> odditiesOf(const ImportedLine& line, Minutes ahead, bool isGuess);

} // namespace homeward
