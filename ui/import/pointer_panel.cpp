#include "ui/import/pointer_panel.h"

#include "text/days.h"
#include "text/time_words.h"
#include "ui/common/messages.h"
#include "ui/common/widgets.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QComboBox>
#include <QLineEdit>
#include <QPushButton>

namespace homeward::ui {

PointerPanel::PointerPanel(Selection selection)
    : selection_(std::move(selection)), from_(narrowCombo("pointedFrom")), days_(new QLineEdit),
      departures_(button(Text::tr("Take as departures"), [this] { addDepartures(); })),
      arrivals_(button(Text::tr("Take as their arrivals"), [this] { addArrivals(); })),
      list_(narrowCombo("pointed")), only_(new QCheckBox(Text::tr("Read nothing else"))),
      listRow_(widgetOf(rowOf({plainLabel(Text::tr("Taken")), list_,
                               button(Text::tr("Remove"), [this] { removeChosen(); }), only_}))) {
    from_->addItems({"", ""});
    from_->setAccessibleName(Text::tr("Direction"));
    days_->setObjectName("pointedDays");
    days_->setAccessibleName(Text::tr("Days"));
    days_->setPlaceholderText(Text::tr("Days, like Mon-Fri"));
    list_->setAccessibleName(Text::tr("Taken"));
    for (QWidget* box : std::initializer_list<QWidget*>{from_, list_}) {
        box->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
    }
    setLayout(columnOf(
        {widgetOf(rowOf({plainLabel(Text::tr("Selected cells")), from_, days_, departures_, arrivals_})),
         listRow_}));
    connect(only_, &QCheckBox::clicked, this, &PointerPanel::changed);
    showList();
}

void PointerPanel::showLine(const Endpoints& ends, bool foundIsUsable) {
    foundIsUsable_ = foundIsUsable;
    from_->setItemText(0, Text::tr("From %1").arg(ends.from.isEmpty() ? "A" : ends.from));
    from_->setItemText(1, Text::tr("From %1").arg(ends.to.isEmpty() ? "B" : ends.to));
}

void PointerPanel::refreshButtons() {
    const auto cells = selection_();
    departures_->setEnabled(cells.has_value());
    arrivals_->setEnabled(cells && !pointed_.empty() &&
                          pointed_.at(list_->currentIndex()).sheet == cells->first);
}

bool PointerPanel::readsOnlyThese() const {
    return !pointed_.empty() && only_->isChecked();
}

void PointerPanel::addDepartures() {
    const QString typed = days_->text().trimmed();
    const auto days = parseDays(typed);
    if (!days && !typed.isEmpty()) {
        showProblems(this, Text::tr("The cells were not taken."),
                     {{{},
                       Text::tr("%1 is not a weekly pattern. Write the days like Mon-Fri, Sat Sun or daily.")
                           .arg(quoted(typed))}});
        return;
    }
    if (pointed_.empty()) {
        only_->setChecked(!foundIsUsable_);
    }
    const auto [sheet, cells] = *selection_();
    pointed_.push_back({sheet, cells, bothWays.at(from_->currentIndex()), days});
    showList();
    Q_EMIT changed();
}

void PointerPanel::addArrivals() {
    const int index = list_->currentIndex();
    pointed_.at(index).arrivals = selection_()->second;
    showList();
    list_->setCurrentIndex(index);
    Q_EMIT changed();
}

void PointerPanel::removeChosen() {
    pointed_.erase(pointed_.begin() + list_->currentIndex());
    showList();
    Q_EMIT changed();
}

void PointerPanel::showList() {
    list_->clear();
    for (const Pointed& each : pointed_) {
        list_->addItem(rangeText(each.departures) +
                       (each.arrivals ? " → " + rangeText(*each.arrivals) : QString()) + " · " +
                       from_->itemText(static_cast<int>(each.from)) +
                       (each.days ? " · " + daysText(*each.days) : QString()));
    }
    list_->setCurrentIndex(list_->count() - 1);
    listRow_->setVisible(!pointed_.empty());
    refreshButtons();
}

} // namespace homeward::ui
