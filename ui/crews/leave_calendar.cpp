#include "ui/crews/leave_calendar.h"

#include "project/company.h"
#include "project/crew_edits.h"
#include "report/staff_words.h"
#include "text/dates.h"
#include "text/translate.h"
#include "ui/common/painted_table.h"
#include "ui/common/widgets.h"
#include "ui/crews/crews_model.h"
#include "ui/drawing/theme.h"

#include <QPainter>

namespace homeward::ui {

using roster::Crew;

int LeaveCalendar::Shown::left(DepotId depot, int day) const {
    return static_cast<int>(std::ranges::count_if(crews, [&](const Crew& crew) {
        return crew.depot == depot && !crew.isAbsentOn(dates.first + Days(day));
    }));
}

std::optional<int> LeaveCalendar::Shown::needed(DepotId depot, int day) const {
    return needs.contains(depot) ? std::optional(needs.at(depot).atWork.at(day)) : std::nullopt;
}

QString LeaveCalendar::Shown::nameOf(int row) const {
    const auto& [depot, crew] = rows[row];
    return crew ? names[*crew] : depots[depot];
}

QString LeaveCalendar::Shown::markOf(int row, int day) const {
    const auto& [depot, index] = rows[row];
    if (!index) {
        const auto need = needed(depot, day);
        return QString::number(left(depot, day)) +
               (need ? (left(depot, day) < *need ? "!\n" : "\n") + QString::number(*need) : QString());
    }
    const Crew& crew = crews[*index];
    const Date date = dates.first + Days(day);
    for (const roster::Absence& absence : crew.absences) {
        if (absence.dates().contains(date) && absence.isHalfDay()) {
            return "½";
        }
        if (absence.dates().contains(date)) {
            return RosterReport::markText(absence.isSick ? RosterReport::Mark::Sick
                                                         : RosterReport::Mark::Leave);
        }
    }
    return !crew.isEmployedOn(date) ? "—" : crew.wishes.contains(date) ? "○" : "";
}

QString LeaveCalendar::Shown::tooltipOf(int row, int day) const {
    const auto& [depot, crew] = rows[row];
    const auto need = needed(depot, day);
    return nameOf(row) + ", " + dateText(dates.first + Days(day)) +
           (crew ? ' ' + markOf(row, day) : QString()) + '\n' +
           Text::tr("Crews left: %1.").arg(left(depot, day)) +
           (need ? ' ' + Text::tr("Needed at work: about %1.").arg(*need) : QString());
}

LeaveCalendar::LeaveCalendar(Desk& desk) : desk_(desk), model_(new GridModel(this)) {
    setAccessibleName(Text::tr("Leave"));
    setHorizontalHeader(new PaintedHeader(
        Qt::Horizontal, 2 * fontMetrics().height(), [this](QPainter& painter, const QRect& box, int day) {
            const Date date = shown_.dates.first + Days(day);
            paintDateHeading(painter, box, date, desk_.today(), desk_.project().holidays.contains(date));
        }));
    setVerticalHeader(new PaintedHeader(Qt::Vertical, fontMetrics().averageCharWidth() * 24,
                                        [this](QPainter& painter, const QRect& box, int row) {
                                            const auto& [depot, crew] = shown_.rows[row];
                                            QFont bold = font();
                                            bold.setBold(!crew);
                                            painter.setFont(bold);
                                            painter.setPen(crew ? colours().text : colours().ofDepot(depot));
                                            const QRect name = box.adjusted(crew ? 12 : 2, 0, -2, 0);
                                            painter.drawText(
                                                name, Qt::AlignVCenter,
                                                painter.fontMetrics().elidedText(
                                                    shown_.nameOf(row), Qt::ElideRight, name.width()));
                                        }));
    setUpPaintedTable(*this, model_, std::bind_front(&LeaveCalendar::paintCell, this));
    setObjectName("leave");
    setEditTriggers(NoEditTriggers);
    setContextMenuPolicy(Qt::ActionsContextMenu);
    localAction(this, Text::tr("Mark as leave"), Qt::Key_Space, [this] { mark(true); });
    localAction(this, Text::tr("Clear"), QKeySequence::Delete, [this] { mark(false); });
    connect(this, &QTableView::doubleClicked, this, [this](const QModelIndex& cell) {
        if (const auto crew = shown_.rows[cell.row()].crew) {
            mark(!shown_.crews[*crew].isAbsentOn(shown_.dates.first + Days(cell.column())));
        }
    });
}

void LeaveCalendar::showDates(DateRange dates, std::map<DepotId, DepotNeed> needs) {
    const Project& project = desk_.project();
    shown_ = {dates, project.crews, crewLabels(project.crews), depotNames(project), std::move(needs), {}};
    for (const DepotId depot : shown_.depots.ids()) {
        for (std::size_t crew = 0; crew < project.crews.size(); ++crew) {
            if (project.crews[crew].depot != depot) {
                continue;
            }
            if (shown_.rows.empty() || shown_.rows.back().depot != depot) {
                shown_.rows.push_back({depot, std::nullopt});
            }
            shown_.rows.push_back({depot, crew});
        }
    }
    const auto shown = std::make_shared<const Shown>(shown_);
    model_->show({static_cast<int>(shown_.rows.size()), dates.days(),
                  [shown](int row, int day, int role) {
                      return role == Qt::DisplayRole          ? shown->markOf(row, day)
                             : role == Qt::ToolTipRole        ? plainTooltip(shown->tooltipOf(row, day))
                             : role == Qt::AccessibleTextRole ? shown->tooltipOf(row, day)
                                                              : QVariant();
                  },
                  [shown](Qt::Orientation orientation, int section, int role) {
                      return role != Qt::DisplayRole       ? QVariant()
                             : orientation == Qt::Vertical ? shown->nameOf(section)
                                                           : dateText(shown->dates.first + Days(section));
                  }});
    fit();
}

std::vector<Date> LeaveCalendar::shortDates(DepotId depot) const {
    std::vector<Date> dates;
    for (int day = 0; day < shown_.dates.days() && std::ranges::count(shown_.crews, depot, &Crew::depot) > 0;
         ++day) {
        if (shown_.left(depot, day) < shown_.needed(depot, day).value_or(0)) {
            dates.push_back(shown_.dates.first + Days(day));
        }
    }
    return dates;
}

void LeaveCalendar::mark(bool isLeave) {
    std::map<std::size_t, DateSet> days;
    for (const QModelIndex& cell : selectedIndexes()) {
        if (const auto crew = shown_.rows[cell.row()].crew) {
            days[*crew].add(shown_.dates.first + Days(cell.column()));
        }
    }
    std::vector<Crew> crews = desk_.project().crews;
    for (const auto& [crew, dates] : days) {
        markDays(crews.at(crew), dates, isLeave);
    }
    editCrews(desk_, Text::tr("change the leave"), crews);
}

void LeaveCalendar::resizeEvent(QResizeEvent* event) {
    QTableView::resizeEvent(event);
    fit();
}

void LeaveCalendar::fit() {
    horizontalHeader()->setDefaultSectionSize(std::max(
        fontMetrics().horizontalAdvance("000"), viewport()->width() / std::max(1, shown_.dates.days())));
    for (int row = 0; row < model_->rowCount(); ++row) {
        setRowHeight(row, fontMetrics().height() * (shown_.rows[row].crew ? 1 : 2) + 3);
    }
}

void LeaveCalendar::paintCell(QPainter& painter, const QRect& box, const QModelIndex& cell) const {
    const Colours& c = colours();
    const auto& [depot, crew] = shown_.rows[cell.row()];
    const Date date = shown_.dates.first + Days(cell.column());
    const bool isShort = shown_.left(depot, cell.column()) < shown_.needed(depot, cell.column()).value_or(0);
    const bool isAbsent =
        crew && shown_.crews[*crew].isAbsentOn(date) && shown_.crews[*crew].isEmployedOn(date);
    paintDateGround(painter, box, date, desk_.today());
    painter.fillRect(box.left(), box.bottom(), box.width(), 1, c.tint(c.border, 0.6));
    if (selectionModel()->isSelected(cell)) {
        painter.fillRect(box, c.selected);
    }
    if (isAbsent || (!crew && isShort)) {
        painter.fillRect(box.adjusted(1, 2, -1, -3),
                         isShort ? c.tint(c.alert, 0.22) : c.tint(c.caution, 0.25));
    }
    QFont small = font();
    small.setPointSizeF(small.pointSizeF() * 0.85);
    painter.setFont(small);
    painter.setPen(!crew && isShort ? c.alert : isAbsent ? c.text : c.muted);
    painter.drawText(box, Qt::AlignCenter, shown_.markOf(cell.row(), cell.column()));
}

} // namespace homeward::ui
