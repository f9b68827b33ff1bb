#include "ui/lines/timetable/timetable_model.h"

#include "project/edits.h"
#include "project/project_dates.h"
#include "report/plan_words.h"
#include "text/dates.h"
#include "text/time_words.h"
#include "text/trip_words.h"
#include "text/written_dates.h"
#include "ui/common/widgets.h"
#include "ui/drawing/theme.h"

namespace homeward::ui {
namespace {

QString columnAdvice(TripField field) {
    switch (field) {
    case TripField::Breaks:
        return Text::tr("The breaks on the way, which are no driving: their sum, like 0:45, or each like "
                        "0:45 at 11:00; 0:30 at Midford.");
    case TripField::Calls:
        return Text::tr("The stops on the way, like Midford 08:30; Dale 10:05. Their times are by the clock "
                        "of the place that the trip leaves.");
    case TripField::Block: return Text::tr("The bus's day that the trip is a part of.");
    case TripField::Duty:
        return Text::tr(
            "The duty that drives the trip. If several share it, name them in turn, like 12; 31.");
    default: return {};
    }
}

} // namespace

TimetableModel::TimetableModel(Desk& desk, Terminal from, QObject* parent)
    : QAbstractTableModel(parent), desk_(desk), from_(from) {
    connect(&desk.document, &Document::changed, this, &TimetableModel::followDocument);
    connect(&desk.planner, &Planner::solutionChanged, this, &TimetableModel::followPlan);
    followDocument();
    followPlan();
}

/// Rows come and go only where the lists differ in length, so the cursor and an open editor stay put.
void TimetableModel::followDocument() {
    const Timetable& next = desk_.trips(from_);
    const int growth = static_cast<int>(next.size()) - tripCount();
    const auto firstNew =
        std::ranges::mismatch(next, std::as_const(rows_), {}, &TripRow::id, &TripRow::id).in1;
    const int first = static_cast<int>(firstNew - next.begin());
    bAhead_ = desk_.project().ahead(desk_.line().out());
    week_ = desk_.project().isDated() ? std::optional(planningWeek(desk_.project())) : std::nullopt;
    if (growth > 0 && first == tripCount()) {
        // The empty row becomes a new trip, and another appears under it.
        beginInsertRows({}, first + 1, first + growth);
        emptyRows_ += growth;
        endInsertRows();
    } else if (growth > 0) {
        beginInsertRows({}, first, first + growth - 1);
        rows_.insert(first, growth, next[first]);
        endInsertRows();
    } else if (growth < 0) {
        beginRemoveRows({}, first, first - growth - 1);
        rows_.remove(first, -growth);
        endRemoveRows();
    }
    emptyRows_ = 1;
    rows_ = next;
    repaintAll();
}

void TimetableModel::followPlan() {
    marks_.clear();
    if (const SolutionPtr& solution = desk_.planner.solution()) {
        const auto marksOf = [&](int departure) -> Marks& {
            return marks_[solution->departures().at(from_, departure).trip];
        };
        if (const auto& proof = solution->proof) {
            for (const auto& departures : {proof->from == from_ ? proof->departures : std::vector<int>(),
                                           proof->alsoStranded[from_]}) {
                std::ranges::for_each(departures,
                                      [&](int departure) { marksOf(departure).isInProof = true; });
            }
        }
        for (const RoundTrip& trip : solution->betas.pinned()) {
            marksOf(trip.pair[from_]).isPinned |= trip.drives(from_);
        }
        for (int departure = 0; departure < solution->departures().count(from_); ++departure) {
            if (solution->betas.pinnedDepot(from_, departure)) {
                marksOf(departure).isPinned = true;
            }
        }
        for (const Warning& warning : desk_.planner.warnings()) {
            if (warning.from == from_) {
                marks_[solution->line.trips[from_][warning.tripIndex].id].warnings
                    << warningText(warning, solution->line);
            }
        }
    }
    repaintAll();
}

void TimetableModel::repaintAll() {
    Q_EMIT dataChanged(index(0, 0), index(tripCount(), markColumn));
}

bool TimetableModel::isIdle(const TripRow& row) const {
    const Calendar calendar = row.calendar();
    for (int day = 0; week_ && day < daysInWeek; ++day) {
        if (calendar.runsOn(*week_ + Days(day), desk_.project().holidays)) {
            return false;
        }
    }
    return week_.has_value();
}

QString TimetableModel::shown(const TripRow& row, TripField field) const {
    if (field == TripField::Name) {
        return tripLabel(row.name, row.route);
    }
    if (field == TripField::Days && row.days.value) {
        return daysText(*row.days.value);
    }
    if (field == TripField::Arrives && row.departs.value && row.arrives.value) {
        const Minutes clocks = clockOffset(other(from_), bAhead_) - clockOffset(from_, bAhead_);
        return clockText(*row.departs.value +
                             tripDuration(*row.departs.value, *row.arrives.value, from_, bAhead_) + clocks,
                         Minutes(0));
    }
    const bool holdsDates = field == TripField::FirstDate || field == TripField::LastDate ||
                            field == TripField::ExceptDates || field == TripField::ExtraDates;
    return holdsDates ? withLocalDates(fieldKey(row, field)) : fieldKey(row, field);
}

QVariant TimetableModel::markData(const TripRow& row, int role) const {
    const auto found = marks_.find(row.id);
    if (found == marks_.end()) {
        return {};
    }
    const Marks& marks = found->second;
    QStringList meanings = marks.warnings;
    if (marks.isPinned) {
        meanings << Text::tr("You have pinned this trip or fixed its depot.");
    }
    if (marks.isInProof) {
        meanings << Text::tr("This trip is part of the reason given under the chart.");
    }
    switch (role) {
    case Qt::DisplayRole:
        return QString(marks.warnings.isEmpty() ? "" : "▲") + (marks.isPinned ? "●" : "") +
               (marks.isInProof ? "◆" : "");
    case Qt::ForegroundRole:
        return marks.isInProof            ? colours().stress
               : marks.warnings.isEmpty() ? colours().text
                                          : colours().caution;
    case Qt::BackgroundRole: return marks.isInProof ? colours().tint(colours().stress, 0.08) : QVariant();
    case Qt::ToolTipRole: return plainTooltip(meanings.join('\n'));
    case Qt::AccessibleTextRole: return meanings.join(' ');
    case Qt::TextAlignmentRole: return int{Qt::AlignCenter};
    default: return {};
    }
}

QVariant TimetableModel::data(const QModelIndex& index, int role) const {
    if (!index.isValid()) {
        return {};
    }
    if (index.row() >= tripCount()) {
        const QString hint = index.column() == 0 ? Text::tr("new…") : QString();
        return role == Qt::DisplayRole ? hint : role == Qt::ForegroundRole ? colours().muted : QVariant();
    }
    const TripRow& row = rows_[index.row()];
    if (index.column() == markColumn) {
        return markData(row, role);
    }
    const auto field = static_cast<TripField>(index.column());
    const auto error = [&] { return fieldError(row, field, aheadOnArrival(from_, bAhead_)); };
    switch (role) {
    case Qt::DisplayRole: return error().isEmpty() ? shown(row, field) : "! " + fieldKey(row, field);
    case Qt::EditRole: return field == TripField::Days ? shown(row, field) : fieldKey(row, field);
    case Qt::ForegroundRole:
        return !error().isEmpty() ? colours().alert : isIdle(row) ? colours().muted : QVariant();
    case Qt::BackgroundRole:
        return error().isEmpty() ? markData(row, role) : colours().tint(colours().alert, 0.22);
    case Qt::AccessibleDescriptionRole: return error();
    case Qt::ToolTipRole:
        if (!error().isEmpty()) {
            return plainTooltip(error());
        }
        if (isIdle(row) && field <= TripField::Days) {
            return plainTooltip(Text::tr("Trip %1 does not run in the week of %2.")
                                    .arg(shown(row, TripField::Name), localText(*week_)));
        }
        return field == TripField::Name || field == TripField::Days || field > TripField::Breaks
                   ? plainTooltip(shown(row, field))
                   : markData(row, role);
    default: return {};
    }
}

void TimetableModel::showOrder(int column, Qt::SortOrder order) {
    order_ = {column, order};
    Q_EMIT headerDataChanged(Qt::Horizontal, 0, markColumn);
}

QVariant TimetableModel::headerData(int section, Qt::Orientation orientation, int role) const {
    if (orientation == Qt::Horizontal && role == Qt::ToolTipRole && section >= 0 && section < markColumn) {
        return columnAdvice(tripFields.at(section));
    }
    return orientation == Qt::Horizontal && role == Qt::DisplayRole && section >= 0 && section < markColumn
               ? fieldTitle(tripFields.at(section)) + (section != order_.first               ? ""
                                                       : order_.second == Qt::AscendingOrder ? " ▴"
                                                                                             : " ▾")
               : QVariant();
}

Qt::ItemFlags TimetableModel::flags(const QModelIndex& index) const {
    if (!index.isValid()) {
        return {};
    }
    return index.column() == markColumn ? Qt::ItemIsEnabled
                                        : Qt::ItemIsEnabled | Qt::ItemIsSelectable | Qt::ItemIsEditable;
}

bool TimetableModel::setData(const QModelIndex& index, const QVariant& value, int role) {
    if (role != Qt::EditRole || !flags(index).testFlag(Qt::ItemIsEditable)) {
        return false;
    }
    if (index.row() < tripCount()) {
        setBlock(Text::tr("edit trip %1").arg(shown(rows_.at(index.row()), TripField::Name)), index.row(),
                 {tripFields.at(index.column())}, {{value.toString()}});
    } else if (!value.toString().trimmed().isEmpty()) {
        setBlock(Text::tr("add a trip"), index.row(), {tripFields.at(index.column())}, {{value.toString()}});
    }
    return true;
}

void TimetableModel::setBlock(const QString& name, int row, const QList<TripField>& fields,
                              const QList<QStringList>& block) {
    desk_.document.edit(name, [&](Project& project) {
        appendBlankTrips(project, desk_.direction(from_),
                         row + block.size() - project.direction(desk_.direction(from_)).trips.size());
        for (qsizetype down = 0; down < block.size(); ++down) {
            for (qsizetype across = 0; across < std::min(block[down].size(), fields.size()); ++across) {
                setField(project.direction(desk_.direction(from_)).trips[row + down], fields[across],
                         block[down][across]);
            }
        }
    });
}

} // namespace homeward::ui
