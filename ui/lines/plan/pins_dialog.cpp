#include "ui/lines/plan/pins_dialog.h"

#include "report/overrule_words.h"
#include "text/time_words.h"
#include "ui/common/widgets.h"
#include "ui/drawing/theme.h"

#include <QBoxLayout>
#include <QDialog>
#include <QDialogButtonBox>
#include <QListWidget>
#include <QPushButton>

namespace homeward::ui {
namespace {

/// Pins, then fixed depots, then bans.
void fillList(QListWidget& list, const Desk& desk) {
    const Project& project = desk.project();
    const Overrules& overrules = project.line(project.shown).overrules;
    list.clear();
    for (const NamedRoundTrip& pin : overrules.pins) {
        list.addItem(Text::tr("Pinned: %1").arg(pinText(pin, project, project.shown)));
    }
    for (const DepotPin& pin : overrules.depotPins) {
        list.addItem(Text::tr("Depot fixed: %1").arg(depotPinText(pin, project, project.shown)));
    }
    for (const Ban& ban : overrules.bans) {
        list.addItem(Text::tr("Banned: %1").arg(banText(ban, project, project.shown)));
    }
    for (const PinFault& fault :
         desk.planner.isReady() ? desk.planner.solution()->betas.pinFaults() : std::vector<PinFault>()) {
        QListWidgetItem* item =
            list.item(fault.index + (fault.isDepotPin ? static_cast<int>(overrules.pins.size()) : 0));
        item->setText(pinFaultText(fault, project, project.shown, *desk.planner.solution()));
        item->setForeground(colours().alert);
    }
    list.setCurrentRow(0);
}

void removeSelected(const QListWidget& list, Document& document) {
    document.edit(Text::tr("remove pins"), [&](Project& project) {
        int row = list.count();
        const auto sift = [&](auto& items) {
            for (auto index = std::ssize(items) - 1; index >= 0; --index) {
                if (list.item(--row)->isSelected()) {
                    items.erase(items.begin() + index);
                }
            }
        };
        sift(project.line(project.shown).overrules.bans);
        sift(project.line(project.shown).overrules.depotPins);
        sift(project.line(project.shown).overrules.pins);
    });
}

} // namespace

void clearOverrules(Document& document) {
    document.edit(Text::tr("clear all pins"),
                  [](Project& project) { project.line(project.shown).overrules = {}; });
}

QString overrulesCostText(const Desk& desk) {
    const int count = desk.line().overrules.count();
    if (count == 0) {
        return {};
    }
    QString text = Text::tr("Pins and bans: %1.").arg(count);
    const auto& comparisons = desk.planner.comparisons();
    if (!comparisons || !comparisons->withoutOverrules) {
        return text;
    }
    const Figures free = *comparisons->withoutOverrules;
    const auto& plan = desk.planner.solution()->plan;
    if (!plan) {
        return text + ' ' + Text::tr("Without them there would be a plan.");
    }
    return text + ' ' +
           (plan->figures == free ? Text::tr("They cost nothing.")
                                  : Text::tr("They change the longest time away by %1, and the total by %2.")
                                        .arg(changeText(plan->figures.longest - free.longest),
                                             changeText(plan->figures.total - free.total)));
}

void showPins(QWidget* parent, Desk& desk) {
    QDialog dialog(parent->window());
    dialog.setWindowTitle(Text::tr("Pins and bans"));
    auto* list = new QListWidget;
    list->setAccessibleName(dialog.windowTitle());
    list->setSelectionMode(QAbstractItemView::ExtendedSelection);
    list->setWordWrap(true);
    QLabel* cost = paragraph();
    QPushButton* remove = button(Text::tr("Remove"), [&] { removeSelected(*list, desk.document); });
    QPushButton* clear = button(Text::tr("Clear all"), [&] { clearOverrules(desk.document); });
    dialog.setLayout(
        columnOf({list, cost, widgetOf(rowOf({remove, clear, nullptr, closeBox(&dialog)}))}, 12));
    dialog.resize(620, 340);

    const auto showCost = [&] {
        cost->setText(list->count() > 0 ? overrulesCostText(desk)
                                        : Text::tr("There are none. Right-click a round trip, a trip or a "
                                                   "cell of the matrix to add one."));
    };
    const auto refresh = [&] {
        fillList(*list, desk);
        remove->setEnabled(list->count() > 0);
        clear->setEnabled(list->count() > 0);
        showCost();
    };
    QObject::connect(&desk.planner, &Planner::stateChanged, &dialog, refresh);
    QObject::connect(&desk.planner, &Planner::comparisonsChanged, &dialog, showCost);
    refresh();
    dialog.exec();
}

} // namespace homeward::ui
