#pragma once

#include "ui/drawing/theme.h"
#include "ui/drawing/time_scale.h"
#include "ui/duties/duty_planner.h"

class QPainter;

namespace homeward::ui {

/// A duty, a stretch of uncovered work or a bus, as a row of the chart.
struct DutyRow {
    enum class Of { Duty, Uncovered, Bus };

    Of of = Of::Duty;
    int index = 0; ///< In the schedule's list of its kind.
    std::span<const duties::Leg> legs;
};

/// Uncovered work comes first.
std::vector<DutyRow> rowsByDuty(const DutyReport& report);
std::vector<DutyRow> rowsByBus(const DutyReport& report);

/// The name of its duty or bus. Empty for uncovered work.
std::string nameOf(const DutyReport& report, const DutyRow& row);

/// The name of the duty that has a part. Empty if it is uncovered.
std::string dutyWith(const DutyReport& report, duties::Part part);

/// Paints rows over the minutes from the day's origin.
class DutyPainter {
public:
    static constexpr double labelWidth = 215;
    static constexpr double paidWidth = 64;

    /// `marked` are the runs to ring, by index.
    DutyPainter(QPainter& painter, const DutyReport& report, TimeScale scale, std::set<int> marked);

    /// `box` spans the label, the plot and the paid time.
    void paintLabels(const DutyRow& row, const QRectF& box) const;

    /// The legs from `first` up to `end` are the selected ones.
    void paintLegs(const DutyRow& row, const QRectF& box, int first, int end) const;

private:
    QRectF barOf(Interval time, const QRectF& box, double share) const;
    QColor colourOf(const duties::Leg& leg) const;
    void paintLabel(const QRectF& bar, const QString& label) const;
    void paintGaps(const DutyRow& row, const QRectF& box) const;
    void paintChange(const DutyRow& row, std::size_t index, const QRectF& box) const;

    QPainter& painter_;
    const DutyReport& report_;
    TimeScale scale_;
    std::set<int> marked_;
};

} // namespace homeward::ui
