#pragma once

#include "text/vocabulary.h"

#include <optional>

namespace homeward {

/// What a header cell says.
struct Label {
    std::optional<Meaning> role; ///< One of the meanings up to Other.
    QString rest;                ///< What is left of a header of times: "Kyiv" in "Departure from Kyiv".
    Languages languages;
    bool isExact = false; ///< It has no unknown word.
};

Label readLabel(const QString& header);

/// "Time" or "Uhrzeit", which does not say the time of what.
bool saysOnlyTime(const QString& header);

/// "Notes" or "Remarks".
bool saysNotes(const QString& header);

/// "Does not run", "Except" or "Days off".
bool saysNotRunning(const QString& header);

/// Route, Calls, Block or Duty, for a header such as "Duty no." that says nothing else.
std::optional<Meaning> detailNamedBy(const QString& header);

/// Departure, Arrival or Duration.
bool holdsTimes(std::optional<Meaning> role);

struct Endpoints {
    QString from;
    QString to;

    bool isKnown() const { return !from.isEmpty() && !to.isEmpty(); }
    bool has(const QString& place) const;
    Endpoints reversed() const { return {to, from}; }
    bool operator==(const Endpoints&) const = default;
};

/// The terminals in a title such as "Route 12: Kyiv – Lubny – Poltava (weekdays)".
std::optional<Endpoints> endsInTitle(const QString& title);

/// "Kyiv" in "From Kyiv".
std::optional<QString> placeLeftIn(const QString& header);

/// "Route 7", "ligne 2".
bool namesLine(const QString& title);

/// "Return", "Зворотний напрямок".
bool saysReturn(const QString& title);

/// A mark that stands for the cell before: 〃, " or -//-.
bool isDitto(const QString& text);

/// The terminals in two file names that mirror each other, such as kyiv-poltava.csv and poltava-kyiv.csv.
std::optional<Endpoints> endsInFileNames(const QString& out, const QString& back);

/// The same for all names that are the sameName().
QString nameKey(const QString& name);

/// Forgives case, accents, spaces and punctuation.
bool sameName(const QString& x, const QString& y);

/// Also forgives further words ("Kyiv" and "Kyiv AS") and the endings of Slavic cases.
bool similarName(const QString& x, const QString& y);

/// Whether a text reads like the name of a place rather than of a trip or of days.
bool isPlaceName(const QString& text);

} // namespace homeward
