#include "import/sheets/readers/day_fields.h"

#include "import/words/ticks.h"
#include "text/days.h"
#include "text/days_in_prose.h"
#include "text/limits.h"
#include "text/translate.h"

#include <algorithm>

namespace homeward {
namespace {

/// Trip numbers from 1 to 7 read as days too, so some cell must be more than a short number.
bool isTelling(const QString& text) {
    return text.size() >= 3 ? text.size() >= 5 || text.toDouble() == 0 || text.contains(',')
                            : text.size() == 2 && text.front().isLetter();
}

bool isDays(const QString& text) {
    return !dayReadings(text).empty();
}

bool isTellingDays(const QString& text) {
    return isTelling(text) && isDays(text);
}

} // namespace

DayFields::DayFields(const FieldSurvey& survey, const ImportOptions& options)
    : survey_(survey), options_(options) {
    findTicks();
    for (const auto& fields :
         {survey.headed(Meaning::Days), survey.headed(Meaning::Trip), survey.freeFields()}) {
        std::ranges::copy_if(fields, std::back_inserter(daysOff_), [&](int field) {
            return saysNotRunning(survey.header(field)) &&
                   std::ranges::any_of(survey.valuesOf(field), isTellingDays);
        });
    }
    std::ranges::copy_if(survey.freeFields(), std::back_inserter(byContent_),
                         [&](int field) { return readsAsDays(field) && !isOfDaysOff(field); });
}

/// Headers that are days, where at least two are over cells of a letter or so.
void DayFields::findTicks() {
    const Grid& grid = survey_.grid;
    const Band& band = survey_.band;
    QString initials;
    int plain = 0;
    for (int field = grid.fields.first; field <= std::min(grid.fields.last, limits::tables); ++field) {
        const bool isTimes = std::ranges::binary_search(band.times, field, {}, &TimeField::field);
        const QString header = isTimes ? QString() : survey_.header(field);
        // "M T W T F S S" means something only all together.
        initials = header.size() == 1 ? (initials + header.toLower()).right(daysInWeek) : QString();
        for (int day = 0; day < daysInWeek && wordList("day-initials").contains(initials); ++day) {
            ticks_[field - 6 + day] = {day};
            ++plain;
        }
        const auto readings = header.size() > 1 && header[0].isLetter() && isDays(header)
                                  ? dayReadings(header, languagesOfDays({header, survey_.header(field - 1)},
                                                                        survey_.languages()))
                                  : std::set<Weekdays>();
        const auto isTick = [&](const QString& text) {
            return (text.size() <= 5 && !text.contains(':')) || readTick(text, *readings.begin()).has_value();
        };
        if (readings.size() == 1) {
            ticks_[field] = *readings.begin();
            plain += std::ranges::all_of(survey_.valuesOf(field), isTick) ? 1 : 0;
        }
    }
    if (plain < 2) {
        ticks_.clear();
    }
}

bool DayFields::readsAsDays(int field) const {
    const QStringList& values = survey_.valuesOf(field);
    const auto isCode = [&](const QString& text) {
        return options_.dayCodes.contains(fold(text)) || options_.dateCodes.contains(fold(text));
    };
    if (options_.dayCodes.size() + options_.dateCodes.size() > 0 && std::ranges::any_of(values, isCode)) {
        return true;
    }
    const auto isDate = [](const QString& text) {
        return lacksOnlyItsYear(text) && std::ranges::any_of(text, [](QChar c) { return c.isLetter(); });
    };
    const auto isWholeDate = [](const QString& text) {
        return text.size() >= 8 && parseWrittenDate(text, DateOrder::DayFirst).isValid();
    };
    if (values.size() > 1 && survey_.header(field).isEmpty() && std::ranges::all_of(values, isWholeDate)) {
        return true;
    }
    if (std::ranges::any_of(values, isDate) && std::ranges::count_if(values, [&](const QString& text) {
                                                   return isDate(text) || isTellingDays(text);
                                               }) >= values.size() - 1) {
        return true;
    }
    // "1-5" is as likely a platform, a fare or a duty, under such a header.
    const Label* label = roleLabel(survey_.grid, survey_.band, field);
    const bool isOfOtherThings =
        (label != nullptr && label->role == Meaning::Other) || survey_.isOfWork(field);
    return std::ranges::all_of(values, isDays) && std::ranges::any_of(values, isTelling) &&
           (!isOfOtherThings || std::ranges::any_of(values, mentionsDays));
}

/// Whether the clock goes back only where the field's value changes: at each change or, with `atSome`, at
/// any.
bool DayFields::startsDayAtChanges(int field, int departure, bool atSome) const {
    const Grid& grid = survey_.grid;
    QString value;
    std::optional<Minutes> before;
    int restarts = 0;
    for (const int record : survey_.trips()) {
        const auto time = grid.time(record, departure);
        const QString& text = grid.at(record, field).text;
        const bool changes = !text.isEmpty() && text != value;
        // The last trips of a day may leave after midnight.
        const bool isEarlier = time && before && *time <= *before && *time > std::chrono::hours(3);
        if (time && before && changes != isEarlier && (isEarlier || !atSome)) {
            return false;
        }
        restarts += isEarlier ? 1 : 0;
        value = time && changes ? text : value;
        before = time ? time : before;
    }
    return restarts > 0;
}

/// A few words, each with a day's trips of its own, or single letters that could be days.
bool DayFields::behavesLikeDays(int field, const Section& section) const {
    const int departure = *section.fields.departure;
    const QStringList& values = survey_.valuesOf(field);
    if (values.size() > daysInWeek + 1 || values.size() >= std::ssize(survey_.trips())) {
        return false;
    }
    const auto isDayLetter = [](const QString& text) {
        return text.size() == 1 && text[0].isLetter() && isDays(text);
    };
    if (survey_.isFull(field) && std::ranges::all_of(values, isDayLetter)) {
        return true;
    }
    // Only trips that go the same way can show that the field tells their days apart.
    std::map<std::pair<QString, Minutes>, QString> valueAt;
    std::map<QString, QString> valueOfWay;
    bool variesOnAWay = false;
    std::ptrdiff_t twins = 0;
    for (const int record : survey_.trips()) {
        QString way;
        for (const auto& [own, name] : section.records.only) {
            way += survey_.grid.at(record, own).text + '\n';
        }
        if (const auto time = survey_.grid.time(record, departure)) {
            const QString& text = survey_.grid.at(record, field).text;
            twins += valueAt.try_emplace({way, *time}, text).first->second != text ? 1 : 0;
            variesOnAWay = variesOnAWay || valueOfWay.try_emplace(way, text).first->second != text;
        }
    }
    const bool isFromTheStart = !survey_.grid.at(survey_.trips().front(), field).isEmpty();
    return variesOnAWay && isFromTheStart &&
           (startsDayAtChanges(field, departure, false) ||
            (survey_.isFull(field) && 4 * twins >= std::ssize(survey_.trips())));
}

/// Days that are written once may be a merged cell that has lost its width.
void DayFields::explainGaps(Section& section, Proposal& proposal) const {
    constexpr qsizetype widerThanATime = 7;
    const Grid& grid = survey_.grid;
    const int field = *section.fields.days;
    if (options_.days || survey_.isFull(field)) {
        return;
    }
    const QStringList& values = survey_.valuesOf(field);
    const int first = survey_.trips().front();
    const bool areWide =
        std::ranges::all_of(values, [](const QString& text) { return text.size() >= widerThanATime; });
    if (!grid.at(first, field).isEmpty() &&
        (values.size() > 1 ? startsDayAtChanges(field, *section.fields.departure, grid.isDown())
                           : areWide && !grid.isDown())) {
        section.days.carryFrom = first;
        proposal.remarks.push_back(
            {grid.place(first, field),
             Text::tr("Trips with no days are read as running on the days written before them, such as %1.")
                 .arg(quoted(values.front()))});
    } else if (!grid.isDown()) {
        proposal.doubts.push_back(
            {grid.place(first, field),
             Text::tr("Some trips have days above them and some have none. On which days do those run?"),
             Setting::Days});
    }
}

void DayFields::assign(Section& section, Side side, Proposal& proposal) const {
    Fields& fields = section.fields;
    section.days.ticked = ticks_;
    for (const auto& [field, days] : ticks_) {
        if (const auto record = headerRecordOf(survey_.grid, survey_.band, field)) {
            section.days.cells.push_back(survey_.grid.origin(*record, field));
        }
    }
    for (const int field : daysOff_) {
        proposal.remarks.push_back(
            {survey_.headerPlace(field),
             Text::tr("The days under %1 are read as those on which a trip does not run.")
                 .arg(quoted(survey_.header(field)))});
    }
    section.days.ofArrival = side.pick(survey_.headed(Meaning::ArrivalDay));
    section.days.off = daysOff_;
    std::vector<int> headed = survey_.headed(Meaning::Days);
    std::erase_if(headed, [&](int field) { return survey_.valuesOf(field).isEmpty() || isOfDaysOff(field); });
    fields.days = side.pick(headed);
    if (const auto date = side.pick(survey_.headed(Meaning::Date));
        !fields.days && date && survey_.valuesOf(*date).size() > 1) {
        fields.days = date;
    }
    if (const auto record =
            fields.days ? headerRecordOf(survey_.grid, survey_.band, *fields.days) : std::nullopt) {
        section.days.cells.push_back(survey_.grid.origin(*record, *fields.days));
    }
    if (fields.days || !ticks_.empty()) {
        return;
    }
    if (!byContent_.empty()) {
        fields.days = side.pick(byContent_);
        explainGaps(section, proposal);
        return;
    }
    for (const int field : options_.days ? std::vector<int>() : survey_.unheaded()) {
        if (!section.records.only.contains(field) && !isOfDaysOff(field) && !survey_.isOfWork(field) &&
            behavesLikeDays(field, section)) {
            QStringList values = survey_.valuesOf(field);
            Advice codes{{}, true};
            for (const QString& value : std::as_const(values)) {
                codes.answers["day-code"] << value + "=Mon-Fri";
            }
            std::ranges::transform(values, values.begin(), quoted);
            fields.days = field;
            proposal.doubts.push_back({survey_.headerPlace(field),
                                       Text::tr("%1 may be days. Say what each means or, if they are no "
                                                "days, on which days all trips run.")
                                           .arg(values.join(", ")),
                                       Setting::DayCodesOrDays,
                                       {codes}});
            return;
        }
    }
}

} // namespace homeward
