#include "ui/crews/crews_page.h"

#include "project/company.h"
#include "project/new_roster.h"
#include "project/planning.h"
#include "report/shift_words.h"
#include "roster/spans.h"
#include "text/dates.h"
#include "text/place_words.h"
#include "text/translate.h"
#include "text/written_dates.h"
#include "ui/common/offer_card.h"
#include "ui/common/widgets.h"
#include "ui/crews/crews_table.h"
#include "ui/crews/leave_calendar.h"
#include "ui/rules/conditions_offer.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QPushButton>
#include <QSplitter>

namespace homeward::ui {

namespace {

QWidget* makeCapOffer(Desk& desk) {
    const auto lacksCap = [](const roster::Crew& crew) { return crew.weeklyHours && !crew.terms.maxHours; };
    const auto text = [&desk, lacksCap] {
        const auto count = static_cast<int>(std::ranges::count_if(desk.project().crews, lacksCap));
        return count == 0 ? QString()
                          : Text::tr("%n crew(s) have hours a week but no max hours, so nothing keeps a week "
                                     "near the contract.",
                                     nullptr, count);
    };
    const auto cap = [&desk, lacksCap] {
        std::vector<roster::Crew> crews = desk.project().crews;
        for (roster::Crew& crew : crews) {
            if (lacksCap(crew)) {
                crew.terms.maxHours = std::min<Minutes>(
                    oneWeek, std::chrono::ceil<std::chrono::hours>(*crew.weeklyHours * 6 / 5));
            }
        }
        editCrews(desk, Text::tr("change the crews"), crews);
    };
    return makeOfferCard(desk.document, text, {linkButton(Text::tr("Cap each at a fifth over"), cap)});
}

} // namespace

CrewsPage::CrewsPage(Desk& desk)
    : desk_(desk), table_(new CrewsTable(desk)), usualDepot_(new QComboBox), hint_(paragraph()),
      calendar_(new LeaveCalendar(desk)), title_(plainLabel()), balance_(paragraph()) {
    auto* halves = new QSplitter(Qt::Vertical);
    halves->addWidget(makeStaff());
    halves->addWidget(makeLeave());
    halves->setSizes({450, 550});
    halves->setHandleWidth(8);
    halves->setChildrenCollapsible(false);
    setLayout(columnOf({halves}));
    layout()->setContentsMargins(8, 6, 8, 0);
    setFocusProxy(table_);
    connect(&desk.document, &Document::replaced, this, [this] { month_ = {}; });
    connect(&desk.document, &Document::changed, this, &CrewsPage::follow);
    connect(&table_->crews(), &QAbstractItemModel::dataChanged, this, &CrewsPage::showHint);
    connect(&job_, &Job::runningChanged, this, &CrewsPage::showNeeds);
}

QWidget* CrewsPage::makeStaff() {
    QLabel* heading = plainLabel(Text::tr("Crews"));
    makeHeading(heading, 1.3);
    hint_->setObjectName("hint");
    usualDepot_->setObjectName("usualDepot");
    usualDepot_->setAccessibleName(Text::tr("Depot of new crews"));
    usualDepot_->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    connect(usualDepot_, &QComboBox::currentIndexChanged, this, [this] {
        table_->crews().setUsualDepot(static_cast<DepotId>(usualDepot_->currentData().toInt()));
    });
    tools_ = widgetOf(rowOf({plainLabel(usualDepot_->accessibleName(), Tone::Muted), usualDepot_,
                             button(Text::tr("Paste"), [this] { table_->paste(); }),
                             button(Text::tr("Import…"), [this] { table_->import(); })}));
    return cardOf(
        columnOf({widgetOf(rowOf({heading, nullptr, tools_})), makeCapOffer(desk_), table_, hint_}, 8));
}

QWidget* CrewsPage::makeLeave() {
    makeHeading(title_, 1.3);
    balance_->setObjectName("balance");
    const auto step = [this](int by) {
        month_ = month_.addMonths(by);
        follow();
    };
    QBoxLayout* head = rowOf(
        {stepButton(-1, Text::tr("The month before"), step), title_,
         stepButton(1, Text::tr("The next month"), step),
         new ShortLabel(Text::tr("A depot's row has the crews left, over those needed at work. ○ is a wish."),
                        Tone::Muted),
         button(Text::tr("Mark as leave"), [this] { calendar_->mark(true); }),
         button(Text::tr("Clear"), [this] { calendar_->mark(false); })});
    head->setStretch(3, 1);
    return cardOf(columnOf({widgetOf(head), calendar_, balance_}, 8));
}

DateRange CrewsPage::dates() const {
    return {fromQDate(month_), fromQDate(month_.addMonths(1))};
}

void CrewsPage::showEvent(QShowEvent* event) {
    QWidget::showEvent(event);
    follow();
    if (!table_->currentIndex().isValid()) {
        table_->goTo(table_->crews().crewCount(), 0);
    }
}

/// So that a roster has the processor to itself.
void CrewsPage::hideEvent(QHideEvent* event) {
    QWidget::hideEvent(event);
    if (job_.isRunning()) {
        job_.cancel();
        asked_ = {};
    }
}

void CrewsPage::follow() {
    if (!isVisible()) {
        return;
    }
    const Project& project = desk_.project();
    if (month_.isNull()) {
        const QDate day = project.rosters.empty()
                              ? nextRosterStart(project)
                              : toQDate(std::clamp(desk_.today(), project.rosters.front().start,
                                                   project.rosters.back().dates().last()));
        month_ = {day.year(), day.month(), 1};
    }
    title_->setText(Text::tr("Leave") + " · " + datesTitle(dates()));
    showDepots();
    showHint();
    workOutNeeds();
    showNeeds();
}

void CrewsPage::showDepots() {
    const QVariant usual = usualDepot_->currentData();
    const ById<DepotId, QString> names = depotNames(desk_.project());
    usualDepot_->clear();
    for (const DepotId depot : depotsOf(desk_.project()).openDepots()) {
        usualDepot_->addItem(names[depot], static_cast<int>(depot));
    }
    usualDepot_->setCurrentIndex(std::max(0, usualDepot_->findData(usual)));
    table_->setEnabled(usualDepot_->count() > 0);
    tools_->setEnabled(usualDepot_->count() > 0);
}

void CrewsPage::showHint() {
    const QString error = table_->crews().firstError();
    QString advice = Text::tr("Only the name is needed. Write days like 2027-02-03, 2027-02-10..2027-02-14, "
                              "and half days like 2027-02-03 am.");
    if (desk_.project().basis != roster::Basis::Rota) {
        advice += ' ' + Text::tr("Work is shared by the hours, 40 unless given.");
    }
    hint_->setText(!error.isEmpty()      ? error
                   : table_->isEnabled() ? withLocalDates(advice)
                                         : Text::tr("The company has no depot yet."));
    setTone(hint_, error.isEmpty() ? Tone::Muted : Tone::Alert);
}

void CrewsPage::workOutNeeds() {
    std::pair question(desk_.project(), month_);
    question.first.crews.clear();
    if (!roster::gapsIn(question.first.rosters, dates()).empty()) {
        question.first.rosters.clear();
    }
    question.first.withdrawn.clear();
    if (std::exchange(asked_, question) == question) {
        return;
    }
    needs_.clear();
    job_.cancel();
    if (!question.first.isEmpty() && faultsInTimetables(question.first).isEmpty()) {
        job_.start([project = question.first,
                    month = dates()](const Watch& watch) { return needsOf(project, month, watch); },
                   [this](std::map<DepotId, DepotNeed> needs) {
                       needs_ = std::move(needs);
                       showNeeds();
                   });
    }
}

void CrewsPage::showNeeds() {
    constexpr std::size_t mostDatesNamed = 4;
    if (!isVisible() || month_.isNull()) {
        return;
    }
    calendar_->showDates(dates(), needs_);
    const Project& project = desk_.project();
    const ById<DepotId, QString> names = depotNames(project);
    QStringList sentences(job_.isRunning() ? 1 : 0, Text::tr("Working out what each depot needs…"));
    for (const auto& [depot, need] : needs_) {
        const auto listed = std::ranges::count(project.crews, depot, &roster::Crew::depot);
        if (listed == 0 && need.crews == 0) {
            continue;
        }
        sentences << (need.isOfRoster ? Text::tr("%1: has %2, and its roster takes %3.")
                                      : Text::tr("%1: has %2, needs about %3."))
                         .arg(depotText(names[depot]), QString::number(listed), QString::number(need.crews));
        const std::vector<Date> tooFew = calendar_->shortDates(depot);
        QStringList days;
        std::ranges::transform(tooFew, std::back_inserter(days), dateText);
        if (!tooFew.empty()) {
            sentences << (tooFew.size() > mostDatesNamed
                              ? Text::tr("Likely too few on %n date(s).", nullptr,
                                         static_cast<int>(tooFew.size()))
                              : Text::tr("Likely too few on %1.").arg(days.join(", ")));
        }
    }
    balance_->setText(sentences.join(' '));
}

} // namespace homeward::ui
