#pragma once

#include "pairing/dated_company.h"

namespace homeward {

/// A limit that a company's runs pass.
struct Excess {
    enum class Of { DeparturesInWeek, RoundTrips, RunsOnDate, Runs };

    Of what{};
    long long count = 0;
    Date date{}; ///< For a week, its Monday.
};

/// For a roster on some dates, whose pairing looks so far `beyond` them.
std::optional<Excess> excessOf(const DatedCompany& company, DateRange dates, Days beyond);

} // namespace homeward
