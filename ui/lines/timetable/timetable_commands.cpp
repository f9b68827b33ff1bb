// TimetableView's commands. Its cursor, keys and selection are in timetable_view.cpp.

#include "formats/text_file.h"
#include "import/words/labels.h"
#include "project/edits.h"
#include "project/project_dates.h"
#include "text/dates.h"
#include "text/days.h"
#include "text/limits.h"
#include "text/times.h"
#include "text/trip_words.h"
#include "ui/common/grid_model.h"
#include "ui/common/messages.h"
#include "ui/common/widgets.h"
#include "ui/dates/season_dialogs.h"
#include "ui/dates/trip_dates_dialog.h"
#include "ui/lines/timetable/retime_dialogs.h"
#include "ui/lines/timetable/timetable_view.h"

#include <QApplication>
#include <QClipboard>
#include <QMenu>

namespace homeward::ui {
namespace {

bool isTime(const QString& text) {
    return parseTime(text).has_value();
}

/// Whether a row only names the columns that it would land in.
bool repeatsTitles(const QStringList& row, const QList<TripField>& fields) {
    constexpr std::array<Meaning, tripFieldCount> roles{
        Meaning::Trip,      Meaning::Departure, Meaning::Arrival,     Meaning::Days,       Meaning::Breaks,
        Meaning::FirstDate, Meaning::LastDate,  Meaning::ExceptDates, Meaning::ExtraDates, Meaning::Route,
        Meaning::Calls,     Meaning::Block,     Meaning::Duty};
    return std::ranges::equal(row, fields.mid(0, row.size()), [&](const QString& text, TripField field) {
        const Meaning role = roles.at(static_cast<std::size_t>(field));
        return (readLabel(text).role == role || detailNamedBy(text) == role) && !parseDays(text);
    });
}

/// Headers or stops mean that the cells are not in this table's order.
bool isWholeSheet(const QList<QStringList>& block, int column, qsizetype room) {
    if (block.size() == 1 || block[0].size() == 1) {
        return false;
    }
    const bool hasHeader = std::ranges::none_of(block[0].mid(1), isTime) &&
                           std::ranges::any_of(block.back(), isTime) && column < 2;
    const QString days = block.back().value(3 - column);
    return hasHeader || block[0].size() > room || (isTime(days) && days.contains(':'));
}

} // namespace

void TimetableView::addActions() {
    const auto add = [this](const QString& text, const QKeySequence& keys, const std::function<void()>& run) {
        QAction* action = localAction(this, text, keys, run);
        action->setShortcutContext(Qt::WidgetShortcut);
        return action;
    };
    const auto copy = [this] { copySelection(*this, false); };
    tripActions_ << add(Text::tr("Cut"), QKeySequence::Cut, [this, copy] {
        copy();
        clearOrDelete();
    });
    tripActions_ << add(Text::tr("Copy"), QKeySequence::Copy, copy);
    add(Text::tr("Paste"), QKeySequence::Paste, [this] { paste(); });
    tripActions_ << add(Text::tr("Clear"), QKeySequence::Delete, [this] { clearOrDelete(); });
    add({}, {}, [] {})->setSeparator(true);
    add(Text::tr("Add trip"), Qt::Key_Insert, [this] { addTrip(); });
    tripActions_ << add(Text::tr("Duplicate trips"), Qt::CTRL | Qt::Key_D, [this] { duplicateTrips(); });
    tripActions_ << add(Text::tr("Delete trips"), Qt::CTRL | Qt::Key_Delete, [this] { deleteTrips(); });
    tripActions_ << add(Text::tr("Shift trips…"), Qt::CTRL | Qt::Key_M, [this] { shiftTrips(); });
    tripActions_ << add(Text::tr("Repeat trip…"), Qt::CTRL | Qt::Key_R, [this] { repeatTrip(); });
    tripActions_ << add(Text::tr("Dates…"), {}, [this] { editDates(); });
    tripActions_ << add(Text::tr("Named dates…"), {}, [this] { giveNamedDates(); });
    tripActions_ << add(Text::tr("Enter breaks on the way"), {},
                        [this] { editOptional({TripField::Breaks}); });
    tripActions_ << add(Text::tr("Enter route, calls, block and duty"), {}, [this] {
        editOptional({detailFields.begin(), detailFields.end()});
    });
    add(Text::tr("Sort by departure"), {},
        [this] { sortByField(static_cast<int>(TripField::Departs), false); });

    const auto enable = [this] {
        for (QAction* action : std::as_const(tripActions_)) {
            action->setEnabled(!selectedTrips().isEmpty());
        }
    };
    connect(selectionModel(), &QItemSelectionModel::selectionChanged, this, enable);
    connect(&desk_.document, &Document::changed, this, enable);
    enable();
}

void TimetableView::fillMenu(QMenu& menu) {
    menu.addActions(actions());
}

QList<qsizetype> TimetableView::selectedTrips() const {
    std::set<qsizetype> rows;
    for (const QItemSelectionRange& range : selectionModel()->selection()) {
        for (int row = std::max(0, range.top()); row <= std::min(range.bottom(), model_->tripCount() - 1);
             ++row) {
            rows.insert(row);
        }
    }
    return {rows.begin(), rows.end()};
}

void TimetableView::addTrip() {
    // The trip exists only once something is typed, so Escape leaves nothing behind.
    goTo(model_->tripCount(), static_cast<int>(TripField::Departs));
    edit(currentIndex());
}

void TimetableView::paste() {
    const QString text = QApplication::clipboard()->text();
    QList<QStringList> block;
    try {
        // Without tabs, commas may be those of "Sat, Sun" in a single column, and semicolons those of calls.
        const bool isCsv = !text.contains('\t') && text.contains(':') &&
                           currentIndex().column() != static_cast<int>(TripField::Calls);
        block = blockOf(readDelimited(text, {Text::tr("Clipboard")}, isCsv ? ",;" : "\t"));
        if (block.size() > limits::departures) {
            throw Refusal({Text::tr("Clipboard")}, tooManyDepartures());
        }
    } catch (const Refusal& refusal) {
        showProblems(this, Text::tr("This cannot be pasted."), refusal.problems());
        return;
    }
    if (block.isEmpty()) {
        return;
    }
    const QModelIndexList cells = selectedIndexes();
    const QModelIndex corner =
        cells.isEmpty() ? model_->index(model_->tripCount(), 0) : std::ranges::min(cells, std::less());
    // Two columns of times have no names in front of them.
    const bool lacksNames = corner.column() == 0 && block[0].size() == 2 && block[0][0].contains(':') &&
                            std::ranges::all_of(block[0], isTime);
    const int column = lacksNames ? 1 : corner.column();
    const QList<TripField> fields = shownFields(column);
    if (block.size() > 1 && repeatsTitles(block[0], fields)) {
        block.removeFirst();
    }
    if (isWholeSheet(block, column, fields.size())) {
        Q_EMIT sheetPasted(text, from_ == Terminal::A ? LineWay::Out : LineWay::Back);
    } else if (block.size() == 1 && block[0].size() == 1 && selectedTrips().size() > 1) {
        desk_.document.edit(Text::tr("paste"), [&](Project& project) {
            for (const qsizetype row : selectedTrips()) {
                setField(project.direction(desk_.direction(from_)).trips[row], static_cast<TripField>(column),
                         block[0][0]);
            }
        });
    } else {
        model_->setBlock(Text::tr("paste"), corner.row(), fields, block);
    }
}

/// Whole rows go, and parts of rows are emptied.
void TimetableView::clearOrDelete() {
    QModelIndexList cells = selectedIndexes();
    cells.removeIf([&](const QModelIndex& cell) { return cell.row() == model_->tripCount(); });
    if (cells.size() == selectedTrips().size() * shownFields().size()) {
        deleteTrips();
        return;
    }
    desk_.document.edit(Text::tr("clear cells"), [&](Project& project) {
        for (const QModelIndex& cell : std::as_const(cells)) {
            setField(project.direction(desk_.direction(from_)).trips[cell.row()],
                     static_cast<TripField>(cell.column()), {});
        }
    });
}

void TimetableView::deleteTrips() {
    const QList<qsizetype> rows = selectedTrips();
    const int column = std::max(0, currentIndex().column());
    desk_.document.edit(Text::tr("delete %n trip(s)", nullptr, static_cast<int>(rows.size())),
                        [&](Project& project) { removeTrips(project, desk_.direction(from_), rows); });
    goTo(static_cast<int>(rows.value(0)), column);
}

void TimetableView::duplicateTrips() {
    const QList<qsizetype> rows = selectedTrips();
    desk_.document.edit(
        Text::tr("duplicate %n trip(s)", nullptr, static_cast<int>(rows.size())),
        [&](Project& project) { homeward::duplicateTrips(project, desk_.direction(from_), rows); });
    // The copies are selected, ready to be shifted.
    const int first = static_cast<int>(rows.back()) + 1;
    goTo(first, 0);
    selectionModel()->select(
        {model_->index(first, 0), model_->index(first + static_cast<int>(rows.size()) - 1, lastField())},
        QItemSelectionModel::Select);
}

void TimetableView::shiftTrips() {
    const QList<qsizetype> rows = selectedTrips();
    if (const auto by = askShift(this, static_cast<int>(rows.size()))) {
        desk_.document.edit(Text::tr("shift %n trip(s)", nullptr, static_cast<int>(rows.size())),
                            [&](Project& project) {
                                for (const qsizetype row : rows) {
                                    shiftTrip(project, desk_.direction(from_), row, *by);
                                }
                            });
    }
}

void TimetableView::repeatTrip() {
    const qsizetype row = selectedTrips().back();
    const TripRow trip = desk_.trips(from_).at(row);
    if (const auto repeat = askRepeat(this, trip)) {
        desk_.document.edit(
            Text::tr("repeat trip %1").arg(tripLabel(trip.name, trip.route)), [&](Project& project) {
                homeward::repeatTrip(project, desk_.direction(from_), row, repeat->every, repeat->until);
            });
    }
}

void TimetableView::giveNamedDates() {
    std::set<TripId> trips;
    std::ranges::transform(selectedTrips(), std::inserter(trips, trips.end()),
                           [&](qsizetype row) { return desk_.trips(from_).at(row).id; });
    if (const auto after = askNamedDates(this, desk_.project(), trips)) {
        desk_.document.edit(
            Text::tr("change the dates of %n trip(s)", nullptr, static_cast<int>(trips.size())),
            [&](Project& project) { project = *after; });
    }
}

void TimetableView::editDates() {
    const QList<qsizetype> rows = selectedTrips();
    Timetable trips;
    std::ranges::transform(rows, std::back_inserter(trips),
                           [&](qsizetype row) { return desk_.trips(from_).at(row); });
    if (const auto dated = askTripDates(this, trips, toQDate(planningWeek(desk_.project())))) {
        desk_.document.edit(
            Text::tr("change the dates of %n trip(s)", nullptr, static_cast<int>(rows.size())),
            [&](Project& project) {
                for (qsizetype index = 0; index < rows.size(); ++index) {
                    project.direction(desk_.direction(from_)).trips[rows[index]] = dated->at(index);
                }
            });
    }
}

/// Rising. With `mayReverse`, falling if it rises already.
void TimetableView::sortByField(int column, bool mayReverse) {
    if (column >= tripFieldCount) {
        return;
    }
    sortedBy_ = static_cast<TripField>(column);
    desk_.document.edit(Text::tr("sort trips"), [&](Project& project) {
        sortTrips(project, desk_.direction(from_), static_cast<TripField>(column), Qt::AscendingOrder);
        if (mayReverse && project.lines == desk_.project().lines) {
            sortTrips(project, desk_.direction(from_), static_cast<TripField>(column), Qt::DescendingOrder);
        }
    });
    showOrder();
    followSelection();
}

} // namespace homeward::ui
