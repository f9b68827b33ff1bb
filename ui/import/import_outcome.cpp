#include "ui/import/import_outcome.h"

#include "project/company.h"
#include "project/import_edits.h"
#include "project/project_dates.h"
#include "text/dates.h"
#include "text/time_words.h"
#include "text/translate.h"
#include "text/written_dates.h"
#include "ui/common/grid_model.h"
#include "ui/common/widgets.h"
#include "ui/import/message_list.h"

#include <QBoxLayout>
#include <QDialog>
#include <QHeaderView>
#include <QPushButton>
#include <QTableView>

namespace homeward::ui {
namespace {

GridModel::Source tableOf(const Project& project, const Timetable& trips) {
    QList<TripField> fields;
    QStringList titles;
    for (const TripField field : tripFields) {
        if (!isOptional(field) || project.uses(field)) {
            fields << field;
            titles << fieldTitle(field);
        }
    }
    const auto cell = [fields, trips](int row, int column, int role) -> QVariant {
        if (role != Qt::DisplayRole && role != Qt::EditRole && role != Qt::ToolTipRole) {
            return {};
        }
        const TripRow& trip = trips.at(row);
        const QString text = fields[column] != TripField::Days ? fieldKey(trip, fields[column])
                             : trip.days.value                 ? daysText(*trip.days.value)
                                                               : "?";
        return role == Qt::ToolTipRole ? plainTooltip(text) : text;
    };
    return {static_cast<int>(trips.size()), static_cast<int>(fields.size()), cell, GridModel::titled(titles)};
}

int runsInWeek(const Timetable& trips, Date monday) {
    int runs = 0;
    for (const TripRow& trip : trips) {
        const Calendar calendar = trip.calendar();
        for (int day = 0; day < daysInWeek && trip.days.value; ++day) {
            runs += calendar.runsOn(monday + Days(day)) ? 1 : 0;
        }
    }
    return runs;
}

} // namespace

ImportOutcome::ImportOutcome(QDialog* dialog, bool canAdd)
    : messages_(new MessageList),
      newLine_(button(Text::tr("Add as another line…"), [dialog] { dialog->done(NewLine); })),
      add_(button(Text::tr("Add to the open line"), [dialog] { dialog->done(Add); })),
      replace_(button(canAdd ? Text::tr("Replace the open line") : Text::tr("Import"),
                      [dialog] { dialog->accept(); })),
      buttons_(widgetOf(rowOf(
          {linkButton(Text::tr("All its lines, as a company…"), [dialog] { dialog->done(AllLines); }),
           nullptr, newLine_, add_, replace_, button(Text::tr("Cancel"), [dialog] { dialog->reject(); })}))) {
    makePrimary(replace_);
    newLine_->setVisible(canAdd);
    add_->setVisible(canAdd);
    QBoxLayout* both = rowOf({});
    for (const LineWay from : bothWays) {
        auto* table = new QTableView;
        titles_[from] = new ShortLabel;
        trips_[from] = new GridModel(this);
        table->setModel(trips_[from]);
        styleAsList(table,
                    from == LineWay::Out ? Text::tr("The way out, A → B") : Text::tr("The way back, B → A"));
        table->horizontalHeader()->setDefaultSectionSize(fontMetrics().horizontalAdvance("00:00 +1") + 26);
        // Trips of a feed may differ only at the end of their names.
        table->setTextElideMode(Qt::ElideMiddle);
        table->setWordWrap(false);
        makeHeading(titles_[from], 1);
        both->addLayout(columnOf({titles_[from], table}), 1);
    }
    setLayout(columnOf({messages_, widgetOf(both)}));
}

void ImportOutcome::show(Imported imported, const Problems& doubts) {
    imported_ = std::move(imported);
    Project project;
    takeImport(project, imported_, {project.shown});
    const Date monday = planningWeek(project);
    for (const LineWay from : bothWays) {
        const Direction& own = project.lines.front().directions.at(static_cast<std::size_t>(from));
        const Timetable& trips = own.trips;
        trips_[from]->show(tableOf(project, trips));
        const int count = static_cast<int>(trips.size());
        const QString runs = QString::number(runsInWeek(trips, monday));
        const QString direction = directionTitle(project, own);
        titles_[from]->setText(
            project.isDated() ? Text::tr("%n trip(s), %1 runs in the week of %2: %3", nullptr, count)
                                    .arg(runs, localText(monday), direction)
                              : Text::tr("%n trip(s), %1 a week: %2", nullptr, count).arg(runs, direction));
    }

    messages_->show(doubts, imported_.errors, imported_.remarks);

    const bool isUsable = imported_.errors.empty() && imported_.line().tripCount() > 0;
    if (add_->isVisibleTo(buttons_)) {
        replace_->setText(imported_.line().runsBothWays() || imported_.line().tripCount() == 0
                              ? Text::tr("Replace the open line")
                              : Text::tr("Replace this direction"));
    }
    newLine_->setEnabled(isUsable);
    add_->setEnabled(isUsable);
    replace_->setEnabled(isUsable);
}

} // namespace homeward::ui
