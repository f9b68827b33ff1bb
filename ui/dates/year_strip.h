#pragma once

#include "network/unusual_dates.h"
#include "network/week_kinds.h"

#include <QWidget>

namespace homeward::ui {

/// The weeks of a year side by side, with marks on those that differ.
class YearStrip : public QWidget {
    Q_OBJECT

public:
    struct Year {
        DateRange weeks;
        std::vector<WeekKind> kinds;
        UnusualDates unusual;
    };

    YearStrip();

    const Year& year() const { return year_; }
    void showYear(Year year);
    void markWeek(Date monday);

    /// How a week of the year differs, a sentence for each cause.
    QStringList differences(Date monday) const;
    QRectF boxOf(Date monday) const;

    QSize minimumSizeHint() const override;

Q_SIGNALS:
    void weekChosen(homeward::Date monday);

protected:
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    bool event(QEvent* event) override;

private:
    WeekKind kindOf(Date monday) const {
        return year_.kinds.at((monday - year_.weeks.first).count() / daysInWeek);
    }
    Date weekAt(double x) const;

    Year year_;
    Date marked_{};
};

} // namespace homeward::ui
