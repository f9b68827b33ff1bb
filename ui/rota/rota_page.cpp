#include "ui/rota/rota_page.h"

#include "labour/rule_choices.h"
#include "labour/rulebook.h"
#include "project/rota_edits.h"
#include "text/time_words.h"
#include "text/translate.h"
#include "ui/common/figure_card.h"
#include "ui/common/job_progress.h"
#include "ui/common/offer_card.h"
#include "ui/common/widgets.h"
#include "ui/rota/rota_commands.h"
#include "ui/rota/rota_grid.h"
#include "ui/rules/conditions_offer.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QMenu>
#include <QPushButton>

namespace homeward::ui {
namespace {

QWidget* makeRotaOffer(Document& document) {
    const auto text = [&document] {
        const Project& project = document.project();
        return project.isEmpty() || project.basis == roster::Basis::Rota
                   ? QString()
                   : Text::tr("Your months are made without this rota.");
    };
    return makeOfferCard(document, text, {linkButton(Text::tr("Follow it from the next one"), [&document] {
                             document.edit(Text::tr("follow the rota"),
                                           [](Project& project) { project.basis = roster::Basis::Rota; });
                         })});
}

QWidget* makeConditionsHint(Document& document) {
    const auto text = [&document] {
        return document.project().isEmpty() || hasConditions(document.project().rules)
                   ? QString()
                   : Text::tr("This rota has no working conditions. Drivers will want two days off, a "
                              "weekend in four and steady starts.");
    };
    return makeOfferCard(document, text, {linkButton(Text::tr("Use these conditions"), [&document] {
                             document.edit(Text::tr("change the rules"), [](Project& project) {
                                 project.rules = labour::withSuggestedConditions(project.rules);
                                 labour::ruleNamed("days_off").set(project.rules, 2);
                                 // One that nobody has touched or worked is simply made again.
                                 std::erase_if(project.rotas, [&](const rota::Rota& each) {
                                     return !each.isByHand && !each.hasOwnDuties && project.rosters.empty();
                                 });
                             });
                         })});
}

} // namespace

RotaPage::RotaPage(Desk& desk)
    : planner_(new RotaPlanner(desk, this)), rotas_(narrowCombo("rotas")), title_(new ShortLabel),
      kind_(new QComboBox), mend_(button(Text::tr("Mend it…"), [this] { mendRota(this, *planner_); })),
      rows_(new FigureCard("rows", Text::tr("Rows"))),
      paid_(new FigureCard("weekPaid", Text::tr("Paid time in a week"))),
      weekends_(new FigureCard("weekends", Text::tr("Whole weekends off"))),
      crews_(new FigureCard("withAbsence", Text::tr("With leave and illness"))),
      rival_(new FigureCard("rival", Text::tr("Homeward's own"))), faults_(paragraph({}, Tone::Alert)),
      notes_(paragraph({}, Tone::Muted)), grid_(new RotaGrid(*planner_)), hint_(new ShortLabel) {
    QBoxLayout* column =
        columnOf({makeTopRow(), makeRotaOffer(desk.document), makeConditionsHint(desk.document),
                  makeFigures(), faults_, notes_, cardOf(columnOf({grid_, hint_}, 6))},
                 8);
    column->setStretch(column->count() - 1, 1);
    column->setSpacing(6);
    setLayout(column);
    setFocusProxy(grid_);

    grid_->setContextMenuPolicy(Qt::CustomContextMenu);
    connect(grid_, &QWidget::customContextMenuRequested, this, [this](QPoint point) {
        if (const std::set<int> rows = grid_->chosenRows(); !rows.empty()) {
            QMenu menu(this);
            fillRowsMenu(menu, *planner_, rows);
            menu.exec(grid_->viewport()->mapToGlobal(point));
        }
    });
    localAction(grid_, {}, QKeySequence::Paste, [this] {
        if (planner_->report()) {
            pasteRota(this, *planner_);
        }
    });
    connect(grid_, &RotaGrid::judged, this, &RotaPage::showHint);
    connect(planner_, &RotaPlanner::changed, this, &RotaPage::refresh);
    connect(rotas_, &QComboBox::activated, planner_, &RotaPlanner::showRota);
    connect(kind_, &QComboBox::activated, this, [this, &desk](int kind) {
        desk.document.edit(Text::tr("change the rota"), [&](Project& project) {
            setRotaKind(project, planner_->index(), rota::kinds.at(kind), planner_->monday());
        });
    });
    refresh();
}

QWidget* RotaPage::makeTopRow() {
    makeHeading(title_, 1.2);
    rotas_->setAccessibleName(Text::tr("Rota"));
    kind_->setObjectName("rotaKind");
    kind_->setAccessibleName(Text::tr("Kind"));
    std::ranges::for_each(rota::kinds, [&](rota::Kind kind) { kind_->addItem(rotaKindTitle(kind)); });
    const auto step = [this](int by) { planner_->showWeek(planner_->monday() + Days(by * daysInWeek)); };
    steps_ = widgetOf(rowOf({rotas_, stepButton(-1, Text::tr("The week before"), step),
                             stepButton(1, Text::tr("The next week"), step), title_}));
    tools_ = widgetOf(rowOf(
        {mend_, kind_, button(Text::tr("Import our rota") + "…", [this] { importRota(this, *planner_); }),
         button(Text::tr("Make it again…"), [this] { makeRotaAgain(this, *planner_); })}));
    return widgetOf(
        rowOf({steps_, new JobProgress(planner_->job(), Text::tr("Making the duties and the rota…")), nullptr,
               tools_}));
}

QWidget* RotaPage::makeFigures() {
    QBoxLayout* row = rowOf({rows_, paid_, weekends_, crews_, rival_});
    for (int index = 0; index < row->count(); ++index) {
        row->setStretch(index, 1);
    }
    row->setSpacing(8);
    return widgetOf(row);
}

void RotaPage::showEvent(QShowEvent* event) {
    QWidget::showEvent(event);
    planner_->setInView(true);
}

void RotaPage::hideEvent(QHideEvent* event) {
    QWidget::hideEvent(event);
    planner_->setInView(false);
}

void RotaPage::showChoices() {
    const Project& project = planner_->desk().project();
    QStringList names;
    std::ranges::transform(project.rotas, std::back_inserter(names),
                           [&](const rota::Rota& each) { return rotaName(project, each); });
    // Refilling it would close its list under the pointer.
    if (rotas_->property("names") != names) {
        rotas_->setProperty("names", names);
        rotas_->clear();
        rotas_->addItems(names);
    }
    rotas_->setCurrentIndex(planner_->index());
    rotas_->setVisible(names.size() > 1);
    title_->setText(planner_->report()->title());
    kind_->setCurrentIndex(static_cast<int>(planner_->report()->rota().kind));
}

void RotaPage::showFigures() {
    constexpr int leave = 25;
    constexpr int illPercent = 4;
    const RotaReport& report = *planner_->report();
    const rota::Figures& figures = report.figures();
    const int rows = report.rota().size();
    rows_->show(QString::number(rows), report.boundText(), report.isFewest() ? Tone::Good : Tone::Muted);
    paid_->show(report.paidText(), Text::tr("%1 on average").arg(lengthText(figures.meanPaid())));
    weekends_->show(report.rota().kind == rota::Kind::Fixed
                        ? Text::tr("%1 of %n row(s)", nullptr, rows).arg(figures.weekendsOff)
                        : Text::tr("%1 in %n week(s)", nullptr, rows).arg(figures.weekendsOff),
                    Text::tr("At least %n day(s) off in every week", nullptr, figures.fewestDaysOff));
    crews_->show(
        Text::tr("%n crew(s)", nullptr, rota::crewsWithAbsence(report.depotRows(), leave, illPercent)),
        Text::tr("at %1 days of leave and %2 % ill").arg(leave).arg(illPercent));
    if (const RotaReportPtr& own = planner_->rival()) {
        rival_->show(Text::tr("%n row(s)", nullptr, own->rota().size()), own->paidText());
        rival_->setToolTip(plainTooltip(own->summary().join('\n')));
    }
}

void RotaPage::showHint(const QString& text, bool isFaulty) {
    QStringList legend;
    for (const DutyKind kind : {DutyKind::Early, DutyKind::Middle, DutyKind::Late, DutyKind::Night,
                                DutyKind::Split, DutyKind::NightAway}) {
        legend << dutyKindLetter(kind) + ' ' + dutyKindTitle(kind).toLower();
    }
    hint_->setText(
        text.isEmpty()
            ? legend.join(" · ") + "    " +
                  Text::tr("Drag a duty to swap it, or type its number. Right-click a row to lock it.")
            : text);
    if (text.isEmpty()) {
        setTone(hint_, Tone::Muted);
    } else {
        setTone(hint_, isFaulty ? Tone::Alert : Tone::Good);
    }
}

void RotaPage::refresh() {
    const RotaReportPtr& report = planner_->report();
    steps_->setVisible(report != nullptr);
    tools_->setEnabled(report != nullptr);
    rival_->setVisible(report && planner_->rival());
    mend_->setVisible(report && report->needsMending());
    showFirstLines(faults_, "! ", report ? report->faultLines() : QStringList());
    showFirstLines(notes_, {},
                   report ? QStringList(report->rowlessText().isEmpty() ? 0 : 1, report->rowlessText())
                          : planner_->obstacles());
    showHint({}, false);
    if (report) {
        showChoices();
        showFigures();
        return;
    }
    for (FigureCard* card : {rows_, paid_, weekends_, crews_}) {
        card->show("—", {});
    }
}

} // namespace homeward::ui
