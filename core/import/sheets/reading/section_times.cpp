#include "import/sheets/reading/section_times.h"

#include "formats/cell_times.h"
#include "schedule/clocks.h"
#include "text/days.h"
#include "text/translate.h"

namespace homeward {
namespace {

/// Crossing into another zone, or a slip at a stop between the terminals, may turn the clock back this far.
constexpr Minutes largestStepBack = std::chrono::hours(4);

} // namespace

std::vector<const Cell*> SectionTimes::cellsOf(std::initializer_list<std::optional<int>> fields) const {
    std::vector<const Cell*> cells;
    for (const auto field : fields) {
        std::ranges::transform(records_, std::back_inserter(cells),
                               [&](int record) { return &at(record, field); });
    }
    return cells;
}

/// A column that cannot tell its own spelling may learn it from its neighbour.
bool SectionTimes::chooseStyles() {
    const bool isClockStyle =
        options_.numbers == NumberStyle::Clock || options_.numbers == NumberStyle::DayFractions;
    const auto clockStyle = [&](std::optional<int> field) {
        const auto own = clockStyleOf(cellsOf({field}));
        const auto shared = clockStyleOf(cellsOf({fields_.departure, fields_.arrival}));
        return isClockStyle ? options_.numbers : own && shared != NumberStyle::Hours ? own : shared;
    };
    departureStyle_ = clockStyle(fields_.departure);
    arrivalStyle_ = clockStyle(fields_.arrival);
    lengthStyle_ = fields_.arrival ? NumberStyle::WholeMinutes
                                   : lengthStyleOf(cellsOf({fields_.duration}), section_.headers.duration);
    lengthStyle_ = options_.numbers && (!lengthStyle_ || !isClockStyle) ? options_.numbers : lengthStyle_;
    breaksStyle_ = lengthStyleOf(cellsOf({fields_.breaks}), section_.headers.breaks);

    if (breaksStyle_ == NumberStyle::WholeMinutes &&
        !anyMeans(tokenize(section_.headers.breaks), Meaning::InMinutes)) {
        breaksStyle_.reset();
    }
    if (!departureStyle_ || !arrivalStyle_) {
        error(records_.front(), *fields_.departure,
              Text::tr("Numbers like %1 may be hours and minutes, or fractions of a day.")
                  .arg(quoted(at(records_.front(), fields_.departure).text)),
              Setting::Numbers);
    } else if (!lengthStyle_) {
        error(records_.front(), *fields_.duration,
              Text::tr("A duration like %1 may be hours, minutes, or hours and minutes.")
                  .arg(quoted(at(records_.front(), fields_.duration).text)),
              Setting::Numbers);
    }
    return departureStyle_ && arrivalStyle_ && lengthStyle_;
}

/// As if typed, unless the header or the column as a whole says what bare numbers are.
void SectionTimes::readBreaks(int record, TripRow& row) const {
    const Cell& cell = at(record, fields_.breaks);
    setField(row, TripField::Breaks, cell.text);
    if (const auto length =
            breaksStyle_ && row.eachBreak.isEmpty() ? parseLength(cell.text, *breaksStyle_) : std::nullopt) {
        row.breaks = {length};
    }
}

Entry<Minutes> SectionTimes::arrivalOf(int record, const std::optional<WrittenTime>& departure,
                                       const std::optional<WrittenTime>& arrival) const {
    if (!arrival) {
        return {{}, at(record, fields_.arrival).text};
    }
    Minutes time = arrival->time;
    if (departure && departure->date.isValid() && arrival->date.isValid()) {
        time += departure->date.daysTo(arrival->date) * oneDay;
    } else if (const auto days = daysUnderWay(record)) {
        time = wrap(time, oneDay) + *days * oneDay;
    } else if (departure && time < oneDay) {
        const Minutes length = lengthByStops(record, departure->time, time);
        time = length >= oneDay ? departure->time + length : time;
    }
    return time >= Minutes(0) && time <= longestTime ? Entry<Minutes>{time}
                                                     : Entry<Minutes>{{}, at(record, fields_.arrival).text};
}

/// From a column for the day of arrival, beside one for the day of departure.
std::optional<int> SectionTimes::daysUnderWay(int record) const {
    if (!section_.days.ofArrival) {
        return std::nullopt;
    }
    const auto leaves = parseDays(at(record, fields_.days).text);
    const auto arrives = parseDays(at(record, section_.days.ofArrival).text);
    for (int days = 1; leaves && arrives && days < daysInWeek; ++days) {
        if (leaves->later(days) == arrives && leaves != arrives) {
            return days;
        }
    }
    return std::nullopt;
}

/// The stops between, or a duration beside the arrival, show how many midnights a long trip passes.
Minutes SectionTimes::lengthByStops(int record, Minutes departs, Minutes arrives) const {
    const auto stated = at(record, fields_.duration).text.contains(':')
                            ? parseLength(at(record, fields_.duration).text)
                            : std::nullopt;
    if (stated && wrap(*stated, oneDay) == wrap(arrives - departs, oneDay)) {
        return *stated;
    }
    const auto first = std::ranges::find(section_.course.stops, fields_.departure, &Stop::field);
    const auto last = std::find_if(first, section_.course.stops.end(),
                                   [&](const Stop& stop) { return stop.field == fields_.arrival; });
    Minutes reached = departs;
    for (auto stop = first; last != section_.course.stops.end() && stop <= last; ++stop) {
        if (const auto written = parseTime(timeTextOf(section_, record, stop->field), *departureStyle_)) {
            reached += wrap(written->time - reached + largestStepBack, oneDay) - largestStepBack;
        }
    }
    return reached - departs;
}

Entry<Minutes> SectionTimes::arrivalByLength(int record, Minutes departs) {
    const QString& text = at(record, fields_.duration).text;
    const auto length = text.isEmpty() ? options_.travelTime : parseLength(text, *lengthStyle_);
    const Minutes arrives = writtenArrival(departs, length.value_or(Minutes(0)), ahead_);
    if (!length || *length == Minutes(0) || arrives > longestTime) {
        error(record, fields_.duration.value_or(*fields_.departure),
              Text::tr("%1 is not the duration of a trip. Write it like 5:35.").arg(quoted(text)));
        return {{}, text};
    }
    return {arrives};
}

std::optional<WrittenTime> SectionTimes::read(int record, TripRow& row) {
    auto departure = parseTime(timeTextOf(section_, record, fields_.departure), *departureStyle_);
    const auto arrival = parseTime(timeTextOf(section_, record, fields_.arrival), *arrivalStyle_);
    row.departs =
        departure ? Entry<Minutes>{departure->time} : Entry<Minutes>{{}, at(record, fields_.departure).text};
    row.arrives = fields_.arrival ? arrivalOf(record, departure, arrival)
                                  : arrivalByLength(record, row.departs.value.value_or(Minutes(0)));
    readBreaks(record, row);
    return departure;
}

} // namespace homeward
