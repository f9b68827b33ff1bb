#pragma once

#include "import/sheets/bands/field_survey.h"

namespace homeward {

/// The fields in which each record says its own direction.
struct DirectionFields {
    std::optional<int> from;
    std::optional<int> to;
    std::optional<int> whole; ///< "Alder – Brook" or "Return".

    std::vector<int> all() const;
};

/// By their headers, or by places that mirror each other. The section must have its times.
DirectionFields findDirectionFields(const FieldSurvey& survey, const Section& section, Side side,
                                    bool isOneOfTwoFiles);

/// A section for each direction that the records name.
std::vector<Section> splitByDirection(const FieldSurvey& survey, const Section& section,
                                      const DirectionFields& fields);

} // namespace homeward
