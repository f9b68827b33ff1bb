#include "ui/common/date_pickers.h"

#include "text/dates.h"
#include "ui/common/messages.h"
#include "ui/common/widgets.h"
#include "ui/drawing/theme.h"

#include <QApplication>
#include <QBoxLayout>
#include <QCalendarWidget>
#include <QFocusEvent>
#include <QLineEdit>
#include <QMenu>
#include <QPainter>
#include <QTextCharFormat>
#include <QWidgetAction>

namespace homeward::ui {
namespace {

/// Weeks begin on Monday throughout Homeward, and red is kept for errors.
void styleCalendar(QCalendarWidget* calendar) {
    calendar->setLocale(languageLocale());
    calendar->setFirstDayOfWeek(Qt::Monday);
    calendar->setVerticalHeaderFormat(QCalendarWidget::NoVerticalHeader);
    for (const Qt::DayOfWeek day : {Qt::Saturday, Qt::Sunday}) {
        calendar->setWeekdayTextFormat(day, {});
    }
}

/// Shows the dates of a box of text, and rewrites it with each pick.
class PickingCalendar : public QCalendarWidget {
public:
    PickingCalendar(QLineEdit* box, Picks picks, QDate near)
        : box_(box), picks_(picks), dates_(parseDateSet(box->text(), localDateOrder())) {
        styleCalendar(this);
        setSelectedDate(dates_ && !dates_->empty() ? toQDate(dates_->ranges().back().last()) : near);
        connect(this, &QCalendarWidget::clicked, this, [this](QDate date) {
            pick(fromQDate(date), QApplication::keyboardModifiers().testFlag(Qt::ShiftModifier));
        });
        localAction(this, {}, Qt::Key_Space, [this] { pick(fromQDate(selectedDate()), false); });
        localAction(this, {}, Qt::SHIFT | Qt::Key_Space, [this] { pick(fromQDate(selectedDate()), true); });
    }

protected:
    void paintCell(QPainter* painter, const QRect& cell, QDate date) const override {
        const bool isPicked = dates_ && dates_->contains(fromQDate(date));
        painter->save();
        painter->fillRect(cell, isPicked ? colours().depot.a : colours().card);
        painter->setPen(isPicked                       ? colours().onDepot
                        : date.month() == monthShown() ? colours().text
                                                       : colours().muted);
        painter->drawText(cell, Qt::AlignCenter, QString::number(date.day()));
        if (date == selectedDate()) {
            painter->drawRect(cell.adjusted(1, 1, -2, -2));
        }
        painter->restore();
    }

private:
    void pick(Date date, bool isRange) {
        if (picks_ == Picks::OneDate) {
            box_->setText(localText(date));
            window()->close();
        } else if (!dates_) {
            // What was typed cannot be read, and is not thrown away.
            box_->setText(box_->text() + ", " + localText(date));
        } else {
            if (isRange && previous_) {
                dates_->add(DateRange::of(*previous_).joinedWith(DateRange::of(date)));
            } else if (dates_->contains(date)) {
                dates_->remove(date);
            } else {
                dates_->add(date);
            }
            previous_ = date;
            box_->setText(withLocalDates(dateSetKey(*dates_)));
            updateCells();
        }
    }

    QLineEdit* box_;
    Picks picks_;
    std::optional<DateSet> dates_;
    std::optional<Date> previous_;
};

void openCalendar(QLineEdit* box, Picks picks, QDate near) {
    auto* menu = new QMenu(box);
    menu->setAttribute(Qt::WA_DeleteOnClose);
    auto* calendar = new PickingCalendar(box, picks, near);
    QBoxLayout* column = columnOf({calendar}, 4);
    if (picks == Picks::ManyDates) {
        column->addWidget(plainLabel(Text::tr("Click each date. With Shift, all up to it."), Tone::Muted));
    }
    auto* action = new QWidgetAction(menu);
    action->setDefaultWidget(widgetOf(column));
    menu->addAction(action);
    menu->popup(box->mapToGlobal(box->rect().bottomLeft()));
    calendar->setFocus();
}

} // namespace

DateBox::DateBox(const QString& name, QDate date) {
    setObjectName(name);
    addCalendar(this, Picks::OneDate);
    setFixedWidth(fontMetrics().horizontalAdvance("0000-00-00") + 3 * fontMetrics().height());
    connect(this, &QLineEdit::textChanged, this, &DateBox::read);
    setDate(date);
}

void DateBox::setDate(QDate date) {
    date_ = date;
    setText(withLocalDates(date.toString(Qt::ISODate)));
}

void DateBox::setRange(QDate first, QDate last) {
    first_ = first;
    last_ = last;
    read();
}

QString DateBox::error() const {
    const QDate typed = parseWrittenDate(text(), localDateOrder());
    return !typed.isValid() ? Text::tr("%1 is not a date. Write it like 2027-02-03.").arg(quoted(text()))
           : typed < first_ || typed > last_
               ? withLocalDates(Text::tr("Choose a day from %1 to %2.")
                                    .arg(first_.toString(Qt::ISODate), last_.toString(Qt::ISODate)))
               : QString();
}

void DateBox::read() {
    const QString fault = error();
    setToolTip(plainTooltip(fault));
    setStyleSheet(fault.isEmpty() ? QString()
                                  : QString("QLineEdit { color: %1 }").arg(colours().alert.name()));
    if (fault.isEmpty()) {
        date_ = parseWrittenDate(text(), localDateOrder());
        Q_EMIT dateChanged(date_);
    }
}

/// So that typing replaces the date, after a click too.
void DateBox::focusInEvent(QFocusEvent* event) {
    QLineEdit::focusInEvent(event);
    if (event->reason() == Qt::MouseFocusReason) {
        QMetaObject::invokeMethod(this, &QLineEdit::selectAll, Qt::QueuedConnection);
    } else if (event->reason() != Qt::PopupFocusReason && !isModified()) {
        selectAll();
    }
}

void addCalendar(QLineEdit* box, Picks picks, QDate near) {
    QAction* open = localAction(box, Text::tr("Pick from a calendar"), Qt::ALT | Qt::Key_Down,
                                [=] { openCalendar(box, picks, near); });
    open->setIcon(pickerIcon());
    box->addAction(open, QLineEdit::TrailingPosition);
}

} // namespace homeward::ui
