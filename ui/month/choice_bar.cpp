#include "ui/month/choice_bar.h"

#include "report/shift_words.h"
#include "text/translate.h"
#include "ui/common/widgets.h"
#include "ui/drawing/theme.h"
#include "ui/roster/roster_menus.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QPushButton>

namespace homeward::ui {

using namespace roster;

namespace {

QWidget* makeLegend() {
    QBoxLayout* row = rowOf({});
    for (const ShiftKind kind : shiftKinds) {
        QPixmap swatch(14, 11);
        swatch.fill(colours().ofShift(kind));
        auto* colour = new QLabel;
        colour->setPixmap(swatch);
        row->addWidget(colour);
        row->addWidget(plainLabel(kindTitle(kind) + "  ", Tone::Muted));
    }
    row->addWidget(new ShortLabel(Text::tr("A cell is a shift, from sign-on to sign-off.") + ' ' +
                                      Text::tr("Click it for its trips, and drag it to another crew."),
                                  Tone::Muted),
                   1);
    return widgetOf(row);
}

/// The shift that holds the chosen work, and then each of its round trips. For work that is uncovered, each
/// such round trip of its date.
std::vector<Work> partsAround(const RosterReport& report, const Work& chosen) {
    const Roster& roster = report.roster();
    const RosteredRoundTrip& first = roster.roundTrips[chosen.front()];
    Work whole = chosen;
    if (first.crew == noCrew) {
        whole =
            report.day(noCrew, static_cast<int>((roster.dateOf(first) - roster.start).count())).roundTrips;
    } else {
        for (const Shift& shift : report.shifts(first.crew)) {
            whole = shift.roundTrips.size() > whole.size() && std::ranges::includes(shift.roundTrips, chosen)
                        ? shift.roundTrips
                        : whole;
        }
    }
    std::vector<Work> parts(first.crew != noCrew && whole.size() > 1 ? 1 : 0, whole);
    std::ranges::transform(whole, std::back_inserter(parts), [](int index) { return Work{index}; });
    if (std::ranges::count(parts, chosen) == 0) {
        parts.insert(parts.begin(), chosen);
    }
    return parts;
}

} // namespace

ChoiceBar::ChoiceBar(RosterEditor& editor)
    : editor_(editor), parts_(narrowCombo("parts")),
      give_(
          button(Text::tr("Give to") + "…", [this] { showGiveMenu(editor_, give_->mapToGlobal(QPoint())); })),
      lock_(button({}, [this] { editor_.toggleLock(); })) {
    parts_->setAccessibleName(Text::tr("The whole shift, or one round trip"));
    QBoxLayout* row =
        rowOf({parts_, give_, lock_,
               new ShortLabel(Text::tr("✓ may take it · ⇄ may swap · ✗ may not"), Tone::Muted)});
    row->setStretchFactor(parts_, 1);
    addWidget(makeLegend());
    addWidget(widgetOf(row));
    setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Fixed);
    connect(parts_, &QComboBox::activated, this,
            [this](int index) { editor_.choose(Work(offered_.at(index))); });
    connect(&editor, &RosterEditor::changed, this, &ChoiceBar::follow);
    connect(&editor, &RosterEditor::choiceChanged, this, &ChoiceBar::follow);
}

void ChoiceBar::follow() {
    const Work& chosen = editor_.chosen();
    setCurrentIndex(chosen.empty() ? 0 : 1);
    if (chosen.empty()) {
        return;
    }
    const RosterReport& report = *editor_.report();
    const CrewId crew = report.roster().roundTrips[chosen.front()].crew;
    offered_ = partsAround(report, chosen);
    parts_->clear();
    for (const Work& part : offered_) {
        const bool isAll = part.size() > 1 || offered_.size() == 1 || crew == noCrew;
        parts_->addItem((isAll ? QString("%1: %2") : Text::tr("%1, only %2"))
                            .arg(report.crewName(crew), workText(report, part)));
    }
    parts_->setCurrentIndex(static_cast<int>(std::ranges::find(offered_, chosen) - offered_.begin()));
    give_->setEnabled(!editor_.isLocked());
    lock_->setEnabled(crew != noCrew);
    lock_->setText(editor_.isLocked() ? Text::tr("Unlock") : Text::tr("Lock"));
}

} // namespace homeward::ui
