#pragma once

#include "formats/table.h"
#include "import/tables/mapper.h"
#include "project/company_edits.h"

namespace homeward {

struct TravelList {
    std::vector<GivenTravel> times; ///< With the names as `places` spells them.
    Problems remarks;
};

/// The places must outlive it.
TableKind travelTable(const QStringList& places);

/// Rows of from, to and time, or a matrix with the places along its top and its side. The answers are the
/// mapper's. Throws Refusal with every bad cell, and so at a name that is none of `places`.
TravelList readTravelTable(const Workbook& book, const QStringList& places, const Answers& answers = {});

/// As it is typed: "1:05", or 65 for minutes. Nothing if it is no length, or over a week.
std::optional<Minutes> parseTravelTime(const QString& text);

QString travelTimeError(const QString& text);

/// The one that is spelled alike, or else the only one that is the same but for case, accents and spaces.
std::optional<QString> placeAmong(const QStringList& places, const QString& name);

/// `There is no place "Aldr". The places are: …`
QString unknownPlaceText(const QStringList& places, const QString& name);

} // namespace homeward
