#include "import/sheets/reading/trip_notes.h"

#include "import/sheets/model/footnotes.h"
#include "text/days.h"
#include "text/days_in_prose.h"
#include "text/translate.h"

namespace homeward {
namespace {

/// False if that would leave the trip no day.
bool narrow(TripRow& row, std::optional<Weekdays> days) {
    const Weekdays both = days.value_or(Weekdays{}) & row.days.value.value_or(Weekdays{});
    row.days.value = both.empty() ? row.days.value : both;
    return !both.empty();
}

} // namespace

void TripNotes::apply(int record, TripRow& row) {
    for (const QString& mark : marksOf(section_, record)) {
        applyFootnote(record, row, mark);
    }
    if (section_.fields.name && cellOf(section_, record, section_.fields.name).text.contains('(')) {
        applyNote(record, row, *section_.fields.name);
    }
    for (const int field : section_.notes.fields) {
        applyNote(record, row, field);
    }
    for (const int field : section_.days.off) {
        if (const auto off = parseDays(cellOf(section_, record, field).text); off && narrow(row, ~*off)) {
            ledger_.enter(section_.sheet, originOf(section_, record, field), {Fate::Days, section_.from});
        }
    }
}

/// A footnote that names days narrows the trip's. Any other is only shown.
void TripNotes::applyFootnote(int record, TripRow& row, const QString& mark) {
    if (!row.days.value) {
        return;
    }
    const Footnote note = section_.notes.footnotes.value(mark);
    const bool isApplied = narrow(row, daysInTitle(note.text));
    if (!note.text.isEmpty()) {
        ledger_.enter(section_.sheet, note.cell, {isApplied ? Fate::Days : Fate::Unread});
    }
    if (!isApplied) {
        remarks_.push_back({placeOf(section_, record, *section_.fields.departure),
                            Text::tr("Trip %1 has the footnote %2, which was not applied.")
                                .arg(quoted(row.name), quoted((mark + ' ' + note.text).trimmed()))});
    }
}

/// A note counts if it says nothing but days, or a name or route and then days in brackets. The ledger
/// reports any other.
void TripNotes::applyNote(int record, TripRow& row, int field) {
    const QString& text = cellOf(section_, record, field).text;
    const auto [days, isNew] = daysInNotes_.try_emplace(text);
    // Three letters may as well be a name.
    if (isNew &&
        (text.size() > 3 ||
         dayReadings(text, Languages().set(static_cast<int>(Language::English))).size() == 1) &&
        mentionsDays(text)) {
        const bool hasAside =
            text.contains('(') && (field == section_.fields.name || endsInTitle(text.section('(', 0, 0)));
        days->second = parseDays(hasAside ? text.section('(', 1) : text);
    }
    if (narrow(row, days->second)) {
        ledger_.enter(section_.sheet, originOf(section_, record, field), {Fate::Days, section_.from});
    }
}

} // namespace homeward
