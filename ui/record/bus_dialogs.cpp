#include "ui/record/bus_dialogs.h"

#include "formats/text_file.h"
#include "project/company.h"
#include "project/record/closing.h"
#include "project/record/work_edits.h"
#include "report/record/bus_words.h"
#include "text/dates.h"
#include "text/translate.h"
#include "text/written_dates.h"
#include "ui/common/edit_dialog.h"
#include "ui/common/widgets.h"

#include <QApplication>
#include <QClipboard>
#include <QComboBox>
#include <QHeaderView>
#include <QTableWidget>

namespace homeward::ui {
namespace {

using namespace roster;

/// Its last row takes a new bus, and a row that is emptied is gone.
class FleetTable : public QTableWidget {
public:
    explicit FleetTable(const Project& project) : QTableWidget(1, 4), project_(project) {
        styleAsList(this, Text::tr("Buses"));
        setShowGrid(true);
        setTabKeyNavigation(true);
        setSelectionBehavior(SelectItems);
        setSelectionMode(ExtendedSelection);
        setEditTriggers(AnyKeyPressed | DoubleClicked | EditKeyPressed);
        setHorizontalHeaderLabels(
            {Text::tr("Bus"), Text::tr("Depot"), Text::tr("Off the road"), Text::tr("Note")});
        horizontalHeader()->setSectionResizeMode(QHeaderView::Stretch);
        setMinimumHeight(14 * fontMetrics().height());
        connect(this, &QTableWidget::cellChanged, this,
                [this](int row) { setRowCount(std::max(rowCount(), row + 2)); });
        for (int row = 0; const Bus& bus : project.record.buses) {
            fill(row++, 0,
                 {QString::fromStdString(bus.name), depotNames(project)[bus.depot], dateSetKey(bus.offRoad),
                  QString::fromStdString(bus.note)});
        }
        setCurrentCell(rowCount() - 1, 0);
        localAction(this, {}, QKeySequence::Paste, [this] {
            for (int row = currentRow();
                 const QString& line : QApplication::clipboard()->text().split('\n', Qt::SkipEmptyParts)) {
                fill(row++, currentColumn(), line.split('\t'));
            }
        });
        localAction(this, {}, QKeySequence::Delete, [this] {
            std::ranges::for_each(selectedItems(), [](QTableWidgetItem* each) { each->setText({}); });
        });
    }

    /// With no depot, a bus is of the one above it. Throws Refusal.
    QList<Bus> buses() const {
        const std::vector<DepotId> depots = depotsOf(project_).openDepots();
        QList<Bus> all;
        for (int row = 0; row < rowCount(); ++row) {
            const auto text = [&](int column) {
                return item(row, column) == nullptr ? QString() : item(row, column)->text().simplified();
            };
            const auto refusal = [&](const QString& why) {
                return Refusal({}, Text::tr("Bus") + ' ' + quoted(text(0)) + ": " + why);
            };
            const auto depot = std::ranges::find_if(depots, [&](DepotId each) {
                return depotNames(project_)[each].compare(text(1), Qt::CaseInsensitive) == 0;
            });
            const auto offRoad = parseDateSet(text(2), localDateOrder());
            if (text(0).isEmpty() && (text(2) + text(3)).isEmpty()) {
                continue;
            }
            if (depot == depots.end() && !text(1).isEmpty()) {
                throw refusal(Text::tr("%1 is not a depot. The depots are: %2.")
                                  .arg(quoted(text(1)), openDepotNames(project_).join(", ")));
            }
            if (!offRoad) {
                throw refusal(dateSetError(text(2)));
            }
            all << Bus{text(0).toStdString(),
                       depot != depots.end() ? *depot
                       : all.isEmpty()       ? depots.at(0)
                                             : all.back().depot,
                       *offRoad, text(3).toStdString()};
        }
        return all;
    }

private:
    void fill(int row, int firstColumn, const QStringList& texts) {
        setRowCount(std::max(rowCount(), row + 2));
        for (int column = firstColumn; column < columnCount() && column - firstColumn < texts.size();
             ++column) {
            setItem(row, column, new QTableWidgetItem(texts[column - firstColumn].trimmed()));
        }
    }

    const Project& project_;
};

EditDialog::Outcome busOutcome(const RosterEditor& editor, const Project& after) {
    refuseChangeOfClosed(editor.desk().project(), after);
    if (!editor.report()) {
        return {};
    }
    const RosterReport report(after.rosters[editor.month()], after);
    const QStringList lines = busShortages(report, report.roster().dates());
    return {lines, !lines.isEmpty()};
}

} // namespace

void editBuses(RosterEditor& editor) {
    EditDialog dialog(editor.dialogParent(), Text::tr("Buses"));
    dialog.addNote(Text::tr("Type or paste a row for each bus. Write its days off the road like 2027-02-03, "
                            "2027-02-10..2027-02-14."));
    auto* table = new FleetTable(editor.desk().project());
    dialog.addWidget(table);
    QObject::connect(table, &QTableWidget::cellChanged, &dialog, &EditDialog::retry, Qt::QueuedConnection);
    table->setFocus();
    Project after;
    if (dialog.ask([&] {
            after = editor.desk().project();
            setBuses(after, table->buses());
            return busOutcome(editor, after);
        })) {
        editor.desk().document.edit(Text::tr("change the buses"), [&](Project& project) { project = after; });
    }
}

void askOtherBus(RosterEditor& editor, const BusWork& work) {
    const auto report = editor.report();
    const std::vector<BusWork> all = busWorkOn(*report, report->roster().dates());
    std::multimap<bool, std::pair<QString, QString>> ranked;
    for (const Bus& bus : report->record().buses) {
        const auto other = std::ranges::find_if(all, [&](const BusWork& each) {
            return each.bus == bus.name && each.time.overlap(work.time) > Minutes(0);
        });
        const bool isOff = bus.offRoad.contains(work.id.first);
        const QString name = QString::fromStdString(bus.name);
        const QString state = isOff                ? Text::tr("Off the road")
                              : other != all.end() ? blockText(*report, *other)
                                                   : Text::tr("Free");
        ranked.emplace(isOff || other != all.end() || bus.depot != work.depot,
                       std::pair(name, name + " · " + report->depotName(bus.depot) + " · " + state));
    }
    QStringList entries;
    std::ranges::transform(ranked, std::back_inserter(entries),
                           [](const auto& each) { return each.second.second; });

    EditDialog dialog(editor.dialogParent(), Text::tr("Another bus"));
    dialog.addNote(blockText(*report, work) + ", " + blockTimesText(*report, work) + ". " +
                   Text::tr("If the bus has other work then, the two are swapped."));
    QComboBox* choice = dialog.addChoice("bus", Text::tr("Bus"), entries);
    Project after;
    if (dialog.ask([&] {
            after = editor.desk().project();
            giveBus(after, work.id, std::next(ranked.begin(), choice->currentIndex())->second.first);
            return busOutcome(editor, after);
        })) {
        editor.desk().document.edit(Text::tr("change a bus"), [&](Project& project) { project = after; });
    }
}

} // namespace homeward::ui
