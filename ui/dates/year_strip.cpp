#include "ui/dates/year_strip.h"

#include "report/date_words.h"
#include "text/dates.h"
#include "ui/common/widgets.h"
#include "ui/drawing/theme.h"

#include <QHelpEvent>
#include <QPainter>
#include <QToolTip>

#include <cmath>

namespace homeward::ui {
namespace {

constexpr Days oneWeekOn(daysInWeek);
constexpr int boxHeight = 13;

} // namespace

YearStrip::YearStrip() {
    setAccessibleName(Text::tr("Weeks of the year"));
    setFocusPolicy(Qt::StrongFocus);
    setCursor(Qt::PointingHandCursor);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
}

QSize YearStrip::minimumSizeHint() const {
    return {320, fontMetrics().height() + boxHeight + 3};
}

void YearStrip::showYear(Year year) {
    year_ = std::move(year);
    update();
}

void YearStrip::markWeek(Date monday) {
    marked_ = monday;
    update();
}

QStringList YearStrip::differences(Date monday) const {
    if (!year_.weeks.contains(monday)) {
        return {};
    }
    QStringList lines =
        unusualLines({year_.unusual.lower_bound(monday), year_.unusual.lower_bound(monday + oneWeekOn)});
    if (kindOf(monday) == WeekKind::Empty) {
        lines.prepend(Text::tr("No trip runs in this week."));
    } else if (kindOf(monday) == WeekKind::OtherSeason && lines.isEmpty()) {
        lines << Text::tr("Another season than most of the year.");
    }
    return lines;
}

QRectF YearStrip::boxOf(Date monday) const {
    const double day = (width() - 2.0) / std::max(1, year_.weeks.days());
    // In whole pixels, so that the gaps between the weeks are all alike.
    const auto edgeOf = [&](Date date) {
        return std::round(1 + day * static_cast<double>((date - year_.weeks.first).count()));
    };
    return {edgeOf(monday), height() - boxHeight - 2.0, edgeOf(monday + oneWeekOn) - edgeOf(monday),
            boxHeight};
}

Date YearStrip::weekAt(double x) const {
    const Date date =
        year_.weeks.first + Days(static_cast<int>((x - 1) / (width() - 2) * year_.weeks.days()));
    return mondayOf(std::clamp(date, year_.weeks.first, year_.weeks.last()));
}

void YearStrip::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    const Colours& theme = colours();
    for (Date monday = year_.weeks.first; monday < year_.weeks.end; monday += oneWeekOn) {
        const QRect box = boxOf(monday).adjusted(1, 0, 0, 0).toRect();
        // Shape and shade both tell the kinds apart.
        switch (kindOf(monday)) {
        case WeekKind::Usual: painter.fillRect(box, theme.tint(theme.muted, 0.25)); break;
        case WeekKind::OtherSeason: painter.fillRect(box, theme.tint(theme.muted, 0.7)); break;
        case WeekKind::Exceptional:
            painter.fillRect(box, theme.caution);
            painter.fillRect(QRect(box.center() - QPoint(1, 1), QSize(3, 3)), theme.card);
            break;
        case WeekKind::Empty: painter.fillRect(box.adjusted(0, boxHeight - 2, 0, 0), theme.border); break;
        }
        if (const QDate thursday = toQDate(monday).addDays(3); thursday.day() <= daysInWeek) {
            painter.setPen(theme.muted);
            const QString month =
                thursday.month() == 1
                    ? QString::number(thursday.year())
                    : languageLocale().standaloneMonthName(thursday.month(), QLocale::ShortFormat);
            painter.drawText(box.left(), fontMetrics().ascent(), month);
        }
    }
    if (year_.weeks.contains(marked_)) {
        painter.setPen(
            QPen(hasFocus() ? theme.depot.a : theme.text, 2, Qt::SolidLine, Qt::SquareCap, Qt::MiterJoin));
        painter.drawRect(boxOf(marked_).adjusted(0, -1, 0, 1).toRect());
    }
}

void YearStrip::mousePressEvent(QMouseEvent* event) {
    if (!year_.kinds.empty()) {
        Q_EMIT weekChosen(weekAt(event->position().x()));
    }
}

void YearStrip::keyPressEvent(QKeyEvent* event) {
    if (event->key() == Qt::Key_Left || event->key() == Qt::Key_Right) {
        Q_EMIT weekChosen(event->key() == Qt::Key_Left ? marked_ - oneWeekOn : marked_ + oneWeekOn);
    } else {
        QWidget::keyPressEvent(event);
    }
}

bool YearStrip::event(QEvent* event) {
    if (event->type() != QEvent::ToolTip || year_.kinds.empty()) {
        return QWidget::event(event);
    }
    const auto* help = static_cast<QHelpEvent*>(event);
    const Date monday = weekAt(help->x());
    const QStringList lines = differences(monday);
    QToolTip::showText(help->globalPos(),
                       plainTooltip(dateText(monday) + " – " + dateText(DateRange::weekOf(monday).last()) +
                                    '\n' + (lines.isEmpty() ? Text::tr("A usual week.") : lines.join('\n'))),
                       this, boxOf(monday).toRect());
    return true;
}

} // namespace homeward::ui
