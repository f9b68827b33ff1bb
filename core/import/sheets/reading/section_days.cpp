#include "import/sheets/reading/section_days.h"

#include "import/words/ticks.h"
#include "text/days.h"
#include "text/days_in_prose.h"
#include "text/time_words.h"
#include "text/translate.h"

#include <algorithm>

namespace homeward {

SectionDays::SectionDays(const Section& section, const std::vector<int>& records,
                         const ImportOptions& options, Imported& imported)
    : section_(section), options_(options), out_(imported) {
    QSet<QString> texts;
    for (const int record : records) {
        if (texts.size() < 200 && !options.dayCodes.contains(fold(textAt(record))) &&
            !saysNoDays(textAt(record))) {
            texts << textAt(record);
        }
    }
    languages_ = languagesOfDays(texts.values(), section.headers.languages);

    for (const auto& [field, marked] : section.days.ticked) {
        crossesOut_ = crossesOut_ || std::ranges::any_of(records, [&, column = field](int record) {
                          const QString& text = cellOf(section, record, column).text;
                          return !text.isEmpty() && QStringView(u"✓✔☑✅√+").contains(text.front());
                      });
    }

    findReplaced(records);
    const bool carriesOn = section.days.carryFrom || standsForGroups(records);
    std::optional<int> source;
    for (int record = section.days.carryFrom.value_or(records.front()); record < records.front(); ++record) {
        source = textAt(record).isEmpty() ? source : record;
    }
    for (const int record : records) {
        if (source && (isDitto(textAt(record)) || (carriesOn && textAt(record).isEmpty()))) {
            writtenIn_[record] = *source;
        } else {
            source = record;
        }
    }
}

std::optional<Entry<Weekdays>> SectionDays::of(int record) {
    if (!section_.days.ticked.empty() && !section_.fields.days) {
        return ticked(record);
    }
    const int source = writtenIn_.contains(record) ? writtenIn_.at(record) : record;
    return textAt(source).isEmpty() ? std::nullopt : std::optional(written(source));
}

std::optional<DateSet> SectionDays::datesOf(int record) const {
    const QString& text = textAt(record);
    if (const auto code =
            options_.dateCodes.isEmpty() ? options_.dateCodes.end() : options_.dateCodes.find(fold(text));
        code != options_.dateCodes.end()) {
        return *code;
    }
    if (text.size() < 8 || !text.contains("20")) {
        return std::nullopt;
    }
    const DateOrderFound found =
        options_.dateOrder ? DateOrderFound{options_.dateOrder} : findDateOrder({text});
    return found.order ? parseDateSet(text, *found.order) : std::nullopt;
}

void SectionDays::findReplaced(const std::vector<int>& records) {
    std::map<QString, std::vector<int>> byText;
    for (const int record : records) {
        byText[textAt(record)].push_back(record);
    }
    std::size_t usualTrips = 0;
    for (const auto& [text, own] : byText) {
        usualTrips = datesOf(own.front()) ? usualTrips : std::max(usualTrips, own.size());
    }
    for (const auto& [text, own] : byText) {
        if (const auto dates = usualTrips > 0 ? datesOf(own.front()) : std::nullopt) {
            const bool replaces = usualTrips == 1 || (own.size() > 1 && 2 * own.size() >= usualTrips);
            if (replaces) {
                std::ranges::for_each(dates->ranges(), [&](DateRange range) { replaced_.add(range); });
            }
            out_.remarks.push_back(
                {placeOf(section_, own.front(), *section_.fields.days),
                 (replaces ? Text::tr("On %1, the trips for that date run in place of the usual ones.")
                           : Text::tr("On %1, the trips for that date run beside the usual ones."))
                     .arg(dateSetKey(*dates))});
        }
    }
}

Advice SectionDays::codeFor(const QString& text, const std::set<Weekdays>& readings) const {
    const auto dates = parseDateSet(withYear(text, QDate::currentDate().year()),
                                    options_.dateOrder.value_or(DateOrder::DayFirst));
    const Weekdays days = readings.empty() ? Weekdays::range(0, 4) : *readings.begin();
    return {
        {{"day-code", {text + '=' + (lacksOnlyItsYear(text) && dates ? dateSetKey(*dates) : daysKey(days))}}},
        true};
}

Weekdays SectionDays::usual() const {
    return section_.isPointed && section_.days.usual
               ? *section_.days.usual
               : options_.days.value_or(section_.days.usual.value_or(Weekdays::daily()));
}

const QString& SectionDays::textAt(int record) const {
    return cellOf(section_, record, section_.fields.days).text;
}

std::set<Weekdays> SectionDays::readingsOf(const QString& text) const {
    const auto code = options_.dayCodes.find(fold(text));
    if (code != options_.dayCodes.end()) {
        return {*code};
    }
    if (section_.fields.extraDates && saysNoDays(text)) {
        return {Weekdays()};
    }
    // "Not Wed" under "Monday to Friday" adds no weekend.
    std::set<Weekdays> readings;
    // The sheet's own key to its codes comes before the languages'.
    const QString key = section_.notes.footnotes.value(text).text;
    const auto byKey = daysInTitle(key);
    for (const Weekdays days : byKey ? std::set{*byKey} : dayReadings(text, languages_)) {
        readings.insert(onlyExcepts(byKey ? key : text) && !(days & usual()).empty() ? days & usual() : days);
    }
    return readings;
}

/// An empty cell means daily, but some write the days only beside the first trip of each group. Where a
/// section might be of that kind, the user is told which way it was read.
bool SectionDays::standsForGroups(const std::vector<int>& records) {
    const auto isEmpty = [&](int record) { return textAt(record).isEmpty(); };
    if (options_.days || records.size() < 3 || isEmpty(records[0]) ||
        std::ranges::none_of(records, isEmpty)) {
        return false;
    }
    Weekdays named;
    int groups = 0;
    for (const int record : records) {
        if (isEmpty(record)) {
            continue;
        }
        const auto days = readingsOf(textAt(record));
        if (days.size() != 1 || days.begin()->isDaily() || days.begin()->empty() ||
            !(named & *days.begin()).empty()) {
            return false;
        }
        named = named | *days.begin();
        ++groups;
    }
    const bool isSure = groups > 1 && groupsStartTheDayAgain(records);
    if (!isSure && (groups > std::ssize(records) / 2 || !isEmpty(records[1]))) {
        return false;
    }
    const QString remark =
        isSure ? Text::tr("Trips with no days are read as running on the days written before "
                          "them, such as %1.")
               : Text::tr("Trips with no days are not read as running on %1, which is written "
                          "before them. If they do, fill in their days.");
    out_.remarks.push_back({placeOf(section_, *std::ranges::find_if(records, isEmpty), *section_.fields.days),
                            remark.arg(quoted(textAt(records[0])))});
    return isSure;
}

/// Whether the clock fails to go on at every record that names days, and at no other.
bool SectionDays::groupsStartTheDayAgain(const std::vector<int>& records) const {
    const auto departs = [&](int record) {
        return parseTime(cellOf(section_, record, section_.fields.departure).text)
            .value_or(WrittenTime{})
            .time;
    };
    return std::ranges::adjacent_find(records, [&](int before, int record) {
               return (departs(record) <= departs(before)) == textAt(record).isEmpty();
           }) == records.end();
}

Entry<Weekdays> SectionDays::written(int record) {
    const QString& text = textAt(record);
    auto [readings, isNew] = readings_.try_emplace(text);
    if (isNew) {
        readings->second = readingsOf(text);
    }
    if (readings->second.size() == 1) {
        return {*readings->second.begin()};
    }
    const TripRow bad{{}, {}, {}, {}, {{}, text}};
    QStringList meanings;
    std::ranges::transform(readings->second, std::back_inserter(meanings), daysText);
    if (isNew) {
        Problem error{placeOf(section_, record, *section_.fields.days),
                      fieldError(bad, TripField::Days),
                      Setting::DayCodes,
                      {codeFor(text, readings->second)}};
        if (!meanings.isEmpty()) {
            error.message = Text::tr("%1 means different days in different languages: %2.")
                                .arg(quoted(text), meanings.join(" / "));
        } else if (lacksOnlyItsYear(text)) {
            error.message = Text::tr("%1 is a date with no year. Which date is meant?").arg(quoted(text));
        }
        if (out_.errors.empty() || out_.errors.back() != error) {
            out_.errors.push_back(error);
        }
    }
    return bad.days;
}

Entry<Weekdays> SectionDays::ticked(int record) {
    Weekdays days;
    for (const auto& [field, marked] : section_.days.ticked) {
        const QString& text = cellOf(section_, record, field).text;
        const auto isTicked = crossesOut_ && isCross(text) ? false : readTick(text, marked);
        if (!isTicked) {
            out_.errors.push_back(
                {placeOf(section_, record, field),
                 Text::tr(
                     "%1 does not say whether the trip runs on this day. Write x, or leave the cell empty.")
                     .arg(quoted(text))});
            return {{}, text};
        }
        days = *isTicked ? days | marked : days;
    }
    if (days.empty()) {
        out_.errors.push_back({placeOf(section_, record, section_.days.ticked.begin()->first),
                               Text::tr("No day is ticked for this trip. Tick one, or remove the trip.")});
        return {};
    }
    return {days};
}

} // namespace homeward
