#pragma once

#include "support/lines.h"

namespace homeward::test {

/// Trips as "name from to departure arrival days", by the clock of UTC, under gb-domestic with layovers of 10
/// minutes.
Project companyOf(const QStringList& trips, const QStringList& depots);

/// A few lines, loops and one-way trips among up to six places, under a random preset. Some may be out of
/// every depot's reach.
Project randomCompany(Dice& dice);

/// Made up: 20 lines with unequal numbers of trips each way, some far from the 5 depots, and 10 loops and
/// one-way routes.
Project largeCompany(int runsADay);

} // namespace homeward::test
