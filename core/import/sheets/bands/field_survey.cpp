#include "import/sheets/bands/field_survey.h"

#include "text/days.h"
#include "text/days_in_prose.h"

#include <algorithm>

namespace homeward {

std::optional<int> Side::pick(const std::vector<int>& fields) const {
    if (fields.empty()) {
        return std::nullopt;
    }
    if (fields.size() % count == 0) {
        return fields[index * (fields.size() / count)];
    }
    return std::ranges::min(fields, {}, [&](int field) { return std::abs(field - firstTime); });
}

FieldSurvey::FieldSurvey(const Grid& inGrid, const Band& ofBand) : grid(inGrid), band(ofBand) {
    constexpr int mostUnheaded = 50;
    for (int record = band.records.first; record <= band.records.last; ++record) {
        if (grid.hasTime(record)) {
            trips_.push_back(record);
        }
    }
    languages_.set();
    for (int field = grid.fields.first; field <= grid.fields.last; ++field) {
        const Label* label = roleLabel(grid, band, field);
        if (label != nullptr && (languages_ & label->languages).any()) {
            languages_ &= label->languages;
        }
        const auto isTime = [&](int record) {
            return grid.isTime(record, field) && timeShape(grid.at(record, field)) != TimeShape::Integer;
        };
        if (std::ranges::binary_search(band.times, field, {}, &TimeField::field)) {
            continue;
        }
        noteDetail(field);
        if (label != nullptr && (label->role == Meaning::Departure || label->role == Meaning::Arrival) &&
            namesPlaces(grid, band, field)) {
            byRole_[label->role == Meaning::Arrival ? Meaning::To : Meaning::From].push_back(field);
        } else if (label != nullptr) {
            byRole_[*label->role].push_back(field);
        }
        if ((label == nullptr || label->role == Meaning::Stop) && std::ssize(unheaded_) < mostUnheaded &&
            !valuesOf(field).isEmpty() && 2 * std::ranges::count_if(trips_, isTime) < std::ssize(trips_)) {
            unheaded_.push_back(field);
        }
    }
    // Beside "Trip", a "No." only counts the rows.
    const auto isShort = [&](int field) { return header(field).size() <= 3 || header(field).contains('/'); };
    if (auto& names = byRole_[Meaning::Trip]; !std::ranges::all_of(names, isShort)) {
        std::erase_if(names, isShort);
    }
}

void FieldSurvey::noteDetail(int field) {
    const auto detail = detailNamedBy(header(field));
    if (!detail || valuesOf(field).isEmpty()) {
        return;
    }
    const auto isCalls = [](const QString& text) {
        return !parseCalls(text).value_or(TripCalls()).isEmpty();
    };
    const auto isDays = [](const QString& text) {
        return mentionsDays(text) && !dayReadings(text).empty() && text.size() > 2;
    };
    if (detail == Meaning::Calls ? std::ranges::any_of(valuesOf(field), isCalls)
                                 : !std::ranges::all_of(valuesOf(field), isDays)) {
        details_[field] = *detail;
    }
}

std::vector<int> FieldSurvey::ofDetail(Meaning detail) const {
    std::vector<int> fields;
    for (const auto& [field, own] : details_) {
        if (own == detail) {
            fields.push_back(field);
        }
    }
    return fields;
}

std::vector<int> FieldSurvey::headed(Meaning role) const {
    return byRole_.contains(role) ? byRole_.at(role) : std::vector<int>();
}

std::vector<int> FieldSurvey::freeFields() const {
    std::vector<int> fields = unheaded_;
    std::ranges::copy(headed(Meaning::Other), std::back_inserter(fields));
    // The corner of a table of trips across may say anything.
    for (const Meaning role : {Meaning::Route, Meaning::Trip, Meaning::Direction}) {
        if (!grid.isDown()) {
            std::ranges::copy(headed(role), std::back_inserter(fields));
        }
    }
    return fields;
}

const QStringList& FieldSurvey::valuesOf(int field) const {
    constexpr qsizetype mostValues = 200;
    const auto [values, isNew] = values_.try_emplace(field);
    QSet<QString> seen;
    for (auto record = trips_.begin(); isNew && record != trips_.end() && seen.size() < mostValues;
         ++record) {
        if (const QString& text = grid.at(*record, field).text;
            !text.isEmpty() && !seen.contains(text) && !isDitto(text)) {
            seen << text;
            values->second << text;
        }
    }
    return values->second;
}

bool FieldSurvey::isFull(int field) const {
    return std::ranges::none_of(trips_, [&](int record) { return grid.at(record, field).isEmpty(); });
}

FilePlace FieldSurvey::headerPlace(int field) const {
    return grid.place(headerRecordOf(grid, band, field).value_or(band.records.first), field);
}

} // namespace homeward
