#pragma once

#include "text/written_dates.h"

#include <QLineEdit>

#include <functional>

namespace homeward::ui {

/// One date, typed as ISO or in the locale's order, or picked from a calendar.
class DateBox : public QLineEdit {
    Q_OBJECT

public:
    DateBox(const QString& name, QDate date);

    /// The last that could be read.
    QDate date() const { return date_; }
    void setDate(QDate date);
    void setRange(QDate first, QDate last);
    /// Empty, or why the text is no date in the range.
    QString error() const;

Q_SIGNALS:
    void dateChanged(QDate date);

protected:
    void focusInEvent(QFocusEvent* event) override;

private:
    void read();

    QDate date_;
    QDate first_{1970, 1, 1};
    QDate last_{2199, 12, 31};
};

enum class Picks { OneDate, ManyDates };

/// Gives a box of text a button, and Alt+Down, for a calendar that writes into it. That opens at the last
/// date in the box, or else at `near`.
void addCalendar(QLineEdit* box, Picks picks, QDate near = QDate::currentDate());

} // namespace homeward::ui
