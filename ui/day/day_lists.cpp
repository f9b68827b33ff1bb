#include "ui/day/day_lists.h"

#include "project/record/fact_edits.h"
#include "project/record/work_edits.h"
#include "report/record/bus_words.h"
#include "text/direction.h"
#include "text/translate.h"
#include "ui/common/widgets.h"
#include "ui/drawing/theme.h"
#include "ui/record/bus_dialogs.h"
#include "ui/record/fact_dialogs.h"
#include "ui/roster/roster_menus.h"

#include <QBoxLayout>
#include <QHeaderView>
#include <QPushButton>

namespace homeward::ui {
namespace {

using namespace roster;

void styleAsDayList(QTableWidget& table, const QString& name, const QStringList& header) {
    styleAsList(&table, name);
    table.setColumnCount(static_cast<int>(header.size()));
    table.setHorizontalHeaderLabels(header);
    table.setEditTriggers(QAbstractItemView::NoEditTriggers);
    table.setSelectionBehavior(QAbstractItemView::SelectRows);
    table.setSelectionMode(QAbstractItemView::SingleSelection);
    table.setWordWrap(false);
    table.horizontalHeader()->setSectionResizeMode(QHeaderView::ResizeToContents);
    table.horizontalHeader()->setMinimumSectionSize(table.fontMetrics().averageCharWidth() * 16);
    table.horizontalHeader()->setDefaultAlignment(Qt::AlignLeft);
    table.horizontalHeader()->setStretchLastSection(true);
}

void fillDayRow(QTableWidget& table, int row, const QStringList& texts, bool isWrong) {
    for (int column = 0; column < texts.size(); ++column) {
        auto* item = new QTableWidgetItem(leftToRight(texts[column]));
        item->setToolTip(plainTooltip(texts[column]));
        item->setForeground(isWrong ? colours().alert : colours().text);
        table.setItem(row, column, item);
    }
}

} // namespace

SigningOnTable::SigningOnTable(RosterEditor& editor) : editor_(editor) {
    setObjectName("signingOn");
    styleAsDayList(*this, Text::tr("Signing-on list"), signingOnHeader());
    setContextMenuPolicy(Qt::CustomContextMenu);
    // Afterwards, since the change replaces the item that reports it.
    connect(this, &QTableWidget::cellChanged, this, &SigningOnTable::tick, Qt::QueuedConnection);
    connect(this, &QTableWidget::currentCellChanged, this, [this](int row) {
        if (row >= 0 && row < std::ssize(list_)) {
            editor_.choose(list_[row].shift.roundTrips);
        }
    });
    connect(this, &QTableWidget::cellActivated, this, [this](int row) {
        if (const SigningOn each = list_.at(row); each.crew != noCrew) {
            askRealTimes(editor_, each.crew, each.shift);
        }
    });
    connect(this, &QWidget::customContextMenuRequested, this, [this](QPoint point) {
        if (const int row = rowAt(point.y()); row >= 0) {
            editor_.choose(list_[row].shift.roundTrips);
            showWorkMenu(editor_, list_[row].crew, list_[row].shift.date, viewport()->mapToGlobal(point));
        }
    });
}

void SigningOnTable::showDay(Date date) {
    const QSignalBlocker quiet(this);
    list_ = signingOnList(*editor_.report(), date);
    setRowCount(static_cast<int>(list_.size()));
    const Moment now = editor_.desk().now();
    for (int row = 0; const SigningOn& each : list_) {
        // Only where the list is in use does a missing tick mean a missing driver.
        const bool isMissing = !each.isTicked && each.shift.duty.begins < now && now < each.shift.duty.ends &&
                               std::ranges::any_of(list_, &SigningOn::isTicked);
        fillDayRow(*this, row, each.texts, each.crew == noCrew || isMissing);
        if (each.crew != noCrew) {
            item(row, 0)->setCheckState(each.isTicked ? Qt::Checked : Qt::Unchecked);
        }
        ++row;
    }
}

void SigningOnTable::tick(int row) {
    if (row < std::ssize(list_)) {
        const SigningOn each = list_[row];
        editor_.desk().document.edit(
            Text::tr("tick %1").arg(editor_.report()->crewName(each.crew)), [&](Project& project) {
                tickShift(project, each.shift, item(row, 0)->checkState() == Qt::Checked);
            });
        showDay(each.shift.date);
    }
}

BusList::BusList(RosterEditor& editor)
    : editor_(editor), table_(new QTableWidget), spare_(paragraph({}, Tone::Muted)),
      changes_(widgetOf(rowOf({button(Text::tr("Another bus") + "…", [this] { changeBus(); }),
                               button(Text::tr("Off the road"), [this] { takeOffRoad(); })}))) {
    table_->setObjectName("blocks");
    styleAsDayList(*table_, Text::tr("Buses"),
                   {Text::tr("Times"), Text::tr("Block"), Text::tr("Depot"), Text::tr("Bus")});
    connect(table_, &QTableWidget::cellActivated, this, &BusList::changeBus);
    QBoxLayout* foot =
        rowOf({spare_, changes_, button(Text::tr("List of buses…"), [&editor] { editBuses(editor); })});
    foot->setStretch(0, 1);
    setLayout(columnOf({table_, widgetOf(foot)}));
    setFocusProxy(table_);
}

void BusList::showDay(Date date) {
    const RosterReport& report = *editor_.report();
    const QList<Bus>& fleet = report.record().buses;
    work_ = busWorkOn(report, DateRange::of(date));
    table_->setRowCount(static_cast<int>(work_.size()));
    for (int row = 0; const BusWork& each : work_) {
        const bool lacksBus = each.bus.empty() && !fleet.isEmpty();
        fillDayRow(*table_, row++,
                   {blockTimesText(report, each), blockText(report, each), report.depotName(each.depot),
                    lacksBus ? "! " + Text::tr("No bus is left") : QString::fromStdString(each.bus)},
                   lacksBus);
    }
    table_->setCurrentCell(std::max(0, table_->currentRow()), 0);
    changes_->setEnabled(!fleet.isEmpty() && !work_.empty());

    QStringList idle;
    QStringList off;
    for (const Bus& bus : fleet) {
        if (std::ranges::count(work_, bus.name, &BusWork::bus) == 0) {
            (bus.offRoad.contains(date) ? off : idle) << QString::fromStdString(bus.name);
        }
    }
    const auto named = [](const QString& title, const QStringList& names) {
        return title + ": " + (names.isEmpty() ? "—" : names.join(", "));
    };
    spare_->setText(fleet.isEmpty() ? Text::tr("List your buses, and each block gets one.")
                                    : named(Text::tr("Not sent out"), idle) + " · " +
                                          named(Text::tr("Off the road"), off));
}

void BusList::changeBus() {
    if (changes_->isEnabled()) {
        askOtherBus(editor_, BusWork(work_.at(table_->currentRow())));
    }
}

void BusList::takeOffRoad() {
    if (const BusWork work = work_.at(table_->currentRow()); !work.bus.empty()) {
        const QString bus = QString::fromStdString(work.bus);
        editor_.desk().document.edit(Text::tr("take bus %1 off the road").arg(bus),
                                     [&](Project& project) { setOffRoad(project, bus, {work.id.first}); });
    }
}

} // namespace homeward::ui
