#include "ui/month/month_page.h"

#include "labour/rule_choices.h"
#include "project/record/closing.h"
#include "report/record/record_words.h"
#include "report/shift_words.h"
#include "roster/restaffing.h"
#include "text/time_words.h"
#include "text/translate.h"
#include "text/written_dates.h"
#include "ui/common/widgets.h"
#include "ui/dates/holidays_dialog.h"
#include "ui/month/choice_bar.h"
#include "ui/month/month_grid.h"
#include "ui/month/roster_details.h"
#include "ui/roster/roster_timeline.h"
#include "ui/roster/standing_notice.h"
#include "ui/rules/conditions_offer.h"

#include <QAction>
#include <QBoxLayout>
#include <QComboBox>
#include <QPushButton>

namespace homeward::ui {

MonthPage::MonthPage(RosterEditor& editor, const RosterCommands& commands)
    : editor_(editor), commands_(commands), obstacle_(paragraph({}, Tone::Muted)),
      offer_(new ConditionsOffer([&editor] {
          editor.desk().document.edit(Text::tr("change the rules"), [](Project& project) {
              project.rules = labour::withSuggestedConditions(project.rules);
          });
      })),
      title_(plainLabel()), covered_(new ShortLabel), lawful_(new ShortLabel),
      figures_(new ShortLabel({}, Tone::Muted)), repair_(buttonFor(commands.repair)),
      notice_(new StandingNotice(editor, commands)), grid_(new MonthGrid(editor)),
      details_(new RosterDetails(editor)) {
    setContentsMargins(8, 6, 8, 0);
    addWidget(makeInvitation());
    addWidget(makeRoster());
    connect(&editor, &RosterEditor::changed, this, &MonthPage::follow);
    connect(commands.make, &QAction::enabledChanged, this, &MonthPage::follow);
}

QWidget* MonthPage::makeInvitation() {
    QLabel* heading = plainLabel(Text::tr("There is no roster yet"));
    makeHeading(heading, 1.4);
    QPushButton* make = buttonFor(commands_.make);
    makePrimary(make);
    QWidget* middle = widgetOf(
        columnOf({nullptr, heading,
                  paragraph(Text::tr("A roster gives each duty of a month to a named crew, within the rest "
                                     "rules. List your crews first, or let Homeward say how many you need.")),
                  offer_, obstacle_, widgetOf(rowOf({make, nullptr})), nullptr, nullptr}));
    middle->layout()->setSpacing(14);
    middle->setFixedWidth(fontMetrics().averageCharWidth() * 100);
    return cardOf(rowOf({nullptr, middle, nullptr}));
}

QWidget* MonthPage::makeHead() {
    const auto step = [this](int by) { editor_.showMonth(editor_.month() + by); };
    steps_ = {stepButton(-1, Text::tr("The roster before"), step),
              stepButton(1, Text::tr("The next roster"), step)};
    today_ = button(Text::tr("Today"), [this] {
        editor_.showDate(editor_.desk().today());
        grid_->reveal(editor_.desk().today());
    });
    makeHeading(title_, 1.3);
    covered_->setObjectName("covered");
    lawful_->setObjectName("lawful");
    QBoxLayout* facts = rowOf({covered_, lawful_});
    facts->addWidget(figures_, 1);
    figures_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    facts->setContentsMargins(10, 0, 0, 0);
    facts->setSpacing(16);
    QBoxLayout* head =
        rowOf({steps_[0], title_, steps_[1], today_, repair_,
               button(Text::tr("Holidays…"), [this] { editHolidays(window(), editor_.desk().document); }),
               buttonFor(commands_.replan), buttonFor(commands_.make)});
    head->insertLayout(head->indexOf(repair_), facts, 1);
    return widgetOf(head);
}

QWidget* MonthPage::makeRoster() {
    auto* timeline = new RosterTimeline(editor_);
    auto* views = new QStackedWidget;
    views->addWidget(grid_);
    views->addWidget(timeline);
    QWidget* zoom = timeline->makeZoomControls();
    zoom->hide();
    auto* look = new QComboBox;
    look->setObjectName("look");
    look->setAccessibleName(Text::tr("Roster"));
    look->addItems({Text::tr("Table"), Text::tr("Timeline")});
    connect(look, &QComboBox::activated, this, [=](int index) {
        views->setCurrentIndex(index);
        zoom->setVisible(index == 1);
    });
    standing_ = plainLabel({}, Tone::Muted);
    standing_->setObjectName("published");
    publish_ = linkButton(commands_.publish->text(), [this] { commands_.publish->trigger(); });
    QBoxLayout* foot = rowOf({new ChoiceBar(editor_), standing_, publish_,
                              linkButton(Text::tr("Details"),
                                         [this] {
                                             wantsDetails_ = details_->isHidden();
                                             follow();
                                         }),
                              zoom, look});
    foot->setStretch(0, 1);
    QBoxLayout* column = columnOf({makeHead(), notice_, views, details_, widgetOf(foot)}, 6);
    column->setSpacing(4);
    column->setStretchFactor(views, 1);
    return cardOf(column);
}

void MonthPage::showEvent(QShowEvent* event) {
    QStackedWidget::showEvent(event);
    follow();
}

void MonthPage::follow() {
    if (!isVisible()) {
        return;
    }
    const auto report = editor_.report();
    setCurrentIndex(report ? 1 : 0);
    setFocusProxy(report ? grid_ : nullptr);
    if (!report) {
        const bool canMake = commands_.make->isEnabled();
        canMake ? offer_->follow(editor_.desk().project()) : offer_->hide();
        obstacle_->setText(Text::tr("It needs timetables that have a plan. Those are on the Lines page."));
        obstacle_->setVisible(!canMake);
        return;
    }
    showHead(*report);
    notice_->follow();
    const bool isWrong = report->roster().uncovered() > 0 || !report->breaches().empty();
    repair_->setVisible(isWrong);
    details_->setVisible(wantsDetails_.value_or(isWrong));
    if (details_->isVisible()) {
        details_->showReport(*report);
    }
}

void MonthPage::showHead(const RosterReport& report) {
    const roster::Roster& shown = report.roster();
    title_->setText(datesTitle(shown.dates()));
    steps_[0]->setEnabled(editor_.month() > 0);
    steps_[1]->setEnabled(editor_.month() < editor_.desk().project().rosters.size() - 1);
    today_->setEnabled(editor_.hasRosterOn(editor_.desk().today()));

    const int open = shown.uncovered();
    const auto crewless = static_cast<int>(report.crewless().size());
    const auto ofAbsent = static_cast<int>(std::ranges::count_if(shown.roundTrips, [&](const auto& each) {
        return each.crew != roster::noCrew && roster::isAbsentFor(shown, each);
    }));
    if (open > 0) {
        covered_->setText("! " + report.uncoveredText(open));
    } else if (ofAbsent > 0) {
        covered_->setText("! " + Text::tr("Some work has a crew that is absent"));
    } else if (crewless > 0) {
        covered_->setText("! " + Text::tr("%n run(s) with no crew", nullptr, crewless));
    } else {
        covered_->setText("✓ " + Text::tr("Every run is covered"));
    }
    setTone(covered_, open + ofAbsent + crewless == 0 ? Tone::Good : Tone::Alert);
    const auto broken = static_cast<int>(report.breaches().size());
    lawful_->setText(broken == 0 ? "✓ " + Text::tr("Your rules are kept")
                                 : "! " + Text::tr("%n breach(es) of the rules", nullptr, broken));
    setTone(lawful_, broken == 0 ? Tone::Good : Tone::Alert);
    standing_->setText(withLocalDates(standingText(report)));
    publish_->setVisible(!publishedAt(report.record(), shown));
    const auto cost = costOfHours(report);
    figures_->setText(
        Text::tr("%n crew(s)", nullptr, shown.crewsUsed()) + " · " +
        (cost ? Text::tr("about %1").arg(moneyText(*cost, report.record().pay)) + " · " : QString()) +
        Text::tr("longest time away %1").arg(lengthText(shown.longestAway())) +
        (shown.choice.way == roster::Way::Shortest
             ? QString()
             : " · " + Text::tr("the shortest plan has %1").arg(lengthText(shown.choice.shortest))));
}

} // namespace homeward::ui
