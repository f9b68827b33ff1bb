#include "ui/record/month_record.h"

#include "project/record/closing.h"
#include "project/record/typed_times.h"
#include "report/record/record_words.h"
#include "report/shift_words.h"
#include "text/dates.h"
#include "text/direction.h"
#include "text/translate.h"
#include "ui/common/edit_dialog.h"
#include "ui/common/messages.h"
#include "ui/common/widgets.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QDialogButtonBox>
#include <QLineEdit>
#include <QPlainTextEdit>

namespace homeward::ui {
namespace {

/// True if there is nothing wrong, or the user goes on all the same.
bool goesOnDespiteFaults(const RosterEditor& editor, const QString& anyway) {
    const RosterReport& report = *editor.report();
    QStringList faults;
    if (report.roster().uncovered() > 0) {
        faults << report.uncoveredText(report.roster().uncovered());
    }
    if (!report.breaches().empty()) {
        faults << Text::tr("%n breach(es) of the rules", nullptr, static_cast<int>(report.breaches().size()));
    }
    return faults.isEmpty() ||
           ask(editor.dialogParent(), datesTitle(report.roster().dates()) + ": " + faults.join(", ") + '.',
               {}, {anyway, Text::tr("Cancel")}) == 0;
}

} // namespace

void editPay(RosterEditor& editor) {
    Project after = editor.desk().project();
    roster::Pay& pay = after.record.pay;
    EditDialog dialog(editor.dialogParent(), Text::tr("Pay"));
    dialog.addNote(
        Text::tr("With a wage, Homeward estimates what the paid time costs. Premiums are in per cent of the "
                 "wage, and add up. Pay for leave and illness, and taxes, are not counted."));
    QLineEdit* wage = dialog.addText("wage", Text::tr("Wage for an hour"),
                                     pay.wage > 0 ? QString::number(pay.wage / 100.0, 'f', 2) : QString());
    QLineEdit* currency =
        dialog.addText("currency", Text::tr("Currency"), QString::fromStdString(pay.currency));
    std::vector<std::tuple<int*, QString, QLineEdit*>> premiums;
    for (const auto& [percent, label] : {std::pair(&pay.overtimePercent, Text::tr("Over the contract")),
                                         {&pay.nightPercent, Text::tr("Night hours")},
                                         {&pay.weekendPercent, Text::tr("Weekend hours")},
                                         {&pay.holidayPercent, Text::tr("Holiday hours")}}) {
        premiums.emplace_back(percent, label, dialog.addText({}, label + ", %", QString::number(*percent)));
    }
    QCheckBox* credits =
        dialog.addTick("credits", Text::tr("A holiday counts towards the contract"), pay.creditsHolidays);
    const bool isTaken = dialog.ask([&]() -> EditDialog::Outcome {
        pay.wage = readMoney(Text::tr("Wage for an hour"), wage->text());
        pay.currency = currency->text().simplified().toStdString();
        pay.creditsHolidays = credits->isChecked();
        for (const auto& [percent, label, box] : premiums) {
            *percent = readPercent(label, box->text());
        }
        const auto cost =
            editor.report() ? costOfHours(RosterReport(editor.report()->roster(), after)) : std::nullopt;
        return {cost ? QStringList{datesTitle(editor.report()->roster().dates()) + ": " +
                                   Text::tr("about %1").arg(moneyText(*cost, pay))}
                     : QStringList()};
    });
    if (isTaken) {
        editor.desk().document.edit(Text::tr("change the pay"),
                                    [&](Project& project) { project.record.pay = pay; });
    }
}

void publishShown(RosterEditor& editor) {
    if (goesOnDespiteFaults(editor, Text::tr("Publish it anyway"))) {
        editor.desk().document.edit(Text::tr("publish the roster"), [&](Project& project) {
            publishRoster(project, editor.month(), editor.desk().now());
        });
    }
}

void closeOrReopenShown(RosterEditor& editor) {
    const bool isClosed = editor.report()->roster().isClosed;
    if (isClosed || goesOnDespiteFaults(editor, Text::tr("Close it anyway"))) {
        editor.desk().document.edit(
            isClosed ? Text::tr("open the roster again") : Text::tr("close the roster"),
            [&](Project& project) {
                (isClosed ? reopenRoster : closeRoster)(project, editor.month(), editor.desk().now());
            });
    }
}

void showHistory(RosterEditor& editor) {
    const RosterReport& report = *editor.report();
    QStringList lines{standingText(report).isEmpty() ? Text::tr("This roster has not been published.")
                                                     : standingText(report),
                      {}};
    for (const roster::CrewDays::value_type& day : changesSincePublished(report)) {
        const auto [had, has] = hadAndHas(report, day);
        lines << QString("%1, %2: %3 → %4")
                     .arg(report.crewName(day.first.first), dateText(day.first.second), had, has);
    }
    QDialog dialog(editor.dialogParent());
    dialog.setWindowTitle(Text::tr("History") + ": " + datesTitle(report.roster().dates()));
    auto* text = new QPlainTextEdit(leftToRight((lines << QString() << logLines(report)).join('\n')));
    text->setReadOnly(true);
    text->setAccessibleName(dialog.windowTitle());
    dialog.setLayout(columnOf({text, closeBox(&dialog)}, 12));
    dialog.resize(760, 460);
    dialog.exec();
}

} // namespace homeward::ui
