#include "ui/dates/season_dialogs.h"

#include "project/project_dates.h"
#include "project/seasons.h"
#include "text/dates.h"
#include "text/translate.h"
#include "text/written_dates.h"
#include "ui/common/date_pickers.h"
#include "ui/common/edit_dialog.h"

#include <QCheckBox>
#include <QComboBox>

namespace homeward::ui {

std::optional<Project> askNamedDates(QWidget* parent, const Project& project, const std::set<TripId>& trips) {
    QStringList names;
    std::ranges::transform(project.namedDates, std::back_inserter(names), &NamedDates::name);
    const auto own = std::ranges::find_if(
        project.namedDates, [&](const NamedDates& each) { return each.trips.contains(*trips.begin()); });

    EditDialog dialog(parent, Text::tr("Dates of %n trip(s)", nullptr, static_cast<int>(trips.size())));
    dialog.addNote(Text::tr("Name a set of dates once, and give it to any trips. They run on their weekdays "
                            "among those dates, and follow each change to the set."));
    QComboBox* name = dialog.addChoice(
        "name", Text::tr("Name"), names,
        own == project.namedDates.end() ? 0 : static_cast<int>(own - project.namedDates.begin()));
    name->setEditable(true);
    name->lineEdit()->setPlaceholderText(Text::tr("School days"));
    QLineEdit* text =
        dialog.addText("dates", Text::tr("Dates"), {}, "2027-01-11..2027-02-12, 2027-02-22..2027-03-26");
    addCalendar(text, Picks::ManyDates, toQDate(planningWeek(project)));
    Project after;
    QString shown;
    const bool isTaken = dialog.ask([&]() -> EditDialog::Outcome {
        after = project;
        const QString chosen = name->currentText().simplified();
        const auto known = std::ranges::find(project.namedDates, chosen, &NamedDates::name);
        if (std::exchange(shown, chosen) != chosen && known != project.namedDates.end()) {
            text->setText(dateSetKey(known->dates));
        }
        if (chosen.isEmpty()) {
            leaveNamedDates(after, trips);
            return {{Text::tr("With no name, these trips keep their dates and follow no set.")}};
        }
        const auto dates = parseDateSet(text->text(), localDateOrder());
        if (!dates || dates->empty()) {
            throw Refusal({}, dates ? Text::tr("Enter its dates.") : dateSetError(text->text()));
        }
        nameDates(after, chosen, *dates, trips);
        return {{Text::tr("%n trip(s) will have these dates.", nullptr,
                          static_cast<int>(after.namedDates.back().trips.size()))}};
    });
    return isTaken ? std::optional(after) : std::nullopt;
}

std::optional<ValidFrom> askValidFrom(QWidget* parent, const Project& project) {
    EditDialog dialog(parent, Text::tr("From when does the new timetable hold?"));
    DateBox* first =
        dialog.addDate("first", Text::tr("First day"),
                       std::max(QDate::currentDate().addDays(1), toQDate(project.rosters.back().end())));
    QCheckBox* always = dialog.addTick("always", Text::tr("On all dates: the old one was wrong"));
    const bool isTaken = dialog.ask([&]() -> EditDialog::Outcome {
        first->setEnabled(!always->isChecked());
        const Date date = fromQDate(first->date());
        QStringList lines;
        if (!always->isChecked()) {
            lines << Text::tr("The old trips end on %1. Rosters up to then stay as they are.")
                         .arg(localText(date - Days(1)));
        }
        if (always->isChecked() || date < project.rosters.back().end()) {
            lines << Text::tr("Rosters of the new timetable's dates will need a repair.");
        }
        return {lines};
    });
    return isTaken ? std::optional(ValidFrom{always->isChecked() ? std::nullopt
                                                                 : std::optional(fromQDate(first->date()))})
                   : std::nullopt;
}

} // namespace homeward::ui
