#pragma once

#include "import/sheets/bands/field_survey.h"
#include "import/sheets/readers/proposal.h"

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
                                    const TableOnSheet& table);

/// The fields that say where each row is: by their header, or as they name the terminals or a few places
/// again and again.
std::vector<int> fieldsOfPlaces(const FieldSurvey& survey, const ImportOptions& options);

/// Says so where the order of two columns is all that tells the direction. And two places of departure are a
/// line's terminals only if no field sends the trips elsewhere.
void checkDirectionFields(const FieldSurvey& survey, const DirectionFields& fields,
                          const ImportOptions& options, Proposal& proposal);

/// A section for each direction that the records name.
std::vector<Section> splitByDirection(const FieldSurvey& survey, const Section& section,
                                      const DirectionFields& fields);

} // namespace homeward
