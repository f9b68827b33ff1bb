#include "ui/duties/duty_rows.h"

#include "text/time_words.h"
#include "text/translate.h"
#include "ui/drawing/time_axis.h"

#include <QPainter>

namespace homeward::ui {

std::vector<DutyRow> rowsByDuty(const DutyReport& report) {
    std::vector<DutyRow> rows;
    for (int index = 0; const duties::Duty& stretch : report.schedule().uncovered) {
        rows.push_back({DutyRow::Of::Uncovered, index++, stretch.legs});
    }
    for (int index = 0; const duties::Duty& duty : report.schedule().duties) {
        rows.push_back({DutyRow::Of::Duty, index++, duty.legs});
    }
    return rows;
}

std::vector<DutyRow> rowsByBus(const DutyReport& report) {
    std::vector<DutyRow> rows;
    for (int index = 0; const duties::Block& block : report.schedule().blocks) {
        rows.push_back({DutyRow::Of::Bus, index++, block.legs});
    }
    return rows;
}

std::string nameOf(const DutyReport& report, const DutyRow& row) {
    if (row.of == DutyRow::Of::Uncovered) {
        return {};
    }
    return row.of == DutyRow::Of::Bus ? report.schedule().blocks[row.index].name
                                      : report.schedule().duties[row.index].name;
}

std::string dutyWith(const DutyReport& report, duties::Part part) {
    for (const duties::DayPlan::Duty& duty : report.judged().plan.duties) {
        if (std::ranges::find(duty.parts, part) != duty.parts.end()) {
            return duty.name;
        }
    }
    return {};
}

DutyPainter::DutyPainter(QPainter& painter, const DutyReport& report, TimeScale scale, std::set<int> marked)
    : painter_(painter), report_(report), scale_(scale), marked_(std::move(marked)) {}

QRectF DutyPainter::barOf(Interval time, const QRectF& box, double share) const {
    const Moment origin = report_.day().origin();
    const double left = scale_.x(time.begins - origin);
    return {left, box.center().y() - box.height() * share / 2,
            std::max(1.5, scale_.x(time.ends - origin) - left), box.height() * share};
}

QColor DutyPainter::colourOf(const duties::Leg& leg) const {
    // Dark enough for white letters. A route's number stands on its bar too.
    constexpr std::array<QRgb, 8> hues{0x1f6cb0, 0xb25900, 0x2e7d5b, 0x7a4fa3,
                                       0x6b7022, 0x3b7f94, 0x8c5a3c, 0x56606e};
    return hues[report_.routeNumber(leg) % hues.size()];
}

void DutyPainter::paintLabels(const DutyRow& row, const QRectF& box) const {
    QString name = QString::fromStdString(nameOf(report_, row));
    QString kind;
    QString span = report_.clockAt(row.legs.front().from, row.legs.front().departs) + "–" +
                   report_.clockAt(row.legs.back().to, row.legs.back().arrives);
    bool isFaulty = row.of == DutyRow::Of::Uncovered;
    painter_.setPen(colours().text);
    if (row.of == DutyRow::Of::Duty) {
        const duties::Duty& duty = report_.schedule().duties[row.index];
        const duties::DutyFacts& facts = report_.verdict().duties[row.index];
        isFaulty = !facts.breaches.empty();
        kind = duty.isLocked && !duty.hasNightAway ? Text::tr("Locked")
                                                   : dutyKindTitle(report_.kindOf(row.index));
        span = report_.spanText(duty);
        painter_.drawText(box.adjusted(0, 0, -6, 0), Qt::AlignRight | Qt::AlignVCenter,
                          lengthText(facts.paid));
    } else if (row.of == DutyRow::Of::Bus) {
        name = Text::tr("Bus %1").arg(name);
    } else {
        name = Text::tr("No duty");
    }
    const double nameWidth = kind.isEmpty() ? 106 : 46;
    const QFont plain = painter_.font();
    QFont bold = plain;
    bold.setBold(true);
    painter_.setFont(bold);
    painter_.setPen(isFaulty ? colours().alert : colours().text);
    // A long name takes the room of the kind.
    const bool isLong = painter_.fontMetrics().horizontalAdvance("! " + name) > nameWidth;
    const QRectF nameBox(box.left() + 6, box.top(), isLong ? 106 : nameWidth, box.height());
    painter_.drawText(nameBox, Qt::AlignVCenter,
                      painter_.fontMetrics().elidedText((isFaulty ? "! " : "") + name, Qt::ElideMiddle,
                                                        qRound(nameBox.width())));
    painter_.setFont(plain);
    painter_.setPen(colours().muted);
    if (!isLong) {
        drawFitting(painter_, {nameBox.right(), box.top(), 62, box.height()}, {kind, kind.left(5) + '.'},
                    Qt::AlignVCenter);
    }
    drawFitting(painter_, {box.left() + 116, box.top(), labelWidth - 118, box.height()},
                {span, QString(span).remove(' '), span.section(' ', 0, 0)}, Qt::AlignVCenter);
}

void DutyPainter::paintGaps(const DutyRow& row, const QRectF& box) const {
    const duties::DutyFacts& facts = report_.verdict().duties[row.index];
    const Interval time = report_.schedule().duties[row.index].time(report_.day().rules);
    const Interval unpaid = facts.unpaid.value_or(Interval{time.ends, time.ends});
    painter_.fillRect(barOf({time.begins, unpaid.begins}, box, 0.14), colours().tint(colours().muted, 0.45));
    painter_.setPen(colours().muted);
    if (facts.unpaid) {
        painter_.fillRect(barOf({unpaid.ends, time.ends}, box, 0.14), colours().tint(colours().muted, 0.45));
        drawFitting(painter_, barOf(unpaid, box, 1),
                    {Text::tr("unpaid %1").arg(lengthText(unpaid.length())), Text::tr("unpaid"), "·"});
    }
    for (const Interval meal : facts.meals) {
        if (meal != facts.unpaid) {
            // Clear of the triangle that may stand at its end.
            drawFitting(painter_, barOf(meal, box, 1).adjusted(-10, -2, -4, -box.height() / 2),
                        {Text::tr("meal"), Text::tr("meal").left(1)});
        }
    }
}

/// A triangle where a crew takes another bus, or a bus gets another crew.
void DutyPainter::paintChange(const DutyRow& row, std::size_t index, const QRectF& box) const {
    const duties::Leg& leg = row.legs[index];
    const auto before = std::find_if(row.legs.rend() - static_cast<std::ptrdiff_t>(index), row.legs.rend(),
                                     [](const duties::Leg& each) { return each.block != duties::noBlock; });
    if (before == row.legs.rend() || leg.block == duties::noBlock) {
        return;
    }
    if (row.of == DutyRow::Of::Bus ? dutyWith(report_, before->part) != dutyWith(report_, leg.part)
                                   : !isSamePiece(report_.schedule(), *before, leg)) {
        const double x = barOf({leg.departs, leg.arrives}, box, 1).left();
        painter_.setPen(Qt::NoPen);
        painter_.setBrush(colours().text);
        painter_.drawPolygon(QPolygonF{{x - 4, box.top()}, {x + 4, box.top()}, {x, box.top() + 7}});
    }
}

/// In narrower letters if need be, since the colour alone does not tell the route.
void DutyPainter::paintLabel(const QRectF& bar, const QString& label) const {
    const QFont plain = painter_.font();
    const double room = bar.width() - 2;
    if (const double needed = QFontMetricsF(plain).horizontalAdvance(label); needed * 0.6 <= room) {
        QFont narrow = plain;
        narrow.setStretch(std::min(100, static_cast<int>(100 * room / std::max(1.0, needed))));
        painter_.setFont(narrow);
        painter_.drawText(bar, Qt::AlignCenter, label);
        painter_.setFont(plain);
    }
}

void DutyPainter::paintLegs(const DutyRow& row, const QRectF& box, int first, int end) const {
    const QFont plain = painter_.font();
    QFont small = plain;
    small.setPointSizeF(plain.pointSizeF() * 0.8);
    painter_.setFont(small);
    if (row.of == DutyRow::Of::Duty) {
        paintGaps(row, box);
    }
    for (std::size_t index = 0; index < row.legs.size(); ++index) {
        const duties::Leg& leg = row.legs[index];
        const QRectF bar = barOf({leg.departs, leg.arrives}, box, leg.block == duties::noBlock ? 0.3 : 0.68);
        if (leg.isTrip()) {
            const bool isDimmed = !marked_.empty() && !marked_.contains(leg.run);
            painter_.setPen(QPen(colours().card, 0.7));
            painter_.setBrush(isDimmed ? colours().tint(colourOf(leg), 0.25) : colourOf(leg));
            painter_.drawRoundedRect(bar, 2, 2);
            painter_.setPen(isDimmed ? colours().text : Qt::white);
            paintLabel(bar, report_.tripLabel(leg));
        } else if (row.of != DutyRow::Of::Uncovered || leg.isEmptyRun()) {
            painter_.setPen(QPen(colours().text, 0.8));
            painter_.setBrush(colours().card);
            painter_.drawRect(bar);
        }
        paintChange(row, index, box);
    }
    if (first < end) {
        painter_.setPen(QPen(colours().text, 1.6));
        painter_.setBrush(Qt::NoBrush);
        painter_.drawRoundedRect(
            barOf({row.legs[first].departs, row.legs[end - 1].arrives}, box, 0.88).adjusted(-1.5, 0, 1.5, 0),
            3, 3);
    }
    painter_.setFont(plain);
}

} // namespace homeward::ui
