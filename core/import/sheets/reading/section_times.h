#pragma once

#include "import/sheets/model/section.h"
#include "project/imported.h"
#include "text/times.h"

namespace homeward {

/// The departures, arrivals and breaks of a section's trips.
class SectionTimes {
public:
    /// `records` hold its trips, and `ahead` is as in schedule/clocks.h.
    SectionTimes(const Section& section, const std::vector<int>& records, const ImportOptions& options,
                 Minutes ahead, Problems& errors)
        : section_(section), fields_(section.fields), records_(records), options_(options), ahead_(ahead),
          errors_(errors) {}

    /// Settles what bare numbers mean. False, with an error, if that is open.
    bool chooseStyles();
    NumberStyle departureStyle() const { return *departureStyle_; }

    /// Gives the departure as it is written, which may have a date.
    std::optional<WrittenTime> read(int record, TripRow& row);

private:
    const Cell& at(int record, std::optional<int> field) const { return cellOf(section_, record, field); }
    void error(int record, int field, const QString& message, Setting setting = Setting::None) {
        errors_.push_back({placeOf(section_, record, field), message, setting});
    }
    std::vector<const Cell*> cellsOf(std::initializer_list<std::optional<int>> fields) const;
    void readBreaks(int record, TripRow& row) const;
    Entry<Minutes> arrivalOf(int record, const std::optional<WrittenTime>& departure,
                             const std::optional<WrittenTime>& arrival) const;
    std::optional<int> daysUnderWay(int record) const;
    Minutes lengthByStops(int record, Minutes departs, Minutes arrives) const;
    Entry<Minutes> arrivalByLength(int record, Minutes departs);

    const Section& section_;
    const Fields& fields_;
    const std::vector<int>& records_;
    const ImportOptions& options_;
    Minutes ahead_;
    Problems& errors_;
    std::optional<NumberStyle> departureStyle_;
    std::optional<NumberStyle> arrivalStyle_;
    std::optional<NumberStyle> lengthStyle_;
    std::optional<NumberStyle> breaksStyle_;
};

} // namespace homeward
