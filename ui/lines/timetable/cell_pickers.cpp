#include "ui/lines/timetable/cell_pickers.h"

#include "project/trip_row.h"
#include "text/days.h"
#include "text/time_words.h"
#include "ui/common/date_pickers.h"
#include "ui/common/widgets.h"

#include <QCheckBox>
#include <QLineEdit>
#include <QMenu>
#include <QWidgetAction>

namespace homeward::ui {

namespace {

void pickDays(QLineEdit* editor) {
    auto* menu = new QMenu(editor);
    menu->setAttribute(Qt::WA_DeleteOnClose);
    const auto write = [editor](Weekdays days) { editor->setText(daysText(days)); };
    for (const Weekdays days : {Weekdays::daily(), Weekdays::range(0, 4), Weekdays{5, 6}}) {
        menu->addAction(daysText(days), editor, [=] { write(days); });
    }
    menu->addSeparator();
    // Check boxes and not checkable actions, so that the menu stays open from one tick to the next.
    const auto ticked = std::make_shared<Weekdays>(parseDays(editor->text()).value_or(Weekdays::daily()));
    for (int day = 0; day < daysInWeek; ++day) {
        auto* box = new QCheckBox(languageLocale().standaloneDayName(day + 1));
        box->setChecked(ticked->has(day));
        box->setStyleSheet("padding: 3px 8px");
        QObject::connect(box, &QCheckBox::toggled, editor, [=](bool isOn) {
            *ticked = isOn ? *ticked | Weekdays{day} : *ticked & ~Weekdays{day};
            write(*ticked);
        });
        auto* action = new QWidgetAction(menu);
        action->setDefaultWidget(box);
        menu->addAction(action);
    }
    menu->popup(editor->mapToGlobal(editor->rect().bottomLeft()));
}

} // namespace

void addTripPicker(QLineEdit* editor, int column) {
    if (column == static_cast<int>(TripField::Days)) {
        QAction* pick = localAction(editor, Text::tr("Pick days"), Qt::ALT | Qt::Key_Down,
                                    [editor] { pickDays(editor); });
        pick->setIcon(pickerIcon());
        editor->addAction(pick, QLineEdit::TrailingPosition);
    } else if (std::ranges::count(dateFields, static_cast<TripField>(column)) > 0) {
        addCalendar(editor,
                    column >= static_cast<int>(TripField::ExceptDates) ? Picks::ManyDates : Picks::OneDate);
    }
}

} // namespace homeward::ui
