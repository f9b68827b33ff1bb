#include "ui/duties/duties_page.h"

#include "project/duties/duty_setup.h"
#include "report/duties/duty_exports.h"
#include "ui/common/grid_model.h"
#include "ui/common/job_progress.h"
#include "ui/common/offer_card.h"
#include "ui/duties/duty_chart.h"
#include "ui/duties/duty_figures.h"
#include "ui/duties/duty_output.h"
#include "ui/duties/duty_panel.h"
#include "ui/duties/duty_setup_dialog.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QComboBox>
#include <QHeaderView>
#include <QPushButton>
#include <QStackedWidget>
#include <QTabBar>
#include <QTableView>

namespace homeward::ui {

DutiesPage::DutiesPage(Document& document)
    : planner_(new DutyPlanner(document, this)), kinds_(new QComboBox),
      again_(button(Text::tr("Make duties again"), [this] { planner_->makeAgain(); })),
      figures_(new DutyFigures), faults_(paragraph({}, Tone::Alert)), notes_(paragraph()), tabs_(new QTabBar),
      proof_(new QCheckBox(Text::tr("Why so many buses?"))),
      present_(new QCheckBox(Text::tr("Show ours today"))), views_(new QStackedWidget),
      chart_(new DutyChart(*planner_)), table_(new QTableView), rows_(new GridModel(this)),
      hint_(new ShortLabel), panel_(new DutyPanel(*planner_)) {
    const auto offerText = [&document] {
        const Project& project = document.project();
        return !project.isEmpty() && lacksDutySetup(project)
                   ? Text::tr("Duties depend on your garage, your relief places and your agreement. Homeward "
                              "can suggest them from the trips.")
                   : QString();
    };
    QWidget* offer = makeOfferCard(
        document, offerText,
        {linkButton(Text::tr("See the suggestions"), [this, &document] { setUpDuties(this, document); })});
    QBoxLayout* middle = rowOf({makeViews(), panel_});
    middle->setStretch(0, 1);
    QBoxLayout* column = columnOf({makeTopRow(), offer, figures_, faults_, notes_, widgetOf(middle)}, 8);
    column->setStretch(column->count() - 1, 1);
    column->setSpacing(6);
    setLayout(column);
    setFocusProxy(chart_);

    connect(planner_, &DutyPlanner::changed, this, &DutiesPage::refresh);
    connect(tabs_, &QTabBar::currentChanged, this, &DutiesPage::refresh);
    connect(proof_, &QCheckBox::toggled, this, &DutiesPage::refresh);
    connect(present_, &QCheckBox::toggled, this, &DutiesPage::refresh);
    connect(kinds_, &QComboBox::activated, planner_, &DutyPlanner::showKind);
    connect(chart_, &DutyChart::selectionChanged, this,
            [this] { panel_->showRow(shown_, chart_->selectedRow()); });
    connect(chart_, &DutyChart::judged, this, &DutiesPage::showHint);
    connect(table_->selectionModel(), &QItemSelectionModel::currentRowChanged, this,
            [this](const QModelIndex& index) {
                if (index.isValid()) {
                    chart_->selectDuty(index.row());
                }
            });
    refresh();
}

QWidget* DutiesPage::makeTopRow() {
    Document& document = planner_->document();
    kinds_->setObjectName("kinds");
    kinds_->setAccessibleName(Text::tr("Kind of day"));
    kinds_->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    again_->setToolTip(Text::tr("Locked duties stay as they are."));
    return widgetOf(
        rowOf({kinds_,
               new JobProgress(planner_->searchJob(), Text::tr("Looking for cheaper duties…"),
                               [this] { planner_->stop(); }),
               nullptr, button(Text::tr("Set up…"), [this, &document] { setUpDuties(this, document); }),
               button(Text::tr("Import our duties") + "…",
                      [this, &document] { importPresentDuties(this, document); }),
               again_}));
}

QWidget* DutiesPage::makeViews() {
    tabs_->setObjectName("dutyViews");
    tabs_->setAccessibleName(Text::tr("Duties"));
    tabs_->setDrawBase(false);
    for (const QString& title : {Text::tr("By duty"), Text::tr("By bus"), Text::tr("Table")}) {
        tabs_->addTab(title);
    }
    table_->setModel(rows_);
    styleAsList(table_, Text::tr("Duties"));
    table_->horizontalHeader()->setStretchLastSection(true);
    localAction(table_, {}, QKeySequence::Copy, [this] { copySelection(*table_, true); });
    views_->addWidget(chart_);
    views_->addWidget(table_);
    return cardOf(columnOf(
        {widgetOf(rowOf({tabs_, nullptr, proof_, present_, chart_->makeZoomControls()})), views_, hint_}, 6));
}

void DutiesPage::showEvent(QShowEvent* event) {
    QWidget::showEvent(event);
    planner_->setInView(true);
}

void DutiesPage::hideEvent(QHideEvent* event) {
    QWidget::hideEvent(event);
    planner_->setInView(false);
}

void DutiesPage::showKinds() {
    QStringList titles;
    for (int kind = 0; const KindOfDay& each : planner_->kinds()) {
        titles << planner_->kindTitle(kind++) + " · " +
                      Text::tr("%n date(s)", nullptr, static_cast<int>(each.dates.size()));
    }
    // Refilling it would close its list under the pointer.
    if (kinds_->property("titles") != titles) {
        kinds_->setProperty("titles", titles);
        kinds_->clear();
        kinds_->addItems(titles);
    }
    kinds_->setCurrentIndex(planner_->kind());
    kinds_->setVisible(!titles.isEmpty());
}

void DutiesPage::showNotices() {
    QStringList notes = shown_ ? shown_->warnings() : planner_->obstacles();
    if (shown_ && proof_->isChecked() && proof_->isEnabled()) {
        notes.prepend(shown_->busesText());
    }
    showFirstLines(faults_, "! ", shown_ ? shown_->uncoveredLines() + shown_->breachLines() : QStringList());
    showFirstLines(notes_, {}, notes);
}

void DutiesPage::showHint(const QString& text, bool isFaulty) {
    const QString legend = tabs_->currentIndex() == ByBus
                               ? Text::tr("Hollow: an empty run · ▼ another duty · Drag a trip to another "
                                          "bus to swap the ends of the two blocks")
                               : Text::tr("Hollow: an empty run, or if low a transfer · ▼ another bus · Drag "
                                          "a piece to another duty, or with Shift from one trip on");
    hint_->setText(text.isEmpty() && tabs_->currentIndex() != AsTable ? legend : text);
    if (text.isEmpty()) {
        setTone(hint_, Tone::Muted);
    } else {
        setTone(hint_, isFaulty ? Tone::Alert : Tone::Good);
    }
}

void DutiesPage::refresh() {
    const DutyReportPtr& own = planner_->report();
    const JudgedPtr present = own ? own->yardsticks().present : nullptr;
    const bool showsPresent = present && present_->isChecked();
    shown_ = showsPresent ? std::make_shared<const DutyReport>(own->with(present)) : own;
    const bool hasProof = shown_ && !shown_->busesText().isEmpty();
    present_->setVisible(present != nullptr);
    proof_->setEnabled(hasProof);
    again_->setEnabled(!planner_->kinds().empty() && !planner_->isSearching());
    showKinds();
    showNotices();
    showHint({}, false);
    figures_->showReport(shown_.get(), !showsPresent && (planner_->isSearching() || planner_->isMeasuring()));

    const std::vector<int> proof =
        hasProof && proof_->isChecked() ? shown_->yardsticks().fewest->proof : std::vector<int>();
    chart_->markRuns({proof.begin(), proof.end()});
    chart_->showReport(shown_, tabs_->currentIndex() == ByBus);
    panel_->showRow(shown_, chart_->selectedRow());
    views_->setCurrentIndex(tabs_->currentIndex() == AsTable ? 1 : 0);
    if (tabs_->currentIndex() == AsTable) {
        QList<QStringList> rows = shown_ ? dutyRows(*shown_) : QList<QStringList>(1);
        const QStringList titles = rows.takeFirst();
        rows_->showRows(titles, rows);
        table_->resizeColumnsToContents();
    }
}

} // namespace homeward::ui
