#include "ui/roster/carried_dialog.h"

#include "project/roster_edits.h"
#include "report/shift_words.h"
#include "roster/restaffing.h"
#include "text/dates.h"
#include "text/translate.h"
#include "ui/common/widgets.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QDialog>
#include <QDialogButtonBox>
#include <QFormLayout>

namespace homeward::ui {
namespace {

bool isFreeFor(const roster::Checker& checker, roster::CrewId crew, roster::RosteredRoundTrip roundTrip) {
    std::vector<roster::Checker::Worked> work = checker.workOf(crew);
    const std::size_t breaches = checker.breachesOf(crew, work).size();
    work.push_back({&roundTrip, std::nullopt});
    roundTrip.crew = crew;
    return !isAbsentFor(checker.roster(), roundTrip) && checker.breachesOf(crew, work).size() <= breaches;
}

QComboBox* crewBox(const RosterEditor& editor, const roster::RosteredRoundTrip& roundTrip) {
    const RosterReport& report = *editor.report();
    QComboBox* box = narrowCombo("crew");
    box->addItem(Text::tr("Not known"), static_cast<int>(roster::noCrew));
    for (const roster::CrewId crew : report.roster().crews.ids()) {
        if (report.roster().crews[crew].depot == roundTrip.depot || crew == roundTrip.crew) {
            const bool isFree = crew == roundTrip.crew || isFreeFor(editor.checker(), crew, roundTrip);
            box->addItem((isFree ? "✓ " : "✗ ") + report.crewName(crew), static_cast<int>(crew));
        }
    }
    box->setCurrentIndex(box->findData(static_cast<int>(roundTrip.crew)));
    return box;
}

} // namespace

void nameCarriedCrews(RosterEditor& editor) {
    const auto report = editor.report();
    const std::vector<roster::RosteredRoundTrip>& carried = report->roster().carriedIn;
    QDialog dialog(editor.dialogParent());
    dialog.setWindowTitle(Text::tr("Crews of the day before"));
    auto* form = new QFormLayout;
    std::map<std::size_t, QComboBox*> boxes;
    for (std::size_t index = 0; index < carried.size(); ++index) {
        if (!carried[index].isStranded && carried[index].drives()) {
            const QString work = report->depotName(carried[index].depot) + ", " +
                                 dateText(report->roster().dateOf(carried[index])) + ' ' +
                                 workText(*report, std::vector<DatedRoundTrip>{carried[index]});
            boxes[index] = crewBox(editor, carried[index]);
            boxes[index]->setAccessibleName(work);
            form->addRow(plainLabel(work), boxes[index]);
        }
    }
    dialog.setLayout(columnOf(
        {paragraph(Text::tr("These round trips leave before the roster begins. Say who works them. A crew "
                            "with ✗ is absent, or its work in the roster would then need a repair."),
                   Tone::Muted),
         scrolling(widgetOf(form)), okCancel(&dialog)},
        12));
    dialog.resize(640, 340);
    if (dialog.exec() != QDialog::Accepted) {
        return;
    }
    editor.desk().document.edit(Text::tr("name the crews of the day before"), [&](Project& project) {
        changeRoster(project, editor.month(), [&](roster::Roster& stored) {
            for (const auto& [index, box] : boxes) {
                stored.carriedIn.at(index).crew = static_cast<roster::CrewId>(box->currentData().toInt());
            }
        });
    });
}

} // namespace homeward::ui
